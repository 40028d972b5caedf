package dev.intermission.work;

import dev.intermission.format.Json;
import dev.intermission.model.Member;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A task as a work order, an assignment or an outsourcing request lists it. Only a work order says how it went.
 *
 * @param crew with {@code member}, who leads it
 * @param cost as planned. On an outsourcing request, without what falls to the others in a mixed team.
 * @param partQuantity present only where it takes more than one of its part
 * @param after the components of the asset whose tasks must end first
 * @param note what was reported of the defects that it mends, or why it is done early
 * @param doubt why the readings that it rests on may be wrong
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
        @Nullable List<TaskFlag> flags,
        @Json.Omissible List<Member> helpers,
        @Nullable String bay,
        @Nullable Integer bayNumber,
        @Nullable Integer partQuantity,
        @Json.Omissible List<String> after,
        @Nullable String note,
        @Nullable String doubt) {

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
        this(
                taskId, assetId, component, action, part, crew, member, startsAt, endsAt, cost, status, null, null,
                null, List.of(), null, null, null, List.of(), null, null);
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
                odd.isEmpty() ? null : odd,
                helpers,
                bay,
                bayNumber,
                partQuantity,
                after,
                note,
                doubt);
    }

    public Job withCost(double other) {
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
                other,
                status,
                actualHours,
                actualCost,
                flags,
                helpers,
                bay,
                bayNumber,
                partQuantity,
                after,
                note,
                doubt);
    }

    /** The one who leads, and then the helpers. */
    public List<Member> people() {
        return Stream.concat(Stream.of(new Member(crew, member)), helpers.stream())
                .toList();
    }

    public boolean sharesAPersonWith(Job other) {
        return !Collections.disjoint(people(), other.people());
    }
}
