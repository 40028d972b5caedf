package dev.intermission.breaks;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.work.availability.Availabilities;
import dev.intermission.work.availability.Availability;
import dev.intermission.work.booking.PlannedWork;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says whether a plan still holds, by comparing it with the snapshot that its break would get now. So the answer depends
 * on how things stand and not on how they came to, and a new plan always meets the objections to the old one. Call it
 * under the lock or in one consistent reading.
 */
@Singleton
final class PlanReviews {
    /** Twice the step in which a plan counts time, so that a fresh plan always leaves time to approve it. */
    private static final Duration LATEST_START = Duration.ofMinutes(30);

    private final Snapshots snapshots;
    private final Availabilities availabilities;

    private final AssetTypes types;
    private final Tasks tasks;
    private final Clock clock;

    PlanReviews(Snapshots snapshots, Availabilities availabilities, AssetTypes types, Tasks tasks, Clock clock) {

        this.snapshots = snapshots;
        this.availabilities = availabilities;

        this.types = types;
        this.tasks = tasks;
        this.clock = clock;
    }

    /** The most pressing come first. */
    List<Objection> of(BreakView subject, BreakPlan stored, Problem problem, boolean published) {
        PlannedWork work = stored.asWork(subject, problem);
        Snapshot now = snapshots.assemble(subject);
        List<String> ids = Stream.concat(
                        stored.taskIds().stream(),
                        stored.earlierTasks().stream().map(EarlierTask::taskId))
                .toList();
        Comparison plan = new Comparison(
                stored,
                work,
                published,
                now,
                tasks.withIds(ids).stream().collect(Collectors.toMap(Task::id, task -> task)));
        Availability available = work.endsAt().isBefore(subject.endsAt())
                ? availabilities.of(subject.id(), work.startsAt(), work.endsAt())
                : now.available();
        Map<String, AssetModel> models = new HashMap<>();
        return Stream.of(
                        BookingReview.of(plan, available),
                        TimetableReview.of(plan),
                        AssetReview.of(plan, type -> models.computeIfAbsent(type, types::model), clock.instant()),
                        published ? List.<Objection>of() : missedStart(plan))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    boolean isCurrent(BreakView subject, Snapshot snapshot) {
        return snapshots.assemble(subject).problem().equals(snapshot.problem());
    }

    private List<Objection> missedStart(Comparison plan) {
        return plan.planned.stream()
                .filter(plan::isPending)
                .map(Task::job)
                .filter(job -> job.startsAt().plus(LATEST_START).isBefore(clock.instant()))
                .limit(1)
                .map(job -> Objection.toAsset(
                        Objection.Reason.TIME_PASSED,
                        job.assetId(),
                        "has work that should have started at " + job.startsAt()))
                .toList();
    }
}
