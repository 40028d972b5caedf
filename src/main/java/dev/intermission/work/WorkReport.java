package dev.intermission.work;

import dev.intermission.format.Field;
import dev.intermission.store.Times;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** News of a task from the work system. */
public record WorkReport(
        String taskId,
        Status status,
        Instant occurredAt,
        @Nullable PartCondition partCondition) {
    public enum Status {
        STARTED,
        COMPLETED,
        CANCELLED
    }

    public static WorkReport read(Field report, Instant now) {
        return new WorkReport(
                report.get("taskId").text(),
                report.get("status").choice(Status.class),
                Times.happened(report.get("occurredAt"), now),
                report.get("partCondition").optional(condition -> condition.choice(PartCondition.class)));
    }
}
