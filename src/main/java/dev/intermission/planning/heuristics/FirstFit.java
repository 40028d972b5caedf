package dev.intermission.planning.heuristics;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.schedule.Solution;
import dev.intermission.planning.state.Context;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Turns any wish list into a valid plan in one pass, so that there is a fair plan long before there is a good one. A
 * unit whose wish does not fit chooses again: without the parts that are gone, and at dearer prices each time.
 */
public final class FirstFit {
    private static final int MOST_CHOICES = 8;
    private static final int WIDTH = 32;

    /** After this many units in a row have found no room at any price, the rest get one try each. */
    private static final int MOST_REFUSALS = 20;

    private static final double FIRST_SURCHARGE = 0.1;

    private final Instance instance;
    private final Prices prices;
    private final Pricer pricer;
    private final OpenShifts shifts;
    private final int[] stock;
    private double money;
    private int refusals;

    private FirstFit(Context context, Prices prices, double extension) {
        this.instance = context.instance();
        this.prices = prices;
        pricer = new Pricer(context.effort());
        shifts = new OpenShifts(prices, extension, context.effort());
        stock = instance.stock.clone();
        money = Tolerance.stretch(context.goal().budget()) - instance.baseCost() - instance.extensionRate * extension;
    }

    /** A quick plan from a fractional one. */
    public static void offer(Context context, Relaxation relaxation) {
        of(
                        context,
                        relaxation.mix().rounded(),
                        relaxation.prices(),
                        relaxation.mix().neededExtension(relaxation.resources()))
                .ifPresent(context.bounds()::offer);
    }

    public static Optional<Solution> of(Context context, Pattern[] wishes, Prices prices, double extension) {
        FirstFit fit = new FirstFit(context, prices, extension);
        List<Unit> units = context.instance().units;
        Pattern[] patterns = new Pattern[wishes.length];
        double[] loss = units.stream()
                .mapToDouble(unit -> prices.of(wishes[unit.index]) - prices.of(unit.idle))
                .toArray();
        // The neediest go first, while there is still a choice of parts and people.
        units.stream()
                .sorted(Comparator.comparingDouble(unit -> loss[unit.index]))
                .forEach(unit -> patterns[unit.index] = fit.place(unit, wishes[unit.index]));
        return Solution.ofShifts(fit.instance, patterns, fit.shifts.worked());
    }

    private Pattern place(Unit unit, Pattern wish) {
        Set<Integer> bans = new HashSet<>(prices.resources.region.bansOn(unit));
        Set<Integer> unstaffable = new HashSet<>();
        double surcharge = 0;
        Pattern pattern = wish;
        for (int choice = 1; pattern != null; choice++) {
            if (!banExcessParts(pattern, bans)) {
                if (take(pattern, unstaffable)) {
                    refusals = pattern.jobs.length > 0 ? 0 : refusals + (choice > 1 ? 1 : 0);
                    return pattern;
                }
                surcharge = Math.max(FIRST_SURCHARGE, 2.5 * surcharge);
            }
            if (choice == MOST_CHOICES || refusals > MOST_REFUSALS) {
                break;
            }
            pattern = pricer.quote(unit, whatIsLeft(bans, unstaffable, surcharge), WIDTH)
                    .pattern();
        }
        refusals++;
        return unit.idle;
    }

    /** Bans each pick for which no part would be left. Returns whether there was one. */
    private boolean banExcessParts(Pattern pattern, Set<Integer> bans) {
        boolean any = false;
        for (int i = 0; i < pattern.jobs.length; i++) {
            int part = pattern.jobs[i].part();
            if (part != Job.NO_PART && --stock[part] < 0) {
                bans.add(pattern.picks[i]);
                any = true;
            }
        }
        addParts(pattern, 1);
        return any;
    }

    private void addParts(Pattern pattern, int each) {
        for (Job job : pattern.jobs) {
            if (job.part() != Job.NO_PART) {
                stock[job.part()] += each;
            }
        }
    }

    /** Takes all that a pattern needs, or nothing. Notes the kinds of task for which nobody has room even alone. */
    private boolean take(Pattern pattern, Set<Integer> unstaffable) {
        shifts.begin();
        double cost = pattern.measures.cost();
        for (int i = 0; i < pattern.jobs.length && cost <= money && cost != Workforce.CANNOT; i++) {
            cost += shifts.book(pattern.jobs[i].kind());
        }
        if (cost != Workforce.CANNOT && (cost <= money || pattern.jobs.length == 0)) {
            money -= cost;
            addParts(pattern, -1);
            return true;
        }
        shifts.rollBack();
        Arrays.stream(pattern.jobs)
                .map(Job::kind)
                .filter(kind -> !shifts.hasRoomFor(kind))
                .forEach(unstaffable::add);
        return false;
    }

    private PricingObjective whatIsLeft(Set<Integer> bans, Set<Integer> unstaffable, double surcharge) {
        ToDoubleFunction<Job> jobs =
                job -> (job.part() != Job.NO_PART && stock[job.part()] == 0) || unstaffable.contains(job.kind())
                        ? Workforce.CANNOT
                        : prices.of(job) * (1 + surcharge);
        return prices.objective().with(jobs, unit -> bans);
    }
}
