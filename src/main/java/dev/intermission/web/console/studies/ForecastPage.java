package dev.intermission.web.console.studies;

import dev.intermission.breaks.BreakTerms;
import dev.intermission.fleet.Assets;
import dev.intermission.simulation.ForecastSettings;
import dev.intermission.studies.Studies;
import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import dev.intermission.web.access.Redirects;
import dev.intermission.web.console.breaks.BreakForm;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;

/** Starts a forecast of the registered fleet, and lists those that have been run. */
@Path(Links.HOME)
public class ForecastPage {
    private static final long SEED = 1;
    private static final int STUDIES = 10;

    record View(Form form, List<String> depots, Listing<Study> studies) {}

    private final Visit visit;
    private final Assets assets;
    private final Studies studies;
    private final StudyLog log;

    ForecastPage(Visit visit, Assets assets, Studies studies, StudyLog log) {
        this.visit = visit;
        this.assets = assets;
        this.studies = studies;
        this.log = log;
    }

    @GET
    @Path("forecast")
    public Response show() {
        return page(BreakForm.usualTerms(assets.pricesFailure())
                .set("missions", ForecastSettings.USUAL_MISSIONS)
                .set("replications", ForecastSettings.USUAL_REPLICATIONS));
    }

    @POST
    @Path("forecast")
    @RolesAllowed("planner")
    public Response start(InputStream body) {
        Form form = visit.form(body);

        return form.submit(
                () -> {
                    Study started = studies.forecast(
                            form.bind()
                                    .text("objective", "depot")
                                    .number("hours", "budget")
                                    .read(BreakTerms::read),
                            problem -> ForecastSettings.of(
                                    problem, form.whole("missions"), form.whole("replications"), SEED, null, null),
                            visit.name());
                    return Redirects.to(Links.to("study", started.id())).build();
                },
                () -> page(form));
    }

    private Response page(Form form) {
        Listing<Study> earlier = visit.listing("studies", STUDIES, range -> log.list(Study.Kind.FORECAST, null, range));
        return Reply.page(form, Templates.forecast(new View(form, assets.depots(), earlier)));
    }
}
