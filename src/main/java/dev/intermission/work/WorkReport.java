package dev.intermission.work;

import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** News of a task from the work system. */
public record WorkReport(
        String taskId,
        Status status,
        Instant occurredAt,
        @Nullable PartCondition partCondition,
        @Nullable Double actualHours,
        @Nullable Double actualCost,
        @Nullable String note) {
    private static final int LONGEST_NOTE = 4_000;

    public enum Status {
        STARTED,
        COMPLETED,
        CANCELLED,
        /** Takes back the task's reports up to its own time. */
        REOPENED
    }

    public WorkReport(String taskId, Status status, Instant occurredAt, @Nullable PartCondition partCondition) {
        this(taskId, status, occurredAt, partCondition, null, null, null);
    }

    public static WorkReport read(Field report, Instant now) {
        return new WorkReport(
                report.get("taskId").text(),
                report.get("status").choice(Status.class),
                Times.happened(report.get("occurredAt"), now),
                report.get("partCondition").optional(condition -> condition.choice(PartCondition.class)),
                report.get("actualHours").optional(Field::nonNegative),
                report.get("actualCost").optional(Field::nonNegative),
                Optional.ofNullable(report.get("note").optional(note -> note.prose(LONGEST_NOTE)))
                        .filter(note -> !note.isBlank())
                        .orElse(null));
    }
}
