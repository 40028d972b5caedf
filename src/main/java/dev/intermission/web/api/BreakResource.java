package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakStatus;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.OutdatedPlans;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.breaks.Solves;
import dev.intermission.breaks.WhatIfs;
import dev.intermission.format.Field;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Breaks")
@Produces(APPLICATION_JSON)
public class BreakResource {
    /** Why a break is called off. */
    public record Cancellation(@Nullable String reason) {}

    private final Breaks breaks;
    private final OutdatedPlans outdated;
    private final PlanArchive archive;
    private final WhatIfs whatIfs;
    private final Solves solves;
    private final Caller caller;

    BreakResource(
            Breaks breaks, OutdatedPlans outdated, PlanArchive archive, WhatIfs whatIfs, Solves solves, Caller caller) {
        this.breaks = breaks;
        this.outdated = outdated;
        this.archive = archive;
        this.whatIfs = whatIfs;
        this.solves = solves;
        this.caller = caller;
    }

    @GET
    @Path("/breaks")
    @Operation(summary = "List breaks, latest start first")
    public Page<BreakView> list(
            @QueryParam("status") @Nullable BreakStatus status,
            @QueryParam("scheduleId") @Nullable String scheduleId,
            @QueryParam("from") @Nullable Instant from,
            @QueryParam("until") @Nullable Instant until,
            @BeanParam Paging paging) {
        return breaks.list(new Breaks.Filter(status, scheduleId, from, until), paging.range());
    }

    @GET
    @Path("/breaks/{id}")
    @Operation(summary = "Read a break, its status, and why its plan is outdated if it is")
    public BreakView get(@PathParam("id") String id) {
        return outdated.current(id);
    }

    @PUT
    @Path("/breaks/{id}")
    @Operation(summary = "Schedule a break or change it; one that is planned is planned again")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = BreakDefinition.class)))
    public BreakView put(@PathParam("id") String id, InputStream body) {
        BreakDefinition definition = caller.read(body, given -> {
            PathIds.checked(id, given, "id", "breakId");
            return BreakDefinition.read(given);
        });
        breaks.put(id, definition, caller.name()).throwIfRefused();
        return breaks.get(id);
    }

    @POST
    @Path("/breaks/{id}/replan")
    @Operation(summary = "Plan a break now, or again, from the present state; work that has begun stays")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = APPLICATION_JSON,
                            schema = @Schema(implementation = Breaks.ReplanRequest.class)))
    public BreakView replan(@PathParam("id") String id, InputStream body) {
        return breaks.replan(
                id, caller.readOr(Breaks.ReplanRequest.PLAIN, body, Breaks.ReplanRequest::read), caller.name());
    }

    @POST
    @Path("/breaks/{id}/approve")
    @Operation(summary = "Publish the plan that awaits approval; with a revision, only if that is the latest")
    public BreakView approve(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return breaks.approve(id, revision, caller.name());
    }

    @POST
    @Path("/breaks/{id}/cancel")
    @Operation(summary = "Call a break off; work that has begun stays")
    @RequestBody(
            required = false,
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Cancellation.class)))
    public BreakView cancel(@PathParam("id") String id, InputStream body) {
        Cancellation cancellation = caller.readOr(
                new Cancellation(null),
                body,
                given -> new Cancellation(given.get("reason").optional(Field::text)));
        return breaks.cancel(id, cancellation.reason(), caller.name());
    }

    @DELETE
    @Path("/breaks/{id}")
    @Operation(summary = "Call a break off, with no reason given; it stays on record")
    public BreakView delete(@PathParam("id") String id) {
        return breaks.cancel(id, null, caller.name());
    }

    @GET
    @Path("/breaks/{id}/plan")
    @Operation(summary = "Read a break's latest plan, or the given revision")
    public PlanReply plan(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return PlanReply.of(archive.plan(id, revision));
    }

    @GET
    @Path("/breaks/{id}/problem")
    @Operation(summary = "Read the snapshot that was planned, as a problem file")
    @APIResponse(
            responseCode = "200",
            description = "OK",
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
    public String problem(@PathParam("id") String id, @QueryParam("revision") @Nullable Integer revision) {
        return archive.problemFile(id, revision);
    }

    @GET
    @Path("/breaks/{id}/revisions")
    @Operation(summary = "List a break's plans in figures, newest first")
    public Page<PlanSummary> revisions(@PathParam("id") String id, @BeanParam Paging paging) {
        return archive.summaries(breaks.get(id).id(), paging.range());
    }

    @POST
    @Path("/breaks/{id}/what-if")
    @Operation(summary = "Plan a break with other hours, budget, crew or bays; stores and publishes nothing")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = WhatIfs.WhatIf.class)))
    public Plan whatIf(@PathParam("id") String id, @BeanParam SearchQuery search, InputStream body) {
        WhatIfs.WhatIf change = caller.read(body, WhatIfs.WhatIf::read);
        return solves.plan(() -> whatIfs.changed(id, whatIfs.problem(id), change), search.search());
    }
}
