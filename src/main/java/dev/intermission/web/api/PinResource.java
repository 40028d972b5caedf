package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.Pinning;
import dev.intermission.breaks.Pins;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/breaks/{id}/pins")
@Tag(name = "Breaks")
@Produces(APPLICATION_JSON)
public class PinResource {
    private final Breaks breaks;
    private final Pinning pinning;
    private final Caller caller;

    PinResource(Breaks breaks, Pinning pinning, Caller caller) {
        this.breaks = breaks;
        this.pinning = pinning;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Read the work that is pinned or forbidden in a break")
    public Pins get(@PathParam("id") String id) {
        return breaks.get(id).pinsOrNone();
    }

    @PUT
    @Operation(
            summary =
                    "Set the pinned and forbidden work, and plan the break again; with preview, only say what it costs")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Pins.class)))
    public Pinning.PinsTried put(
            @PathParam("id") String id,
            @QueryParam("preview") @DefaultValue("false") Boolean preview,
            @BeanParam SearchQuery search,
            InputStream body) {
        Pins pins = caller.read(body, Pins::read);
        return preview
                ? pinning.preview(id, pins, search.search())
                : pinning.put(id, pins, search.search(), caller.name());
    }
}
