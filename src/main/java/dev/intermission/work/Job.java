package dev.intermission.work;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A task as a work order, an assignment or an outsourcing request lists it. Only a work order says how it went.
 *
 * @param cost as planned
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
        @Nullable WorkStatus status,
        @Nullable Double actualHours,
        @Nullable Double actualCost,
        @Nullable List<TaskFlag> flags) {
    public Job(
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
        this(taskId, assetId, component, action, part, crew, member, startsAt, endsAt, cost, status, null, null, null);
    }

    /** With how it went. */
    public Job with(WorkStatus now, @Nullable Double hoursSpent, @Nullable Double costMet, List<TaskFlag> odd) {
        return new Job(
                taskId,
                assetId,
                component,
                action,
                part,
                crew,
                member,
                startsAt,
                endsAt,
                cost,
                now,
                hoursSpent,
                costMet,
                odd.isEmpty() ? null : odd);
    }
}
