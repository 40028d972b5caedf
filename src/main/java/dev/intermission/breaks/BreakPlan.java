package dev.intermission.breaks;

import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Times;
import dev.intermission.work.booking.PlannedWork;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * One revision of a break's plan.
 *
 * @param caughtUp whether the consumers had reached every record that was in Kafka when the break was claimed, and had lately lost none, and no import was half stored
 * @param taskIds of the plan's tasks, in their order
 * @param lastReports by asset, the latest report that the plan knew of, where that is after the break's start
 * @param hasWorkshopRules as its snapshot has, which is then worth reading for its stays and shifts
 */
public record BreakPlan(
        String breakId,
        int revision,
        Instant startsAt,
        Instant plannedAt,
        boolean caughtUp,
        Caveats caveats,
        Plan plan,
        List<String> taskIds,
        List<EarlierTask> earlierTasks,
        Map<String, Instant> lastReports,
        boolean hasWorkshopRules) {

    /** The time so many hours into the break. */
    public Instant at(double hours) {
        return Times.plusHours(startsAt, hours);
    }

    PlannedWork asWork(BreakView subject, Problem problem) {
        return new PlannedWork(
                breakId,
                revision,
                startsAt,
                subject.definition().terms().autoComplete(),
                problem,
                plan,
                taskIds,
                lastReports);
    }
}
