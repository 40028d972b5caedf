package dev.intermission.planning.pricing;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The terms on which a unit chooses its work.
 *
 * @param measures what a unit of each measure is worth
 * @param jobs the full price of a job; infinite for one that cannot be had
 * @param bans the picks that a unit must not make
 * @param mustWork whether a unit must be left working
 */
public record PricingObjective(
        Measures measures,
        ToDoubleFunction<Job> jobs,
        Function<Unit, Set<Integer>> bans,
        boolean mustWork,
        Interest interest) {

    /** What can justify work, even where its price is now zero. Each includes the one before. */
    public enum Interest {
        TARGET,
        SERVICEABILITY,
        RELIABILITY,
        ANYTHING;

        public static Interest in(Measures weights) {
            return weights.changes() > 0 || weights.deferred() > 0 || (weights.merit() > 0 && weights.cost() > 0)
                    ? ANYTHING
                    : weights.merit() > 0 ? RELIABILITY : weights.serviceable() > 0 ? SERVICEABILITY : TARGET;
        }

        boolean includes(Interest other) {
            return compareTo(other) >= 0;
        }
    }

    /** Nothing counts but these measures, and each job at its own price. */
    public static PricingObjective of(Measures worth, ToDoubleFunction<Job> jobs) {
        return new PricingObjective(worth, jobs, unit -> Set.of(), false, Interest.in(worth));
    }

    public PricingObjective with(ToDoubleFunction<Job> otherJobs, Function<Unit, Set<Integer>> otherBans) {
        return new PricingObjective(measures, otherJobs, otherBans, mustWork, interest);
    }

    /** Infinite for a pattern that these terms rule out. */
    public double of(Unit unit, Pattern pattern) {
        if (pattern.makesAny(bans.apply(unit)) || (mustWork && !Tolerance.works(pattern.reliability))) {
            return Workforce.CANNOT;
        }
        double price = pattern.measures.loss(measures);
        for (Job job : pattern.jobs) {
            price += jobs.applyAsDouble(job) - measures.cost() * job.material();
        }
        return price;
    }
}
