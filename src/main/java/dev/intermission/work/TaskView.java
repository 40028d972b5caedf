package dev.intermission.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A task and how it went.
 *
 * @param completedAt null until a completion is reported, also where the task is counted as done without one
 * @param withdrawn a later plan dropped it, or its break was cancelled
 */
public record TaskView(
        String taskId,
        String breakId,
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
        @Nullable PartCondition partCondition,
        boolean withdrawn) {
    static TaskView of(Task task) {
        Job job = task.job();
        Progress progress = task.progress();
        return new TaskView(
                job.taskId(),
                task.breakId(),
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
                progress.partCondition(),
                progress.withdrawn());
    }
}
