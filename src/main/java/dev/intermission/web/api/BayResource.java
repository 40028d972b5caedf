package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.Register;
import dev.intermission.format.WorkshopReader;
import dev.intermission.model.Bay;
import dev.intermission.model.Fleet;
import dev.intermission.store.Page;
import dev.intermission.work.booking.Retirement;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/bays")
@Tag(name = "Bays")
@Produces(APPLICATION_JSON)
public class BayResource {
    private final Register register;
    private final Retirement retirement;
    private final Entries entries;
    private final Caller caller;

    BayResource(Register register, Retirement retirement, Entries entries, Caller caller) {
        this.register = register;
        this.retirement = retirement;
        this.entries = entries;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the bays of every depot")
    public Page<Bay> list(@BeanParam Paging paging) {
        return paging.range().slice(register.bays());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a depot's bays of one kind; with no depot, those that belong to none")
    public Bay get(@PathParam("id") String id, @QueryParam("depot") @Nullable String depot) {
        return register.bay(id, depot);
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Add or update the bays of one kind, at the depot that the body names")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Bay.class)))
    public Bay put(@PathParam("id") String id, InputStream body) {
        return entries.put(
                id, body, WorkshopReader::bay, given -> new Fleet(List.of(), List.of(), List.of(), List.of(), given));
    }

    @DELETE
    @Path("/{id}")
    @Operation(
            summary =
                    "Retire a depot's bays of one kind, unless an open task has one or no depot would have what a type needs")
    public void retire(@PathParam("id") String id, @QueryParam("depot") @Nullable String depot) {
        retirement.retireBay(id, depot, caller.name());
    }
}
