package dev.intermission.web.api;

import dev.intermission.breaks.BreakTerms;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.simulation.ForecastSettings;
import dev.intermission.simulation.ForecastSheet;
import dev.intermission.store.UnknownException;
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
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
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
public class ForecastResource {
    /** How far to forecast, and from how many runs. */
    public static class RunQuery {
        @QueryParam("missions")
        @Nullable
        Integer missions;

        @QueryParam("replications")
        @Nullable
        Integer replications;

        @QueryParam("seed")
        @DefaultValue("1")
        Integer seed = 1;

        ForecastSettings settings(Problem problem, @Nullable Double gap, @Nullable Double timeLimitSeconds) {
            return ForecastSettings.of(problem, missions, replications, seed, gap, timeLimitSeconds);
        }
    }

    private final Studies studies;
    private final StudyLog log;
    private final Caller caller;

    ForecastResource(Studies studies, StudyLog log, Caller caller) {
        this.studies = studies;
        this.log = log;
        this.caller = caller;
    }

    @POST
    @Path("/forecast")
    @Operation(summary = "Start a forecast of a problem file's fleet")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Problem.class)))
    @APIResponse(
            responseCode = "202",
            description = StudyResource.STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> forecast(
            @BeanParam RunQuery runs,
            @QueryParam("gap") @Nullable Double gap,
            @QueryParam("timeLimitSeconds") @Nullable Double timeLimitSeconds,
            InputStream body) {
        Problem problem = ProblemReader.read(caller.document(body));
        return StudyResource.accepted(
                studies.forecast(problem, runs.settings(problem, gap, timeLimitSeconds), caller.name()));
    }

    @POST
    @Path("/forecast/fleet")
    @Operation(summary = "Start a forecast of the registered fleet, if every break has the given terms")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = BreakTerms.class)))
    @APIResponse(
            responseCode = "202",
            description = StudyResource.STARTED,
            content = @Content(schema = @Schema(implementation = Study.class)))
    public RestResponse<Study> forecastFleet(@BeanParam RunQuery runs, InputStream body) {
        BreakTerms terms = caller.read(body, BreakTerms::read);
        return StudyResource.accepted(studies.forecast(
                terms, problem -> runs.settings(problem, terms.gap(), terms.timeLimitSeconds()), caller.name()));
    }

    @GET
    @Path("/{id}/csv")
    @Produces(SpreadsheetResource.CSV)
    @Operation(summary = "Download a finished forecast as CSV, with a row for each figure of each break")
    public RestResponse<byte[]> forecastCsv(@PathParam("id") String id) {
        if (log.get(id).result() instanceof ForecastReport report) {
            return SpreadsheetResource.download("forecast", ForecastSheet.csv(report));
        }
        throw new UnknownException("only a forecast that is done has a CSV");
    }
}
