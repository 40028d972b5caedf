package dev.intermission.planning.schedule;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns any wish list into a valid plan in one pass, so that there is a fair plan long before there is a good one.
 * Each unit's tasks go to the tightest gap of the cheapest team; a unit that does not fit chooses again from what is left.
 */
public final class FirstFit {
    private static final int MOST_CHOICES = 3;

    private record Shift(int id, double room, List<Double> tasks) {}

    private final Instance instance;
    private final Prices prices;
    private final Pricer pricer;
    private final List<TreeSet<Shift>> shifts = new ArrayList<>();
    private final int[][] staffing;
    private final int[] stock;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final double extension;
    private double money;

    private FirstFit(Prices prices, double extension, Effort effort) {
        this.instance = prices.resources.instance;
        this.prices = prices;
        this.extension = extension;
        pricer = new Pricer(effort);
        for (int team = 0; team < instance.workforce.teams(); team++) {
            shifts.add(new TreeSet<>(Comparator.comparingDouble(Shift::room).thenComparingInt(Shift::id)));
        }
        staffing = new int[instance.workforce.kinds()][instance.workforce.teams()];
        stock = instance.stock.clone();
        money = Tolerance.stretch(prices.resources.goal.budget())
                - instance.baseCost()
                - instance.extensionRate * extension;
    }

    public static Optional<Solution> of(List<Pattern> wishes, Prices prices, double extension, Effort effort) {
        FirstFit fit = new FirstFit(prices, extension, effort);
        Pattern[] patterns = new Pattern[wishes.size()];
        // The neediest go first, while there is still a choice of parts and people.
        Comparator<Integer> need = Comparator.comparingDouble(
                unit -> prices.of(wishes.get(unit)) - prices.of(fit.instance.units.get(unit).idle));
        IntStream.range(0, patterns.length)
                .boxed()
                .sorted(need)
                .forEach(unit -> patterns[unit] = fit.place(fit.instance.units.get(unit), wishes.get(unit)));
        List<List<double[]>> loads = fit.shifts.stream()
                .map(team -> team.stream()
                        .map(shift -> shift.tasks().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())
                        .toList())
                .toList();
        return Solution.of(fit.instance, new Selection(patterns, fit.staffing), loads);
    }

    private Pattern place(Unit unit, Pattern wish) {
        Pattern pattern = wish;
        Set<Integer> refusedKinds = new HashSet<>();
        for (int choice = 1; pattern != null; choice++) {
            undo.clear();
            Job refused = tryAll(pattern);
            if (refused == null) {
                return pattern;
            }
            boolean noPart = isOutOfStock(refused);
            undo.forEach(Runnable::run);
            if (choice == MOST_CHOICES || money < instance.typicalCost / 10) {
                break;
            }
            if (!noPart || !isOutOfStock(refused)) {
                refusedKinds.add(refused.kind());
            }
            PricingObjective left =
                    prices.tariff().without(job -> isOutOfStock(job) || refusedKinds.contains(job.kind()));
            pattern = pricer.quote(unit, left, Tuning.STANDARD.frontWidth() / 8).pattern();
        }
        return unit.idle;
    }

    private boolean isOutOfStock(Job job) {
        return job.part() != Job.NO_PART && stock[job.part()] == 0;
    }

    /** Returns the first job that does not fit. */
    private @Nullable Job tryAll(Pattern pattern) {
        spend(pattern.measures.cost());
        for (Job job : pattern.jobs) {
            if (isOutOfStock(job) || !assign(job.kind()) || money < 0) {
                return job;
            }
            if (job.part() != Job.NO_PART) {
                stock[job.part()]--;
                undo.push(() -> stock[job.part()]++);
            }
        }
        return null;
    }

    private boolean assign(int kind) {
        int cheapest = -1;
        double least = Workforce.CANNOT;
        Shift chosen = null;
        for (int team = 0; team < shifts.size(); team++) {
            double price = prices.task(kind, team);
            Shift shift = price < least ? gapFor(team, instance.workforce.hours(kind, team)) : null;
            if (shift != null) {
                cheapest = team;
                least = price;
                chosen = shift;
            }
        }
        if (chosen != null) {
            book(kind, cheapest, chosen);
        }
        return chosen != null;
    }

    private @Nullable Shift gapFor(int team, double hours) {
        Shift tightest = shifts.get(team).ceiling(new Shift(-1, hours, List.of()));
        double capacity = instance.capacity(team, extension);
        boolean canHire =
                shifts.get(team).size() < instance.workforce.team(team).size() && hours <= capacity;
        return tightest == null && canHire ? new Shift(shifts.get(team).size(), capacity, List.of()) : tightest;
    }

    private void book(int kind, int team, Shift before) {
        double hours = instance.workforce.hours(kind, team);
        List<Double> tasks = new ArrayList<>(before.tasks());
        tasks.add(hours);
        Shift after = new Shift(before.id(), before.room() - hours, tasks);
        boolean hired = shifts.get(team).remove(before);
        shifts.get(team).add(after);
        staffing[kind][team]++;
        spend(instance.workforce.labourCost(kind, team)
                + (hired ? 0 : instance.workforce.team(team).fixedCost()));
        undo.push(() -> {
            staffing[kind][team]--;
            shifts.get(team).remove(after);
            if (hired) {
                shifts.get(team).add(before);
            }
        });
    }

    private void spend(double amount) {
        double before = money;
        money -= amount;
        undo.push(() -> money = before);
    }
}
