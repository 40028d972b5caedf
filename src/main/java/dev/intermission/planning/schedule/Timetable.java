package dev.intermission.planning.schedule;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Member;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each task of a solution its person and its start. A task that an earlier plan had keeps both where that is free. */
public final class Timetable {
    private record Task(
            int order, Unit unit, int pick, @Nullable Booking earlier) {
        int kind() {
            return unit.menu.job(pick).lead();
        }

        @Nullable
        Member earlierPerson() {
            return earlier == null ? null : new Member(earlier.crew(), earlier.member());
        }
    }

    private final Instance instance;
    private final Rostered solution;
    private final Workforce workforce;

    private Timetable(Instance instance, Rostered solution) {
        this.instance = instance;
        this.solution = solution;
        this.workforce = instance.workforce;
    }

    /** All bookings, the started ones included. */
    public static List<Booking> of(Instance instance, Rostered solution) {
        Timetable timetable = new Timetable(instance, solution);
        List<Booking> bookings = new ArrayList<>(instance.started.started());
        List<List<Task>> byTeam = timetable.tasksByTeam();
        for (int index = 0; index < byTeam.size(); index++) {
            int team = index;
            List<Task> tasks = byTeam.get(team);
            timetable
                    .keptInPlace(team, tasks)
                    .or(() -> timetable.spreadEvenly(team, tasks))
                    .orElseGet(() -> timetable.asPacked(team, tasks))
                    .forEach((person, own) -> bookings.addAll(timetable.sequence(team, person, own)));
        }
        return bookings;
    }

    private List<List<Task>> tasksByTeam() {
        Pattern[] patterns = Trimmer.trim(instance, solution.selection().patterns);
        int[][] places =
                Arrays.stream(solution.selection().staffing).map(int[]::clone).toArray(int[][]::new);
        List<List<Task>> byTeam = Stream.<List<Task>>generate(ArrayList::new)
                .limit(workforce.teams())
                .toList();
        List<Task> unplaced = new ArrayList<>();
        int order = 0;
        for (Unit unit : instance.units) {
            for (int pick : patterns[unit.index].picks) {
                Task task = new Task(
                        order++,
                        unit,
                        pick,
                        Continuity.earlierBooking(instance, unit, pick).orElse(null));
                int team = Continuity.earlierTeam(instance, unit, pick);
                boolean stays = team != Team.NOBODY && places[task.kind()][team]-- > 0;
                (stays ? byTeam.get(team) : unplaced).add(task);
            }
        }
        int[] firstWithRoom = new int[places.length];
        for (Task task : unplaced) {
            while (places[task.kind()][firstWithRoom[task.kind()]] <= 0) {
                firstWithRoom[task.kind()]++;
            }
            int team = firstWithRoom[task.kind()];
            places[task.kind()][team]--;
            byTeam.get(team).add(task);
        }
        return byTeam;
    }

    /** Leaves tasks with the people who had them and fits the rest around them, unless that would cost more. */
    private Optional<Map<Member, List<Task>>> keptInPlace(int index, List<Task> tasks) {
        if (tasks.stream().allMatch(task -> task.earlier() == null)) {
            return Optional.empty();
        }
        Team team = workforce.team(index);
        double capacity = team.capacity(paidEnd());
        Map<Member, List<Task>> work = new LinkedHashMap<>();
        Map<Member, Double> loads = new LinkedHashMap<>();
        Iterator<Member> newcomers = team.people().stream()
                .filter(person -> !work.containsKey(person))
                .iterator();
        Predicate<Task> canStay = task -> task.earlierPerson() != null
                && workforce.teamOf(
                                requireNonNull(task.earlierPerson()),
                                requireNonNull(task.earlier()).start())
                        == index;
        Comparator<Task> longestFirst = Comparator.comparingDouble(task -> -hours(task, index));
        for (Task task : tasks.stream()
                .sorted(Comparator.comparing(canStay.negate()::test).thenComparing(longestFirst))
                .toList()) {
            double hours = hours(task, index);
            Predicate<Member> hasRoom = person -> loads.getOrDefault(person, 0.0) + hours <= capacity;
            Optional<Member> chosen = Optional.ofNullable(canStay.test(task) ? task.earlierPerson() : null)
                    .filter(hasRoom)
                    .or(() -> loads.keySet().stream()
                            .filter(hasRoom)
                            .min(Comparator.comparingDouble(person -> loads.getOrDefault(person, 0.0))))
                    .or(() ->
                            newcomers.hasNext() ? Optional.of(newcomers.next()).filter(hasRoom) : Optional.empty());
            if (chosen.isEmpty()) {
                return Optional.empty();
            }
            work.computeIfAbsent(chosen.get(), unused -> new ArrayList<>()).add(task);
            loads.merge(chosen.get(), hours, Double::sum);
        }
        return work.size() <= affordable(index) ? Optional.of(work) : Optional.empty();
    }

    /**
     * Gives each task to whoever has least so far, among those who cost nothing more to use. In the fleet's order that also
     * keeps an asset's tasks close together; where that does not fit, longest first may.
     */
    private Optional<Map<Member, List<Task>>> spreadEvenly(int team, List<Task> tasks) {
        return Stream.of(
                        Comparator.comparingInt(Task::order),
                        Comparator.<Task>comparingDouble(task -> -hours(task, team)))
                .map(order -> toTheLeastBusy(team, tasks.stream().sorted(order).toList()))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Map<Member, List<Task>>> toTheLeastBusy(int team, List<Task> tasks) {
        record Load(int person, double hours) {}
        Queue<Load> loads =
                new PriorityQueue<>(Comparator.comparingDouble(Load::hours).thenComparingInt(Load::person));
        IntStream.range(0, Math.min(tasks.size(), affordable(team))).forEach(person -> loads.add(new Load(person, 0)));
        Map<Member, List<Task>> work = new LinkedHashMap<>();
        for (Task task : tasks) {
            Load least = loads.remove();
            double hours = least.hours() + hours(task, team);
            if (hours > workforce.team(team).capacity(paidEnd())) {
                return Optional.empty();
            }
            loads.add(new Load(least.person(), hours));
            work.computeIfAbsent(workforce.team(team).people().get(least.person()), unused -> new ArrayList<>())
                    .add(task);
        }
        return Optional.of(work);
    }

    private int affordable(int team) {
        return workforce.team(team).fixedCost() == 0
                ? workforce.team(team).size()
                : solution.shifts().get(team).size();
    }

    /** Deals the tasks into the solution's shifts in fleet order, so that a person tends to stay with neighbouring assets. */
    private Map<Member, List<Task>> asPacked(int team, List<Task> tasks) {
        Map<Double, Deque<Task>> byLength = new HashMap<>();
        tasks.forEach(task -> byLength.computeIfAbsent(hours(task, team), unused -> new ArrayDeque<>())
                .add(task));
        Set<Member> free = new LinkedHashSet<>(workforce.team(team).people());
        Map<Member, List<Task>> work = new LinkedHashMap<>();
        for (double[] shift : solution.shifts().get(team)) {
            List<Task> own = Arrays.stream(shift)
                    .mapToObj(length ->
                            byLength.getOrDefault(length, new ArrayDeque<>()).poll())
                    .filter(Objects::nonNull)
                    .toList();
            if (!own.isEmpty()) {
                Member person = own.stream()
                        .map(Task::earlierPerson)
                        .filter(Objects::nonNull)
                        .filter(free::contains)
                        .findFirst()
                        .orElseGet(() -> free.iterator().next());
                free.remove(person);
                work.put(person, own);
            }
        }
        return work;
    }

    /** Back to back, except that a task waits for its earlier start if the rest still fits after it. */
    private List<Booking> sequence(int team, Member person, List<Task> tasks) {
        ToDoubleFunction<Task> earlierStart = task -> task.earlier() != null && person.equals(task.earlierPerson())
                ? task.earlier().start()
                : Double.POSITIVE_INFINITY;
        double clock = workforce.team(team).from();
        double latest = Math.min(workforce.team(team).deadline(), paidEnd());
        double left = tasks.stream().mapToDouble(task -> hours(task, team)).sum();
        List<Booking> bookings = new ArrayList<>();
        for (Task task : tasks.stream()
                .sorted(Comparator.comparingDouble(earlierStart).thenComparingInt(Task::order))
                .toList()) {
            double wished = earlierStart.applyAsDouble(task);
            clock = wished > clock && wished + left <= latest + Tolerances.SUM_ROUNDING ? wished : clock;
            Menu menu = task.unit().menu;
            bookings.add(new Booking(
                    menu.asset.id(),
                    menu.componentId(task.pick()),
                    menu.job(task.pick()).action().id(),
                    person.crew(),
                    person.member(),
                    clock));
            clock = Tolerance.tidy(clock + hours(task, team));
            left -= hours(task, team);
        }
        return bookings;
    }

    private double paidEnd() {
        return instance.paidUntil + (instance.extensionRate == 0 ? instance.longestExtension : solution.extension());
    }

    private double hours(Task task, int team) {
        return workforce.hours(task.kind(), team);
    }
}
