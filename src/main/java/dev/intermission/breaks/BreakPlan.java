package dev.intermission.breaks;

import dev.intermission.model.Plan;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.List;

/**
 * One revision of a break's plan.
 *
 * @param caughtUp whether the consumers had reached every record that was in Kafka when the break was claimed
 * @param taskIds of the plan's tasks, in their order
 */
public record BreakPlan(
        String breakId,
        int revision,
        Instant startsAt,
        Instant plannedAt,
        boolean caughtUp,
        Caveats caveats,
        Plan plan,
        List<String> taskIds) {

    /** The time so many hours into the break. */
    public Instant at(double hours) {
        return Times.plusHours(startsAt, hours);
    }
}
