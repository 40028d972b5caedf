package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.Units;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import java.time.Clock;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/units/{serial}")
@Tag(name = "Assets")
@Produces(APPLICATION_JSON)
public class UnitResource {
    private final Units units;
    private final Caller caller;
    private final Clock clock;

    UnitResource(Units units, Caller caller, Clock clock) {
        this.units = units;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "Read where a unit is, its ages and its history")
    public Units.UnitView get(@PathParam("serial") String serial) {
        return units.get(serial);
    }

    @POST
    @Path("/moves")
    @Operation(summary = "Move a unit to another position, to the shelf or from it")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Units.Move.class)))
    public Units.UnitView move(@PathParam("serial") String serial, InputStream body) {
        units.move(caller.read(body, move -> Units.Move.read(move, serial, clock.instant())), caller.name());
        return units.get(serial);
    }

    @DELETE
    @Path("/moves/{moveId}")
    @Operation(summary = "Take back a move that was recorded by mistake")
    public void delete(@PathParam("serial") String serial, @PathParam("moveId") String moveId) {
        units.delete(serial, moveId, caller.name());
    }
}
