package dev.intermission.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.reliability.fitting.Family;
import dev.intermission.sheets.LifeSheet;
import dev.intermission.simulation.SimulationSettings;
import dev.intermission.spares.SpareStudy;
import dev.intermission.store.Page;
import dev.intermission.studies.Adoptions;
import dev.intermission.studies.Learning;
import dev.intermission.studies.Studies;
import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/studies")
@Tag(name = "Studies")
@Produces(MediaType.APPLICATION_JSON)
public class StudyResource {
    static final String STARTED = "Started; the Location header is where to follow it";

    /** The asset type to fit, and the distribution if not the best by AIC. */
    @Schema(requiredProperties = "assetType")
    public record LifetimesRequest(
            String assetType, @Nullable Family distribution) {}

    /** For a spare policy, {@code partId} and {@code policy}; for a fit, {@code assetType} and {@code components}. */
    public record AdoptionRequest(
            @Nullable String partId,
            Adoptions.@Nullable Choice policy,
            @Nullable String assetType,
            @Nullable List<String> components) {}

    /** The headings and words of a table of lives, where they are not the usual ones. */
    public static class ColumnQuery {
        @QueryParam("ageColumn")
        @Nullable
        String age;

        @QueryParam("failedColumn")
        @Nullable
        String failed;

        @QueryParam("entryAgeColumn")
        @Nullable
        String entryAge;

        @QueryParam("countColumn")
        @Nullable
        String count;

        @QueryParam("failedWords")
        @Nullable
        String failedWords;

        @QueryParam("survivedWords")
        @Nullable
        String survivedWords;

        LifeSheet.Mapping mapping() {
            return new LifeSheet.Mapping(age, failed, entryAge, count, words(failedWords), words(survivedWords));
        }

        private static List<String> words(@Nullable String listed) {
            return listed == null ? List.of() : List.of(listed.split(",", -1));
        }
    }

    private final Studies studies;
    private final StudyLog log;
    private final Adoptions adoptions;
    private final Learning learning;
    private final Caller caller;

    StudyResource(Studies studies, StudyLog log, Adoptions adoptions, Learning learning, Caller caller) {
        this.learning = learning;
        this.studies = studies;
        this.log = log;
        this.adoptions = adoptions;
        this.caller = caller;
    }

    @POST
    @Path("/spares")
    @Operation(summary = "Start a spare policy study; with evaluate=T,S,Q, simulate that one policy")
    @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(ref = "SpareStudy")))
    @APIResponse(
            responseCode = "202",
            description = STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> spares(
            @QueryParam("seed") @DefaultValue("1") Integer seed,
            @QueryParam("partId") @Nullable String partId,
            @QueryParam("evaluate") @Nullable String evaluate,
            InputStream body) {
        return accepted(
                evaluate == null
                        ? studies.spares(caller.document(body), seed, partId, caller.name())
                        : studies.evaluate(
                                caller.document(body),
                                SpareStudy.policy(evaluate, "evaluate"),
                                seed,
                                partId,
                                caller.name()));
    }

    @GET
    @Path("/spares/drafts/{partId}")
    @Operation(summary = "Draft a spare study for a part from the fleet, to be corrected and posted")
    public JsonNode draft(@PathParam("partId") String partId) {
        return studies.draftSpares(partId);
    }

    @POST
    @Path("/fit")
    @Operation(summary = "Start a fit of a lifetime to a CSV or xlsx table of ages")
    @RequestBody(
            content = {@Content(mediaType = SpreadsheetResource.CSV), @Content(mediaType = SpreadsheetResource.XLSX)})
    @APIResponse(
            responseCode = "202",
            description = STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> fit(
            @QueryParam("distribution") @Nullable Family distribution,
            @BeanParam ColumnQuery columns,
            @BeanParam SheetQuery sheet,
            InputStream body) {
        return accepted(studies.fit(
                LifeSheet.read(caller.bytes(body), columns.mapping(), sheet.hints()), distribution, caller.name()));
    }

    @POST
    @Path("/lifetimes")
    @Operation(summary = "Start a fit of each component of an asset type to the stored history")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = LifetimesRequest.class)))
    @APIResponse(
            responseCode = "202",
            description = STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> lifetimes(InputStream body) {
        LifetimesRequest request = caller.read(
                body,
                given -> new LifetimesRequest(
                        given.get("assetType").text(),
                        given.get("distribution").optional(family -> family.choice(Family.class))));
        return accepted(studies.lifetimes(request.assetType(), request.distribution(), caller.name()));
    }

    @GET
    @Path("/lifetimes/suggestions")
    @Operation(summary = "List the fitted lifetimes that are worth adopting, with what each would save")
    public Page<Learning.Suggestion> suggestions(@BeanParam Paging paging) {
        return paging.range().slice(learning.suggestions());
    }

    @POST
    @Path("/simulate")
    @Operation(summary = "Start a simulation of a problem file's fleet under the planner and under its rivals")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
    @APIResponse(
            responseCode = "202",
            description = STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> simulate(
            @QueryParam("missions") @Nullable Integer missions,
            @QueryParam("replications") @Nullable Integer replications,
            @QueryParam("seed") @DefaultValue("1") Integer seed,
            @QueryParam("replaceAt") @Nullable Double replaceAt,
            @QueryParam("gap") @Nullable Double gap,
            @QueryParam("timeLimitSeconds") @Nullable Double timeLimitSeconds,
            @QueryParam("trueLives") @Nullable Double trueLives,
            InputStream body) {
        Problem problem = ProblemReader.read(caller.document(body));
        SimulationSettings settings = SimulationSettings.of(
                        problem, missions, replications, seed, replaceAt, gap, timeLimitSeconds)
                .withTrueLives(trueLives);
        return accepted(studies.simulate(problem, settings, caller.name()));
    }

    @GET
    @Operation(summary = "List studies without their results, newest first")
    public Page<Study> list(
            @QueryParam("kind") Study.@Nullable Kind kind,
            @QueryParam("subject") @Nullable String subject,
            @BeanParam Paging paging) {
        return log.list(kind, subject, paging.range());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a study's progress, and its result once it is done")
    public Study get(@PathParam("id") String id) {
        return log.get(id);
    }

    @GET
    @Path("/{id}/picture")
    @Produces("image/svg+xml;charset=UTF-8")
    @Operation(summary = "Draw a study; for a fit of an asset type, one of its components")
    public String picture(@PathParam("id") String id, @QueryParam("component") @Nullable String component) {
        return log.picture(id, component);
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Stop a study that is running")
    public Study cancel(@PathParam("id") String id) {
        return log.cancel(id, caller.name());
    }

    @POST
    @Path("/{id}/adopt")
    @Operation(summary = "Give a part a study's spare policy, or components their fitted lifetimes")
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = AdoptionRequest.class)))
    public Adoptions.Adoption adopt(@PathParam("id") String id, InputStream body) {
        AdoptionRequest none = new AdoptionRequest(null, null, null, null);
        if (EnumSet.of(Study.Kind.SPARES, Study.Kind.EVALUATION)
                .contains(log.get(id).kind())) {
            AdoptionRequest request = caller.readOr(
                    none,
                    body,
                    given -> new AdoptionRequest(
                            given.get("partId").optional(Field::text),
                            given.get("policy").optional(policy -> policy.choice(Adoptions.Choice.class)),
                            null,
                            null));
            return adoptions.policy(
                    id,
                    request.partId(),
                    Objects.requireNonNullElse(request.policy(), Adoptions.Choice.RECOMMENDED),
                    caller.name());
        }
        AdoptionRequest request = caller.readOr(
                none,
                body,
                given -> new AdoptionRequest(
                        null,
                        null,
                        given.get("assetType").optional(Field::text),
                        given.get("components").listOrEmpty(Field::text)));
        return adoptions.lifetimes(
                id, request.assetType(), Objects.requireNonNullElse(request.components(), List.of()), caller.name());
    }

    static RestResponse<Study> accepted(Study study) {
        return RestResponse.ResponseBuilder.accepted(study)
                .header(HttpHeaders.LOCATION, "/api/v1/studies/" + study.id())
                .build();
    }
}
