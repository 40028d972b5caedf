package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.Solves;
import dev.intermission.breaks.WhatIfs;
import dev.intermission.format.Field;
import dev.intermission.format.FrontierPicture;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.WorkshopReader;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Frontier;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Search;
import dev.intermission.planning.TradeOff;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import io.quarkus.qute.RawString;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans a break with other hours, budget, crew or bays, beside the plan that it has. Nothing is stored or published. */
@Path(Links.HOME)
public class WhatIfPage {
    private static final String CREW = "crew:";
    private static final String BAY = "bay:";
    private static final double USUAL_SECONDS = 10;
    private static final int MOST_ROWS = 25;

    record View(
            BreakView subject,
            Form form,
            List<CountField> crew,
            List<CountField> bays,
            @Nullable Trial trial,
            @Nullable Curve curve) {}

    record CountField(String id, Form.Input count) {}

    /** The plan tried, after the break's own if it has one, and the first of the assets that are still unserviceable or miss their target. */
    record Trial(List<Column> columns, PlanReading reading, List<Plan.Outcome> missing) {}

    record Column(String title, PlanReading reading) {}

    /** The trade-off, with a spread of its points. */
    record Curve(RawString picture, int size, List<Choice> choices) {
        static Curve of(Frontier frontier) {
            int size = frontier.points().size();
            int stride = (size + MOST_ROWS - 1) / MOST_ROWS;
            List<Choice> choices = IntStream.range(0, size)
                    .filter(i -> i % stride == 0 || i == size - 1 || i == frontier.compromise())
                    .mapToObj(i ->
                            new Choice(new PlanReading(frontier.points().get(i).plan()), i == frontier.compromise()))
                    .toList();
            return new Curve(new RawString(FrontierPicture.svg(frontier)), size, choices);
        }
    }

    record Choice(PlanReading reading, boolean compromise) {}

    private final Visit visit;
    private final Breaks breaks;
    private final PlanArchive archive;
    private final WhatIfs whatIfs;
    private final Solves solves;

    WhatIfPage(Visit visit, Breaks breaks, PlanArchive archive, WhatIfs whatIfs, Solves solves) {
        this.visit = visit;
        this.breaks = breaks;
        this.archive = archive;
        this.whatIfs = whatIfs;
        this.solves = solves;
    }

    @GET
    @Path("break/what-if")
    @RolesAllowed("planner")
    public Response show() {
        Problem problem = whatIfs.problem(visit.id());
        Form form = new Form()
                .set("hours", problem.window().hours())
                .set("budget", problem.window().budget())
                .set("allowUnserviceable", !problem.window().keepsServiceable())
                .set("timeLimitSeconds", USUAL_SECONDS)
                .set("curve", true);
        problem.crew().forEach(crew -> form.set(CREW + crew.id(), crew.count()));
        problem.bays().forEach(bay -> form.set(BAY + bay.id(), bay.count()));
        return page(problem, form, null, null);
    }

    @POST
    @Path("break/what-if")
    @RolesAllowed("planner")
    public Response solve(InputStream body) {
        Problem problem = whatIfs.problem(visit.id());
        Form form = visit.form(body);
        WhatIfs.WhatIf change = change(problem, form);
        Optional<Search> search = form.check("timeLimitSeconds", form.number("timeLimitSeconds"), Field::positive)
                .flatMap(seconds -> form.attempt(() -> Solves.search(seconds, null)));
        // The form shows the break's budget, so a blank one means that there is to be none.
        Optional<Problem> changed = form.refused()
                ? Optional.empty()
                : form.attempt(() -> whatIfs.changed(
                        visit.id(), problem.withWindow(problem.window().withBudget(null)), change));
        Optional<Trial> trial =
                changed.flatMap(tried -> form.attempt(() -> trial(solves.plan(tried, search.orElseThrow()))));
        Optional<Curve> curve = trial.isPresent() && form.has("curve")
                ? form.attempt(() -> curve(changed.orElseThrow(), search.orElseThrow()))
                : Optional.empty();
        return page(problem, form, trial.orElse(null), curve.orElse(null));
    }

    private static WhatIfs.WhatIf change(Problem problem, Form form) {
        return new WhatIfs.WhatIf(
                form.check("hours", form.number("hours"), Field::nonNegative).orElse(null),
                form.has("budget")
                        ? form.check("budget", form.number("budget"), Field::nonNegative)
                                .orElse(null)
                        : null,
                counts(form, CREW, problem.crew().stream().map(Crew::id), ProblemReader.MOST_IN_CREW),
                !form.has("allowUnserviceable"),
                counts(form, BAY, problem.bays().stream().map(Bay::id), WorkshopReader.MOST_BAYS));
    }

    private static Map<String, Integer> counts(Form form, String prefix, Stream<String> ids, int most) {
        Map<String, Integer> counts = new HashMap<>();
        ids.forEach(id -> form.check(prefix + id, form.number(prefix + id), count -> count.integer(0, most))
                .ifPresent(count -> counts.put(id, count)));
        return counts;
    }

    private Trial trial(Plan plan) {
        List<Column> columns = new ArrayList<>();
        if (archive.summaries(visit.id(), new Page.Range(0, 1)).total() > 0) {
            columns.add(new Column(
                    "As planned", new PlanReading(archive.plan(visit.id(), null).plan())));
        }
        columns.add(new Column("What if", new PlanReading(plan)));
        return new Trial(
                columns,
                new PlanReading(plan),
                plan.assets().stream()
                        .filter(asset -> !PlanReading.isReady(asset))
                        .sorted(PlanReading.BY_CONCERN)
                        .limit(MOST_ROWS)
                        .toList());
    }

    private Curve curve(Problem problem, Search search) {
        return Curve.of(solves.inSlot(search, limited -> TradeOff.trace(problem, Frontier.Weights.EQUAL, limited)));
    }

    private Response page(Problem problem, Form form, @Nullable Trial trial, @Nullable Curve curve) {
        List<CountField> bays = problem.bays().stream()
                .map(bay -> new CountField(bay.id(), form.field(BAY + bay.id())))
                .toList();
        List<CountField> crew = problem.crew().stream()
                .map(entry -> new CountField(entry.id(), form.field(CREW + entry.id())))
                .toList();
        return Reply.page(form, Templates.whatIf(new View(breaks.get(visit.id()), form, crew, bays, trial, curve)));
    }
}
