package dev.intermission.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A task as a paper lists it.
 *
 * @param status given on a work order only
 */
public record Job(
        String taskId,
        String assetId,
        String component,
        String action,
        @Nullable String part,
        String crew,
        int member,
        Instant startsAt,
        Instant endsAt,
        double cost,
        @Nullable WorkStatus status) {
    Job with(WorkStatus other) {
        return new Job(taskId, assetId, component, action, part, crew, member, startsAt, endsAt, cost, other);
    }
}
