package dev.intermission.planning.annealing;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.schedule.Rostered;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Who has which task during annealing. Each person's hours are a soft limit. A task is a component of an asset, by number. */
final class Shifts {
    static final int NONE = -1;
    private static final int MOST_DRAWS = 6;

    private final int[] teams;
    private final double[] capacities;
    private final double[] rates;
    private final int firstRow;
    private final int[][] bySkill;
    private final int[][] tasks;
    private final int[] counts;
    private final int[] kindOf;
    private final int[] shiftOf;

    private final double[] callOuts;
    private final int hired;
    private final double[][] hoursByGrade;
    private final int[] grades;

    /** By skill and shift. */
    private final boolean[][] hasSkill;

    private final int[] skillOf;

    Shifts(Prices prices, Start start, int taskNumbers, double typicalHours, SoftLimits limits) {
        Instance instance = prices.resources.instance;
        Workforce workforce = instance.workforce;
        teams = IntStream.concat(Arrays.stream(start.hired()), Arrays.stream(start.spare()))
                .toArray();
        hired = start.hired().length;
        capacities = Arrays.stream(teams)
                .mapToDouble(team -> Math.max(0, instance.capacity(team, start.extension())))
                .toArray();
        rates = Arrays.stream(teams)
                .mapToDouble(team -> workforce.team(team).hourlyRate())
                .toArray();
        callOuts = Arrays.stream(teams)
                .mapToDouble(team -> workforce.team(team).fixedCost())
                .toArray();
        firstRow = limits.size();
        for (int shift = 0; shift < teams.length; shift++) {
            limits.add(-capacities[shift], prices.worthOfAnHour(teams[shift]), typicalHours, 0);
        }
        bySkill = new int[workforce.skills()][];
        Arrays.setAll(
                bySkill,
                skill -> IntStream.range(0, teams.length)
                        .filter(shift -> workforce.hasSkill(teams[shift], skill))
                        .toArray());
        hoursByGrade = workforce.hoursByGrade();
        grades = Arrays.stream(teams).map(workforce::grade).toArray();
        skillOf = IntStream.range(0, workforce.kinds()).map(workforce::skill).toArray();
        hasSkill = new boolean[bySkill.length][teams.length];
        IntStream.range(0, bySkill.length)
                .forEach(skill -> Arrays.stream(bySkill[skill]).forEach(shift -> hasSkill[skill][shift] = true));
        tasks = new int[teams.length][8];
        counts = new int[teams.length];
        kindOf = new int[taskNumbers];
        shiftOf = new int[taskNumbers];
        Arrays.fill(shiftOf, NONE);
    }

    int size() {
        return teams.length;
    }

    boolean usesSpares() {
        return Arrays.stream(counts, hired, counts.length).sum() > 0;
    }

    boolean isSpare(int shift) {
        return shift >= hired;
    }

    /** What a person's pay changes by when their work, now so far past their limit, changes by so many hours. */
    double pay(int shift, double excess, double hours) {
        double load = excess + capacities[shift];
        return hours * rates[shift]
                + (load + hours > Tolerances.FEASIBILITY ? callOuts[shift] : 0)
                - (load > Tolerances.FEASIBILITY ? callOuts[shift] : 0);
    }

    int row(int shift) {
        return firstRow + shift;
    }

    double rate(int shift) {
        return rates[shift];
    }

    /** Infinite where the person could not do it even with nothing else to do. */
    double hours(int kind, int shift) {
        double hours = hoursByGrade[kind][grades[shift]];
        return hours <= capacities[shift] && hasSkill[skillOf[kind]][shift] ? hours : Workforce.CANNOT;
    }

    /** Those with the skill for a kind of task. */
    int[] skilled(int kind) {
        return bySkill[skillOf[kind]];
    }

    /** Someone who could do it, or {@link #NONE} if a few draws find nobody. */
    int draw(int kind, SplittableRandom random) {
        int[] skilled = skilled(kind);
        for (int draws = 0; draws < MOST_DRAWS && skilled.length > 0; draws++) {
            int shift = skilled[random.nextInt(skilled.length)];
            if (hours(kind, shift) != Workforce.CANNOT) {
                return shift;
            }
        }
        return NONE;
    }

    int count(int shift) {
        return counts[shift];
    }

    int task(int shift, int place) {
        return tasks[shift][place];
    }

    int kindOf(int task) {
        return kindOf[task];
    }

    int shiftOf(int task) {
        return shiftOf[task];
    }

    /** Gives a task to a person, or to {@link #NONE}. The caller accounts for the hours. */
    void assign(int task, int kind, int shift) {
        int from = shiftOf[task];
        if (from != NONE) {
            int place = 0;
            while (tasks[from][place] != task) {
                place++;
            }
            tasks[from][place] = tasks[from][--counts[from]];
        }
        kindOf[task] = kind;
        shiftOf[task] = shift;
        if (shift != NONE) {
            if (counts[shift] == tasks[shift].length) {
                tasks[shift] = Arrays.copyOf(tasks[shift], 2 * counts[shift]);
            }
            tasks[shift][counts[shift]++] = task;
        }
    }

    List<Rostered.Shift> worked() {
        return IntStream.range(0, teams.length)
                .mapToObj(shift -> new Rostered.Shift(
                        teams[shift],
                        Arrays.stream(tasks[shift], 0, counts[shift])
                                .map(this::kindOf)
                                .toArray()))
                .toList();
    }
}
