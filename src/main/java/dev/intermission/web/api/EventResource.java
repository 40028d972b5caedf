package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.BreakScheduled;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.messaging.Intake;
import dev.intermission.outbox.Topic;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/events")
@Tag(name = "Events")
@Produces(APPLICATION_JSON)
public class EventResource {

    private final Intake intake;
    private final Caller caller;

    EventResource(Intake intake, Caller caller) {
        this.intake = intake;
        this.caller = caller;
    }

    @POST
    @Path("/fleet.mission-completed")
    @Operation(summary = "Report a mission, or an array of them, all or nothing")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = MissionReport.class)))
    public Intake.Outcomes missions(InputStream body) {
        return post(Topic.MISSION_COMPLETED, body);
    }

    @POST
    @Path("/fleet.work-reported")
    @Operation(summary = "Start, complete, cancel or reopen a task, or an array of them, all or nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = WorkReport.class)))
    public Intake.Outcomes work(InputStream body) {
        return post(Topic.WORK_REPORTED, body);
    }

    @POST
    @Path("/fleet.break-scheduled")
    @Operation(summary = "Schedule a break, or an array of them, all or nothing")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = BreakScheduled.class)))
    public Intake.Outcomes breaks(InputStream body) {
        return post(Topic.BREAK_SCHEDULED, body);
    }

    @POST
    @Path("/fleet.parts-received")
    @Operation(summary = "Book a delivery, or an array of them, all or nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Receipt.class)))
    public Intake.Outcomes parts(InputStream body) {
        return post(Topic.PARTS_RECEIVED, body);
    }

    @POST
    @Path("/fleet.defect-reported")
    @Operation(summary = "Report a defect, or an array of them, all or nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Defect.class)))
    public Intake.Outcomes defects(InputStream body) {
        return post(Topic.DEFECT_REPORTED, body);
    }

    private Intake.Outcomes post(Topic topic, InputStream body) {
        return intake.post(topic, Documents.parseJson(caller.bytes(body)), caller.name());
    }
}
