package dev.intermission.planning.pricing;

import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The terms on which a unit chooses its work.
 *
 * @param measures what a unit of each measure is worth
 * @param jobs the full price of a job; infinite for one that cannot be had
 * @param bans the picks that a unit must not make
 * @param readyOnly whether work is of no use unless it brings an asset to its target
 */
public record PricingObjective(
        Measures measures, ToDoubleFunction<Job> jobs, Function<Unit, Set<Integer>> bans, boolean readyOnly) {
    /** Nothing counts but merit. */
    public static PricingObjective forMerit() {
        return new PricingObjective(new Measures(0, 1, 0, 0), job -> 0, unit -> Set.of(), false);
    }

    /** Nothing counts but meeting the target. */
    public static PricingObjective forReadiness() {
        return new PricingObjective(new Measures(0, 0, 1, 0), job -> 0, unit -> Set.of(), true);
    }

    public PricingObjective without(Predicate<Job> unavailable) {
        return new PricingObjective(
                measures, job -> unavailable.test(job) ? Workforce.CANNOT : jobs.applyAsDouble(job), bans, readyOnly);
    }

    /** Infinite for a pattern that these terms rule out. */
    public double of(Unit unit, Pattern pattern) {
        if (pattern.makesAny(bans.apply(unit))) {
            return Workforce.CANNOT;
        }
        double price = pattern.measures.loss(measures);
        for (Job job : pattern.jobs) {
            price += jobs.applyAsDouble(job) - measures.cost() * job.material();
        }
        return price;
    }
}
