package dev.intermission.spares;

import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.reliability.statistics.Interval;
import java.util.List;

/**
 * What a policy gives, by direct simulation.
 *
 * @param cost for all the machines, for each unit of time
 * @param availability the share of machine time spent running
 */
public record Evaluation(
        double interval,
        int reorderPoint,
        int orderQuantity,
        double cost,
        double availability,
        Interval costInterval,
        Interval availabilityInterval) {
    static Evaluation of(Policy policy, List<Replication.Result> runs) {
        Estimate cost = Estimate.of(runs.stream().mapToDouble(Replication.Result::cost));
        Estimate availability = Estimate.of(runs.stream().mapToDouble(Replication.Result::availability));
        return new Evaluation(
                policy.interval(),
                policy.reorderPoint(),
                policy.orderQuantity(),
                cost.mean(),
                availability.mean(),
                cost.interval().clamped(0, Double.MAX_VALUE),
                availability.interval().clamped(0, 1));
    }

    public Policy policy() {
        return new Policy(interval, reorderPoint, orderQuantity);
    }
}
