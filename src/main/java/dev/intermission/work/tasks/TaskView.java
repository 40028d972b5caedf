package dev.intermission.work.tasks;

import dev.intermission.format.Json;
import dev.intermission.model.Member;
import dev.intermission.work.Job;
import dev.intermission.work.PartCondition;
import dev.intermission.work.TaskFlag;
import dev.intermission.work.WorkStatus;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A task and how it went.
 *
 * @param cost as planned
 * @param breakStartsAt by the plan that it belongs to
 * @param completedAt null until a completion is reported, also where the task is counted as done without one
 * @param reopenedAt reports up to this time were taken back
 * @param withdrawn a plan dropped it or took its place, or its break was cancelled
 * @param jobNote the plan's note, where {@code note} is that of whoever did the work
 * @param doubt why the readings that it rests on may be wrong
 */
public record TaskView(
        String taskId,
        String breakId,
        Instant breakStartsAt,
        String assetId,
        String component,
        String action,
        @Nullable String part,
        String crew,
        int member,
        Instant startsAt,
        Instant endsAt,
        double cost,
        WorkStatus status,
        @Nullable Instant startedAt,
        @Nullable Instant completedAt,
        @Nullable Instant cancelledAt,
        @Nullable Instant reopenedAt,
        @Nullable PartCondition partCondition,
        @Nullable Double actualHours,
        @Nullable Double actualCost,
        @Nullable String note,
        List<TaskFlag> flags,
        boolean withdrawn,
        @Json.Omissible List<Member> helpers,
        @Nullable String bay,
        @Nullable Integer bayNumber,
        @Nullable Integer partQuantity,
        @Json.Omissible List<String> after,
        @Nullable String jobNote,
        @Nullable String doubt) {
    public static TaskView of(Task task) {
        Job job = task.job();
        Progress progress = task.progress();
        return new TaskView(
                job.taskId(),
                task.breakId(),
                task.bookedFrom(),
                job.assetId(),
                job.component(),
                job.action(),
                job.part(),
                job.crew(),
                job.member(),
                job.startsAt(),
                job.endsAt(),
                job.cost(),
                task.status(),
                progress.startedAt(),
                progress.completedAt(),
                progress.cancelledAt(),
                progress.reopenedAt(),
                progress.partCondition(),
                progress.actualHours(),
                progress.actualCost(),
                progress.note(),
                task.flags(),
                progress.withdrawn(),
                job.helpers(),
                job.bay(),
                job.bayNumber(),
                job.partQuantity(),
                job.after(),
                job.note(),
                job.doubt());
    }

    /** The one who leads, and then the helpers. */
    public List<Member> people() {
        return Stream.concat(Stream.of(new Member(crew, member)), helpers.stream())
                .toList();
    }
}
