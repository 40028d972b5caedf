package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakPlan;
import dev.intermission.breaks.BreakStatus;
import dev.intermission.breaks.BreakTerms;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.Caveats;
import dev.intermission.breaks.OutdatedPlans;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.breaks.Unserviceable;
import dev.intermission.fleet.Register;
import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Plan;
import dev.intermission.model.Service;
import dev.intermission.model.Tolerance;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One break with its latest plan, or an earlier one. */
@Path(Links.HOME)
public class BreakPage {
    private static final int LANES = 20;
    private static final int ROWS = 25;
    private static final int UNSERVICEABLE = 10;
    private static final int REVISIONS = 10;
    private static final int MOST_NAMED = 5;

    /** The page; {@code plan} is null until there is one. */
    record View(
            BreakView subject,
            BreakTerms terms,
            boolean ended,
            @Nullable PlanView plan,
            Listing<PlanSummary> revisions) {
        public boolean pending() {
            return subject.status() == BreakStatus.SCHEDULED || subject.status() == BreakStatus.PLANNING;
        }

        /** Qute cannot read a nested class named Extension in test or dev mode, so the template must not. */
        public double extraHours() {
            return terms.window().longestHours() - terms.window().hours();
        }

        public int pins() {
            return subject.pinsOrNone().pinned().size()
                    + subject.pinsOrNone().forbidden().size();
        }

        public boolean cancelled() {
            return subject.status() == BreakStatus.CANCELLED;
        }

        public boolean approvable() {
            return subject.status() == BreakStatus.AWAITING_APPROVAL
                    && plan != null
                    && plan.latest()
                    && !subject.planIsOutdated();
        }

        /** A plan is large and seldom changes, so only the wait for one is followed closely. */
        public int refreshSeconds() {
            return pending() ? 1 : 10;
        }
    }

    /** {@code issued} is null unless the task has been published. */
    record TaskRow(Gantt.Bar bar, @Nullable TaskView issued) {
        /** Less than this would show as nothing. */
        private static final double LEAST_SAVING = 0.005;

        private static final double LEAST_GAIN = 0.00005;

        /** Why the plan has it. Work that must be done needs no figure to justify it. */
        public String why() {
            Plan.Task task = bar.task();
            if (task.note() != null) {
                return task.note();
            }
            if (task.action().equals(Service.ACTION)) {
                return "It is due";
            }
            if (task.savings() != null && task.savings().total() >= LEAST_SAVING) {
                return Words.described(task.savings());
            }
            if (Tolerance.meets(task.reliabilityLostIfDropped(), 1)) {
                return "It cannot go out without this";
            }
            return task.reliabilityLostIfDropped() >= LEAST_GAIN
                    ? "Adds " + Words.percent(task.reliabilityLostIfDropped()) + " to its reliability"
                    : "It is required, or was asked for";
        }

        public boolean open() {
            return bar.status() == WorkStatus.PLANNED;
        }

        String text() {
            Plan.Task task = bar.task();
            return String.join(
                    " ", task.asset(), Words.assetName(task.asset()), task.component(), task.action(), bar.team());
        }
    }

    /**
     * One revision.
     *
     * @param inForce its tasks are the published ones, so they have job cards and work orders
     * @param stays empty, as are {@code bays}, where the break has none of a workshop's rules
     */
    record PlanView(
            BreakPlan stored,
            boolean latest,
            boolean inForce,
            PlanReading reading,
            Listing<Unserviceable> unserviceable,
            Gantt gantt,
            Listing<Gantt.Lane> people,
            Listing<Gantt.Lane> bays,
            Listing<Gantt.Lane> stays,
            boolean pinnable,
            Listing<Plan.Outcome> assets,
            Scale scale,
            Listing<TaskRow> tasks) {

        /** Reasons to trust it less, in sentences. */
        public List<String> caveats() {
            Caveats caveats = stored.caveats();
            return Stream.of(
                            naming("Planned from what was last known, with no newer report of ", caveats.staleAssets()),
                            naming(
                                    "Given no new work, since another break has work on them: ",
                                    caveats.assetsBookedElsewhere()),
                            stored.caughtUp()
                                    ? Stream.<String>empty()
                                    : Stream.of(
                                            "Some news from other systems or from an import had not been read yet when it was planned."),
                            caveats.warnings().stream().map(Words::told))
                    .flatMap(sentences -> sentences)
                    .toList();
        }

        private static Stream<String> naming(String opening, List<String> ids) {
            String named = ids.stream().limit(MOST_NAMED).map(Words::assetName).collect(Collectors.joining(", "));
            String more = ids.size() > MOST_NAMED ? " and " + Words.figure(ids.size() - MOST_NAMED) + " more" : "";
            return ids.isEmpty() ? Stream.empty() : Stream.of(Words.worded(opening) + named + more + ".");
        }
    }

    private final Visit visit;
    private final Breaks breaks;
    private final OutdatedPlans outdated;
    private final PlanArchive archive;
    private final Tasks tasks;
    private final Register register;

    BreakPage(Visit visit, Breaks breaks, OutdatedPlans outdated, PlanArchive archive, Tasks tasks, Register register) {
        this.visit = visit;
        this.breaks = breaks;
        this.outdated = outdated;
        this.archive = archive;
        this.tasks = tasks;
        this.register = register;
    }

    @GET
    @Path("break")
    public Response show() {
        BreakView subject = outdated.current(visit.id());
        visit.at(subject);
        Listing<PlanSummary> revisions =
                visit.listing("revisions", REVISIONS, range -> archive.summaries(subject.id(), range));
        return Reply.page(Templates.breakPlan(new View(
                subject,
                subject.definition().terms(),
                !visit.now().isBefore(subject.endsAt()),
                revisions.items().isEmpty() ? null : plan(subject),
                revisions)));
    }

    @POST
    @Path("break/approve")
    @RolesAllowed("planner")
    public Response approve(InputStream body) {
        Integer seen = visit.form(body).whole("revision");
        return Reply.attempt(Links.to("break", visit.id()), () -> {
            breaks.approve(visit.id(), seen, visit.name());
            return "The plan is approved, and its job cards are ready.";
        });
    }

    private PlanView plan(BreakView subject) {
        BreakPlan stored = archive.plan(subject.id(), visit.query().whole("revision"));
        Plan plan = stored.plan();
        boolean latest = archive.summaries(subject.id(), new Page.Range(0, 1))
                        .items()
                        .get(0)
                        .revision()
                == stored.revision();
        boolean inForce = latest && subject.status() == BreakStatus.PLANNED;
        Set<String> contractors =
                register.crew().stream().filter(Crew::contractor).map(Crew::id).collect(Collectors.toSet());
        Map<String, TaskView> issued =
                tasks.list(new Tasks.Filter(subject.id(), null, null, null, null), Page.Range.ALL).items().stream()
                        .collect(Collectors.toMap(TaskView::taskId, task -> task));
        List<TaskRow> rows = IntStream.range(0, plan.tasks().size())
                .mapToObj(i -> row(stored, i, issued))
                .toList();
        Gantt gantt = Gantt.of(stored, subject.definition().terms().window().hours(), visit.zone());
        Lanes lanes = new Lanes(
                rows.stream().map(TaskRow::bar).toList(),
                stored.hasWorkshopRules()
                        ? archive.problem(subject.id(), stored.revision()).fleet()
                        : Fleet.EMPTY,
                gantt.scale().most());
        Listing<Plan.Outcome> assets = visit.listing(
                "assets",
                ROWS,
                visit.found(plan.assets(), asset -> asset.id() + " " + Words.assetName(asset.id())).stream()
                        .sorted(PlanReading.BY_CONCERN)
                        .toList());
        return new PlanView(
                stored,
                latest,
                inForce,
                new PlanReading(plan),
                visit.listing("unserviceable", UNSERVICEABLE, Unserviceable.among(plan.assets())),
                gantt,
                visit.listing(
                        "people",
                        LANES,
                        lanes.ofPeople(
                                contractors,
                                person -> inForce ? Links.card(subject.id(), person.crew(), person.member()) : null)),
                visit.listing("bays", LANES, lanes.ofBays()),
                visit.listing("stays", LANES, lanes.ofAssets(asset -> stay(stored, asset))),
                latest
                        && subject.status() != BreakStatus.CANCELLED
                        && visit.now().isBefore(subject.endsAt())
                        && visit.may("planner"),
                assets,
                Scale.ofReliabilities(assets.items().stream()
                        .flatMapToDouble(asset -> DoubleStream.of(
                                asset.reliabilityBefore(), asset.reliability(), asset.minReliability()))),
                visit.listing(
                        "tasks",
                        ROWS,
                        visit.found(rows, TaskRow::text).stream()
                                .sorted(Comparator.comparing(
                                        row -> row.bar().task(),
                                        Comparator.comparing(Plan.Task::asset).thenComparingDouble(Plan.Task::start)))
                                .toList()));
    }

    /** Like {@code in 21:30, out 05:10}. */
    private String stay(BreakPlan stored, Asset asset) {
        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH).withZone(visit.zone());
        Stream<String> arrival =
                asset.arrives() > 0 ? Stream.of("in " + clock.format(stored.at(asset.arrives()))) : Stream.empty();
        return Stream.concat(
                        arrival, Stream.ofNullable(asset.leaves()).map(hour -> "out " + clock.format(stored.at(hour))))
                .collect(Collectors.joining(", "));
    }

    private static TaskRow row(BreakPlan stored, int place, Map<String, TaskView> issued) {
        Plan.Task task = stored.plan().tasks().get(place);
        TaskView progress = issued.get(stored.taskIds().get(place));
        WorkStatus status = progress == null ? WorkStatus.PLANNED : progress.status();
        return new TaskRow(new Gantt.Bar(task, stored.at(task.start()), stored.at(task.end()), status), progress);
    }
}
