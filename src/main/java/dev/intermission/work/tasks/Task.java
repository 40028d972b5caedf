package dev.intermission.work.tasks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Repair;
import dev.intermission.model.Member;
import dev.intermission.model.Part;
import dev.intermission.model.Replan;
import dev.intermission.store.Times;
import dev.intermission.work.Job;
import dev.intermission.work.PartCondition;
import dev.intermission.work.TaskFlag;
import dev.intermission.work.WorkStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A planned task and how it went. It carries the terms that it was planned on, which a later change to the register
 * does not alter.
 *
 * @param start hours from the break's start
 * @param charges null where version 0.1.0 planned it
 * @param bookedFrom the break's start. From then to {@code bookedUntil}, its asset is kept from other breaks.
 * @param bayHold null where it needs no bay
 * @param staysUntil null unless its asset has a stay. It may come in late, so a mission that ends by then is the one before.
 * @param lapsesAfter the break's start or, if later, the last report that the plan knew of. A mission that ends after
 *     this was flown after the break, and work that is only assumed is dated no earlier.
 * @param clearsPrediction present only where its action says so outright
 */
public record Task(
        Job job,
        String breakId,
        double start,
        double ageFactor,
        Part.@Nullable Reconditioned pool,
        @Nullable Charges charges,
        Instant bookedFrom,
        Instant bookedUntil,
        Instant lapsesAfter,
        boolean autoComplete,
        Progress progress,
        @Nullable BayHold bayHold,
        @Nullable Instant staysUntil,
        @Nullable Boolean clearsPrediction) {
    /** Clocks differ by a little, and a break's start is often a round time. */
    private static final Duration EARLY_GRACE = Duration.ofMinutes(5);

    public String id() {
        return job.taskId();
    }

    public AssetComponent subject() {
        return new AssetComponent(job.assetId(), job.component());
    }

    public WorkStatus status() {
        return progress.status(completesUnasked());
    }

    /** Whether it counts as done at its planned end. A reopening from then on takes that back, as it would a report. */
    boolean completesUnasked() {
        Instant reopened = progress.reopenedAt();
        return autoComplete && (reopened == null || reopened.isBefore(job.endsAt()));
    }

    /** Whether a replan must keep it as it is. */
    public boolean begun() {
        WorkStatus status = status();
        return !progress.withdrawn()
                && (status == WorkStatus.COMPLETED || (progress.startedAt() != null && status != WorkStatus.CANCELLED));
    }

    public Task with(Progress other) {
        return new Task(
                job,
                breakId,
                start,
                ageFactor,
                pool,
                charges,
                bookedFrom,
                bookedUntil,
                lapsesAfter,
                autoComplete,
                other,
                bayHold,
                staysUntil,
                clearsPrediction);
    }

    /** A mission that ends after this lapses it. */
    Instant flownAfter() {
        return Times.later(lapsesAfter, staysUntil);
    }

    /** As it stands now that its asset's last mission ended at the given time. */
    public Task settled(@Nullable Instant lastMissionAt, Instant now) {
        boolean overdue = completesUnasked()
                ? progress.overdue() || !job.endsAt().isAfter(Times.later(now, lastMissionAt))
                : lastMissionAt != null && lastMissionAt.isAfter(flownAfter());
        return with(progress.withOverdue(overdue));
    }

    /** Its entry in the asset's history, once it is done. */
    public Optional<Repair> repair() {
        return status() == WorkStatus.COMPLETED ? Optional.of(effect()) : Optional.empty();
    }

    /** What it has done to its component, or will do. */
    public Repair effect() {
        Instant reported = progress.completedAt();
        return new Repair(
                job.assetId(),
                id(),
                reported == null ? Repair.Source.ASSUMED : Repair.Source.TASK,
                reported == null ? Times.later(job.endsAt(), lapsesAfter) : reported,
                job.component(),
                job.action(),
                job.part(),
                ageFactor,
                ageFactor == 0 ? PartCondition.fittedAge(progress.partCondition(), pool) : 0,
                job.partQuantity(),
                clearsPrediction);
    }

    /** The date for a report that is made now, and is to come after all that is known of the task. */
    public Instant nextReportAt(Instant now) {
        Instant last = Times.later(
                now, progress.lastReportAt().map(at -> at.plusMillis(1)).orElse(null));
        return status() == WorkStatus.COMPLETED && progress.completedAt() == null
                ? Times.later(last, job.endsAt())
                : last;
    }

    /** Whether a completion at that time would be flagged. */
    public boolean isBeforeBreak(Instant time) {
        return time.plus(EARLY_GRACE).isBefore(bookedFrom);
    }

    List<TaskFlag> flags() {
        Instant completed = progress.completedAt();
        return completed != null && isBeforeBreak(completed) ? List.of(TaskFlag.COMPLETED_BEFORE_BREAK) : List.of();
    }

    /** What one of its people is paid once in the break. */
    record CallOut(String crew, int member, double amount) {}

    List<CallOut> callOuts() {
        Charges known = charges;
        List<Member> people = job.people();
        return known == null
                ? List.of()
                : IntStream.range(0, people.size())
                        .mapToObj(place -> new CallOut(
                                people.get(place).crew(), people.get(place).member(), known.callOutOf(place)))
                        .filter(callOut -> callOut.amount() > 0)
                        .toList();
    }

    /** As its work order lists it. */
    public Job listing() {
        return job.with(status(), progress.actualHours(), progress.actualCost(), flags());
    }

    /** As a replan knows it, to end when it was planned to. */
    public Replan.Booking booking() {
        return new Replan.Booking(
                job.assetId(),
                job.component(),
                job.action(),
                job.crew(),
                job.member(),
                start,
                null,
                job.helpers(),
                job.bayNumber());
    }

    public static Map<String, Long> partsOf(Collection<Task> tasks) {
        return tasks.stream()
                .filter(task -> task.job().part() != null)
                .collect(Collectors.groupingBy(
                        task -> requireNonNull(task.job().part()), Collectors.summingLong(Task::partUnits)));
    }

    /** How many of its part it takes, if it has one. */
    public int partUnits() {
        return requireNonNullElse(job.partQuantity(), 1);
    }

    /** Whether the two cannot both be done as planned. */
    boolean clashesWith(Task other) {
        boolean sameAsset = job.assetId().equals(other.job.assetId());
        boolean inOverlappingBreaks = !breakId.equals(other.breakId)
                && bookedFrom.isBefore(other.bookedUntil)
                && other.bookedFrom.isBefore(bookedUntil);
        boolean atOnce = job.startsAt().isBefore(other.job.endsAt())
                && other.job.startsAt().isBefore(job.endsAt());
        return subject().equals(other.subject())
                || (sameAsset && inOverlappingBreaks)
                || (atOnce && job.sharesAPersonWith(other.job))
                || (!sameAsset && bayHold != null && other.bayHold != null && bayHold.clashesWith(other.bayHold));
    }

    public static Set<String> idsOf(Collection<Task> tasks) {
        return tasks.stream().map(Task::id).collect(Collectors.toSet());
    }
}
