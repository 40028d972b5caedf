package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.Solves;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Search;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1")
@Tag(name = "Planning")
@Produces(APPLICATION_JSON)
public class PlanResource {
    private final Solves solves;
    private final Caller caller;

    PlanResource(Solves solves, Caller caller) {
        this.solves = solves;
        this.caller = caller;
    }

    @POST
    @Path("/plans")
    @Operation(summary = "Plan a problem file; stores and publishes nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
    public Plan plan(@BeanParam SearchQuery query, InputStream body) {
        Search search = query.search();
        return solves.plan(ProblemReader.read(caller.document(body)), search);
    }
}
