package dev.intermission.web.console.studies;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.simulation.ForecastReport;
import dev.intermission.spares.Evaluation;
import dev.intermission.spares.SpareReport;
import dev.intermission.studies.Adoptions;
import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import dev.intermission.studies.TypeFit;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import io.quarkus.qute.RawString;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A study while it runs, then what it found, with a button to adopt each finding. */
@Path(Links.HOME)
public class StudyPage {
    private static final int FITS = 6;
    private static final int BREAKS = 26;

    /** The page. Of the findings, it has those that the study's kind gives, once it is done. */
    record View(
            Study study,
            boolean adoptable,
            @Nullable Spares spares,
            @Nullable Listing<Fit> fits,
            @Nullable Outlook forecast,
            @Nullable Upload upload) {
        public boolean running() {
            return study.status() == Study.Status.RUNNING;
        }

        public String title() {
            return switch (study.kind()) {
                case SPARES, EVALUATION -> "Spare study";
                case LIFETIMES, FIT -> "Lifetime fit";
                case SIMULATION -> "Simulation";
                case FORECAST -> "Forecast";
            };
        }

        public String section() {
            return isForecast() || study.kind() == Study.Kind.LIFETIMES || study.kind() == Study.Kind.FIT
                    ? "fleet"
                    : "parts";
        }

        public boolean isForecast() {
            return study.kind() == Study.Kind.FORECAST;
        }

        public String subjectLink() {
            return Links.to(
                    study.kind() == Study.Kind.LIFETIMES ? "lifetimes" : "part", Objects.toString(study.subject(), ""));
        }
    }

    record Spares(SpareReport report, List<Policy> options, RawString picture) {}

    record Policy(Adoptions.Choice choice, Evaluation policy) {}

    /** A component's fit; one that has none has no picture. */
    record Fit(TypeFit.ComponentFit component, @Nullable RawString picture) {}

    record Outlook(ForecastReport report, Listing<ForecastReport.ComingBreak> breaks, RawString picture) {}

    /** A fit to an uploaded table, and the components that could be given it. */
    record Upload(LifetimeFit fit, RawString picture, Form form, List<Option> components) {}

    /** {@code subject} is the part or the asset type that has changed. */
    record Adopted(View about, String subject, String subjectLink, Adoptions.Adoption adoption) {}

    private final Visit visit;
    private final StudyLog log;
    private final Adoptions adoptions;
    private final AssetTypes types;

    StudyPage(Visit visit, StudyLog log, Adoptions adoptions, AssetTypes types) {
        this.visit = visit;
        this.log = log;
        this.adoptions = adoptions;
        this.types = types;
    }

    @GET
    @Path("study")
    public Response show() {
        Study study = log.get(visit.id());
        return Reply.page(Templates.study(new View(
                study,
                study.subject() != null && visit.may("planner"),
                study.result() instanceof SpareReport report ? spares(study, report) : null,
                study.result() instanceof TypeFit type ? fits(study, type) : null,
                study.result() instanceof ForecastReport report ? forecast(study, report) : null,
                study.result() instanceof LifetimeFit fit ? upload(study, fit) : null)));
    }

    @POST
    @Path("study/cancel")
    @RolesAllowed("planner")
    public Response cancel() {
        return Reply.attempt(Links.to("study", visit.id()), () -> {
            log.cancel(visit.id(), visit.name());
            return "The study is cancelled.";
        });
    }

    /** Adopts the policy that the form names, or else the fits of the components that it names. */
    @POST
    @Path("study/adopt")
    @RolesAllowed("planner")
    public Response adopt(InputStream body) {
        Form form = visit.form(body);
        Study study = log.get(visit.id());
        View about = new View(study, false, null, null, null, null);
        if (study.kind() == Study.Kind.FIT) {
            List<String> chosen = Option.parts(form.value("position"));
            if (chosen.size() < 2) {
                throw new InvalidInputException("", "choose the component that is to have this lifetime");
            }
            return Reply.page(Templates.adopted(new Adopted(
                    about,
                    chosen.get(0),
                    Links.to("lifetimes", chosen.get(0)),
                    adoptions.lifetimes(study.id(), chosen.get(0), List.of(chosen.get(1)), visit.name()))));
        }
        Adoptions.Choice policy = form.choice("policy", Adoptions.Choice.class);
        Adoptions.Adoption adoption = policy != null
                ? adoptions.policy(study.id(), null, policy, visit.name())
                : adoptions.lifetimes(study.id(), null, form.all("component"), visit.name());
        return Reply.page(Templates.adopted(
                new Adopted(about, Objects.toString(study.subject(), ""), about.subjectLink(), adoption)));
    }

    private Upload upload(Study study, LifetimeFit fit) {
        return new Upload(
                fit,
                picture(study, null),
                new Form(),
                types.all().stream()
                        .flatMap(type -> type.components().stream()
                                .map(component ->
                                        Option.pair(type.id(), component.id(), type.id() + ": " + component.id())))
                        .toList());
    }

    private Spares spares(Study study, SpareReport report) {
        return new Spares(
                report,
                List.of(
                        new Policy(Adoptions.Choice.RECOMMENDED, report.recommended()),
                        new Policy(Adoptions.Choice.CHEAPEST, report.cheapest()),
                        new Policy(Adoptions.Choice.MOST_AVAILABLE, report.mostAvailable())),
                picture(study, null));
    }

    private Outlook forecast(Study study, ForecastReport report) {
        return new Outlook(report, visit.listing("page", BREAKS, report.breaks()), picture(study, null));
    }

    private Listing<Fit> fits(Study study, TypeFit type) {
        List<TypeFit.ComponentFit> fittedFirst = type.components().stream()
                .sorted(Comparator.comparing(component -> component.fit() == null))
                .toList();
        return visit.listing("page", FITS, visit.found(fittedFirst, TypeFit.ComponentFit::id))
                .map(component -> new Fit(component, component.fit() == null ? null : picture(study, component.id())));
    }

    /** The chart kit has escaped every text in it. */
    private RawString picture(Study study, @Nullable String component) {
        return new RawString(log.picture(study.id(), component));
    }
}
