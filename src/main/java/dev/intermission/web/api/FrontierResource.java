package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.breaks.Solves;
import dev.intermission.breaks.WhatIfs;
import dev.intermission.format.FrontierPicture;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Frontier;
import dev.intermission.model.Problem;
import dev.intermission.planning.TradeOff;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Planning")
@Produces({APPLICATION_JSON, FrontierResource.SVG})
@APIResponse(
        responseCode = "200",
        description = "The curve with a plan at each point, or its picture",
        content = {
            @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Frontier.class)),
            @Content(mediaType = FrontierResource.SVG, schema = @Schema(implementation = String.class))
        })
public class FrontierResource {
    static final String SVG = "image/svg+xml";

    public enum Format {
        JSON,
        SVG
    }

    /** How the compromise is chosen, and the form of the reply. */
    public static class CurveQuery {
        @QueryParam("costWeight")
        @DefaultValue("1")
        Double costWeight = 1.0;

        @QueryParam("reliabilityWeight")
        @DefaultValue("1")
        Double reliabilityWeight = 1.0;

        @QueryParam("format")
        @Parameter(description = "If not given, the Accept header decides")
        @Nullable
        Format format;

        @HeaderParam(HttpHeaders.ACCEPT)
        @Parameter(hidden = true)
        @Nullable
        String accept;

        boolean wantsPicture() {
            return format == null ? accept != null && accept.startsWith(SVG) : format == Format.SVG;
        }
    }

    private final Solves solves;
    private final WhatIfs whatIfs;
    private final Caller caller;

    FrontierResource(Solves solves, WhatIfs whatIfs, Caller caller) {
        this.solves = solves;
        this.whatIfs = whatIfs;
        this.caller = caller;
    }

    @POST
    @Path("/frontiers")
    @Operation(summary = "Trace cost against reliability for a problem file; stores and publishes nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
    public Response ofProblem(@BeanParam CurveQuery curve, @BeanParam SearchQuery search, InputStream body) {
        Problem problem = ProblemReader.read(caller.document(body));
        return trace(() -> problem, curve, search);
    }

    @GET
    @Path("/breaks/{id}/frontier")
    @Operation(summary = "Trace cost against reliability for a break, planned or not")
    public Response ofBreak(@PathParam("id") String id, @BeanParam CurveQuery curve, @BeanParam SearchQuery search) {
        return trace(() -> whatIfs.problem(id), curve, search);
    }

    private Response trace(Supplier<Problem> problem, CurveQuery curve, SearchQuery query) {
        Frontier.Weights weights = new Frontier.Weights(curve.costWeight, curve.reliabilityWeight);
        Frontier frontier = solves.inSlot(query.search(), search -> TradeOff.trace(problem.get(), weights, search));
        return curve.wantsPicture()
                ? Response.ok(FrontierPicture.svg(frontier), SVG + ";charset=UTF-8")
                        .build()
                : Response.ok(frontier, APPLICATION_JSON).build();
    }
}
