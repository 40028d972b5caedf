package dev.intermission.web.console;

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
import dev.intermission.model.Crew;
import dev.intermission.model.Plan;
import dev.intermission.store.Page;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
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
    private static final int PEOPLE = 20;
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

        public boolean cancelled() {
            return subject.status() == BreakStatus.CANCELLED;
        }

        public boolean approvable() {
            return subject.status() == BreakStatus.AWAITING_APPROVAL
                    && plan != null
                    && plan.latest()
                    && (subject.outdated() == null || subject.outdated().isEmpty());
        }

        /** A plan is large and seldom changes, so only the wait for one is followed closely. */
        public int refreshSeconds() {
            return pending() ? 1 : 10;
        }
    }

    /** {@code issued} is null unless the task has been published. */
    record TaskRow(Gantt.Bar bar, @Nullable TaskView issued) {}

    /**
     * One revision.
     *
     * @param inForce its tasks are the published ones, so they have job cards and work orders
     */
    record PlanView(
            BreakPlan stored,
            boolean latest,
            boolean inForce,
            PlanReading reading,
            Listing<Unserviceable> unserviceable,
            Gantt gantt,
            Listing<Plan.Outcome> assets,
            Scale scale,
            Listing<TaskRow> tasks) {

        /** Reasons to trust it less, in sentences. */
        public List<String> caveats() {
            Caveats caveats = stored.caveats();
            return Stream.of(
                            naming("Planned with no report since their last break: ", caveats.staleAssets()),
                            naming(
                                    "Given no new work, since another break has work on them: ",
                                    caveats.assetsBookedElsewhere()),
                            stored.caughtUp()
                                    ? Stream.<String>empty()
                                    : Stream.of("Some events were still waiting in Kafka when it was planned."),
                            caveats.warnings().stream().map(Words::sentence))
                    .flatMap(sentences -> sentences)
                    .toList();
        }

        private static Stream<String> naming(String opening, List<String> ids) {
            String named = ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            String more = ids.size() > MOST_NAMED ? " and " + Words.figure(ids.size() - MOST_NAMED) + " more" : "";
            return ids.isEmpty() ? Stream.empty() : Stream.of(opening + named + more + ".");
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
            return "The plan is approved, and its work orders are published.";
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
        Listing<Gantt.Lane> lanes = visit.listing("people", PEOPLE, Gantt.people(plan))
                .map(work -> lane(stored, work.getKey(), work.getValue(), contractors, issued));
        Listing<Plan.Outcome> assets = visit.listing(
                "assets",
                ROWS,
                plan.assets().stream().sorted(PlanReading.BY_CONCERN).toList());
        return new PlanView(
                stored,
                latest,
                inForce,
                new PlanReading(plan),
                visit.listing("unserviceable", UNSERVICEABLE, Unserviceable.among(plan.assets())),
                Gantt.of(stored, subject.definition().terms().window().hours(), lanes, visit.zone()),
                assets,
                Scale.ofReliabilities(assets.items().stream()
                        .flatMapToDouble(asset -> DoubleStream.of(
                                asset.reliabilityBefore(), asset.reliability(), asset.minReliability()))),
                visit.listing(
                                "tasks",
                                ROWS,
                                IntStream.range(0, plan.tasks().size())
                                        .boxed()
                                        .sorted(Comparator.comparing(
                                                plan.tasks()::get,
                                                Comparator.comparing(Plan.Task::asset)
                                                        .thenComparingDouble(Plan.Task::start)))
                                        .toList())
                        .map(i -> row(stored, i, issued)));
    }

    private static Gantt.Lane lane(
            BreakPlan stored,
            Person person,
            List<Integer> places,
            Set<String> contractors,
            Map<String, TaskView> issued) {
        List<Gantt.Bar> bars =
                places.stream().map(i -> row(stored, i, issued).bar()).toList();
        return new Gantt.Lane(
                person,
                contractors.contains(person.crew()),
                bars.stream().mapToDouble(Gantt.Bar::hours).sum(),
                bars);
    }

    private static TaskRow row(BreakPlan stored, int place, Map<String, TaskView> issued) {
        Plan.Task task = stored.plan().tasks().get(place);
        TaskView progress = issued.get(stored.taskIds().get(place));
        WorkStatus status = progress == null ? WorkStatus.PLANNED : progress.status();
        return new TaskRow(new Gantt.Bar(task, stored.at(task.start()), stored.at(task.end()), status), progress);
    }
}
