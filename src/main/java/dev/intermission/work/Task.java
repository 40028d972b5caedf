package dev.intermission.work;

import dev.intermission.fleet.Repair;
import dev.intermission.model.Part;
import dev.intermission.model.Replan;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A planned task and how it went. It carries the terms that it was planned on, which a later change to the register
 * does not alter.
 *
 * @param start hours from the break's start
 * @param bookedFrom with {@code bookedUntil}, when its person and its asset are kept from other breaks
 * @param lapsesAfter the break's start or, if later, the last report that the plan knew of. A mission that ends after
 *     this was flown after the break, and work that is only assumed is dated no earlier.
 */
record Task(
        Job job,
        String breakId,
        double start,
        double ageFactor,
        Part.@Nullable Reconditioned pool,
        Instant bookedFrom,
        Instant bookedUntil,
        Instant lapsesAfter,
        boolean autoComplete,
        Progress progress) {
    String id() {
        return job.taskId();
    }

    WorkStatus status() {
        return progress.status(autoComplete);
    }

    /** Whether a replan must keep it as it is. */
    boolean begun() {
        WorkStatus status = status();
        return !progress.withdrawn()
                && (status == WorkStatus.COMPLETED || (progress.startedAt() != null && status != WorkStatus.CANCELLED));
    }

    Task with(Progress other) {
        return new Task(
                job, breakId, start, ageFactor, pool, bookedFrom, bookedUntil, lapsesAfter, autoComplete, other);
    }

    /** As it stands now that its asset's last mission ended at the given time. */
    Task settled(@Nullable Instant lastMissionAt, Instant now) {
        boolean overdue = autoComplete
                ? progress.overdue() || !job.endsAt().isAfter(Times.later(now, lastMissionAt))
                : lastMissionAt != null && lastMissionAt.isAfter(lapsesAfter);
        return with(progress.withOverdue(overdue));
    }

    /** Its entry in the asset's history, once it is done. */
    Optional<Repair> repair() {
        if (status() != WorkStatus.COMPLETED) {
            return Optional.empty();
        }
        Instant reported = progress.completedAt();
        return Optional.of(new Repair(
                job.assetId(),
                id(),
                reported == null ? Repair.Source.ASSUMED : Repair.Source.TASK,
                reported == null ? Times.later(job.endsAt(), lapsesAfter) : reported,
                job.component(),
                job.action(),
                job.part(),
                ageFactor,
                ageFactor == 0 ? PartCondition.fittedAge(progress.partCondition(), pool) : 0));
    }

    Replan.Booking booking() {
        return new Replan.Booking(job.assetId(), job.component(), job.action(), job.crew(), job.member(), start);
    }

    static Map<String, Long> partsOf(Collection<Task> tasks) {
        return tasks.stream()
                .map(task -> task.job().part())
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(part -> part, Collectors.counting()));
    }

    static Set<String> idsOf(List<Task> tasks) {
        return tasks.stream().map(Task::id).collect(Collectors.toSet());
    }
}
