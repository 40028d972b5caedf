package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.Schedule;
import dev.intermission.breaks.Schedules;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/schedules")
@Tag(name = "Breaks")
@Produces(APPLICATION_JSON)
public class ScheduleResource {
    /** When a schedule's breaks start. */
    public record Occurrences(List<Instant> startsAt) {}

    private final Schedules schedules;
    private final Caller caller;
    private final Clock clock;

    ScheduleResource(Schedules schedules, Caller caller, Clock clock) {
        this.schedules = schedules;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "List the schedules of recurring breaks")
    public Page<Schedule> list(@BeanParam Paging paging) {
        return schedules.list(paging.range());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a schedule")
    public Schedule get(@PathParam("id") String id) {
        return schedules.get(id);
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Add or change a schedule; its breaks that are not yet due are made afresh")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Schedule.class)))
    public Schedule put(@PathParam("id") String id, InputStream body) {
        Schedule schedule = caller.read(body, given -> Schedule.read(given, PathIds.checked(id, given, "id")));
        schedules.put(schedule, caller.name());
        return schedule;
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "End a schedule; its breaks that are planned stay")
    public void delete(@PathParam("id") String id) {
        schedules.delete(id, caller.name());
    }

    @GET
    @Path("/{id}/occurrences")
    @Operation(summary = "Show when a schedule's breaks start, after now or after the given time")
    public Occurrences occurrences(
            @PathParam("id") String id,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("count") @DefaultValue("10") Integer count) {
        if (count < 1 || count > Page.Range.MOST) {
            throw new InvalidInputException("count", "must be from 1 to " + Page.Range.MOST + ", not " + count);
        }
        return new Occurrences(schedules.get(id).startsAfter(from == null ? clock.instant() : from, count));
    }
}
