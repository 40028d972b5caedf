package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.Register;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.store.Page;
import dev.intermission.work.availability.Absence;
import dev.intermission.work.availability.Absences;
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

@Path("/api/v1")
@Tag(name = "Crew")
@Produces(APPLICATION_JSON)
public class CrewResource {
    private final Register register;
    private final Absences absences;
    private final Retirement retirement;
    private final Entries entries;
    private final Caller caller;

    CrewResource(Register register, Absences absences, Retirement retirement, Entries entries, Caller caller) {
        this.register = register;
        this.absences = absences;
        this.retirement = retirement;
        this.entries = entries;
        this.caller = caller;
    }

    @GET
    @Path("/crew")
    @Operation(summary = "List the crew entries")
    public Page<Crew> list(@BeanParam Paging paging) {
        return paging.range().slice(register.crew());
    }

    @GET
    @Path("/crew/{id}")
    @Operation(summary = "Read a crew entry")
    public Crew get(@PathParam("id") String id) {
        return register.crew(id);
    }

    @PUT
    @Path("/crew/{id}")
    @Operation(summary = "Add or update a crew entry")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Crew.class)))
    public Crew put(@PathParam("id") String id, InputStream body) {
        entries.put(id, body, ProblemReader::crew, given -> new Fleet(List.of(), List.of(), given, List.of()));
        return register.crew(id);
    }

    @DELETE
    @Path("/crew/{id}")
    @Operation(summary = "Retire a crew entry that has no open task")
    public void retire(@PathParam("id") String id) {
        retirement.retireCrew(id, caller.name());
    }

    @GET
    @Path("/absences")
    @Operation(summary = "List absences, latest first")
    public Page<Absence> absences(@QueryParam("crew") @Nullable String crew, @BeanParam Paging paging) {
        return absences.list(crew, paging.range());
    }

    @GET
    @Path("/absences/{id}")
    @Operation(summary = "Read an absence")
    public Absence absence(@PathParam("id") String id) {
        return absences.get(id);
    }

    @PUT
    @Path("/absences/{id}")
    @Operation(summary = "Record that someone is away; a break that is planned already must be replanned")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Absence.class)))
    public Absence putAbsence(@PathParam("id") String id, InputStream body) {
        Absence absence = caller.read(body, given -> Absence.read(given, PathIds.checked(id, given, "id")));
        absences.put(absence, caller.name());
        return absence;
    }

    @DELETE
    @Path("/absences/{id}")
    @Operation(summary = "Delete an absence")
    public void deleteAbsence(@PathParam("id") String id) {
        absences.delete(id, caller.name());
    }
}
