package dev.intermission.web.console.today;

import dev.intermission.breaks.BreakStatus;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Doubt;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.DueList;
import dev.intermission.fleet.Register;
import dev.intermission.messaging.DeadLetters;
import dev.intermission.store.Page;
import dev.intermission.store.Site;
import dev.intermission.studies.Learning;
import dev.intermission.web.console.assets.FleetPage;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.Job;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What needs someone today, each with its next action. Until the site is set up, the steps that are left come first. */
@Path(Links.HOME)
public class TodayPage {
    private static final Page.Range SHOWN = new Page.Range(0, 6);
    private static final int SOON_DAYS = 7;

    /** The first page used to be the fleet, and links that filter it still lead there. */
    private static final List<String> FLEET_FILTERS = List.of("search", "depot", "order", "underTarget", "page");

    record View(
            Steps steps,
            Assets.Totals totals,
            Page<Coming> breaks,
            Page<AssetView> unserviceable,
            Page<Due> due,
            Page<Doubtful> doubts,
            Page<Stock.PartView> toBuy,
            Page<PartOrders.PartOrder> toChase,
            List<Task> booked,
            long refused,
            int suggestions) {
        /** When work on the asset is planned to start, on this component if one is given. */
        public @Nullable Instant plannedAt(String assetId, @Nullable String component) {
            return booked.stream()
                    .map(Task::job)
                    .filter(job -> job.assetId().equals(assetId)
                            && (component == null || job.component().equals(component)))
                    .map(Job::startsAt)
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        }

        public @Nullable Instant firstWorkOn(String assetId) {
            return plannedAt(assetId, null);
        }
    }

    /** Which steps of the set-up are done. */
    record Steps(boolean settings, boolean fleet, boolean people, boolean breaks) {
        public boolean left() {
            return !fleet || !people || !breaks;
        }
    }

    /** A break that has not ended, and how many assets its plan in force leaves unserviceable. */
    record Coming(BreakView subject, int grounded) {
        public boolean needsNewPlan() {
            return subject.status() == BreakStatus.FAILED
                    || (subject.planIsOutdated()
                            && subject.status() != BreakStatus.PLANNING
                            && subject.status() != BreakStatus.SCHEDULED);
        }

        boolean isUrgent() {
            return needsNewPlan() || grounded > 0 || subject.status() == BreakStatus.AWAITING_APPROVAL;
        }
    }

    record Doubtful(String assetId, Doubt doubt) {}

    private final Visit visit;
    private final FleetPage fleet;
    private final Assets assets;
    private final DueList dueList;
    private final Register register;
    private final Breaks breaks;
    private final PlanArchive archive;
    private final Tasks tasks;
    private final Stock stock;
    private final PartOrders orders;
    private final DeadLetters deadLetters;
    private final Learning learning;

    TodayPage(
            Visit visit,
            FleetPage fleet,
            Assets assets,
            DueList dueList,
            Register register,
            Breaks breaks,
            PlanArchive archive,
            Tasks tasks,
            Stock stock,
            PartOrders orders,
            DeadLetters deadLetters,
            Learning learning) {
        this.visit = visit;
        this.fleet = fleet;
        this.assets = assets;
        this.dueList = dueList;
        this.register = register;
        this.breaks = breaks;
        this.archive = archive;
        this.tasks = tasks;
        this.stock = stock;
        this.orders = orders;
        this.deadLetters = deadLetters;
        this.learning = learning;
    }

    @GET
    public Response show() {
        if (FLEET_FILTERS.stream().anyMatch(visit.query()::has)) {
            return fleet.show();
        }
        Assets.Totals totals = assets.totals();
        Page<AssetView> unserviceable = assets.unserviceable(SHOWN);
        Page<Due> due = dueList.within(SOON_DAYS, null, null, SHOWN);
        List<String> listed = Stream.concat(
                        unserviceable.items().stream().map(AssetView::id),
                        due.items().stream().map(Due::assetId))
                .toList();
        return Reply.page(Templates.today(new View(
                new Steps(
                        !visit.site().equals(Site.UNSET),
                        totals.assets() > 0,
                        !register.crew().isEmpty(),
                        breaks.search(null, null, SHOWN).total() > 0),
                totals,
                coming(),
                unserviceable,
                due,
                doubts(),
                SHOWN.slice(stock.list(Page.Range.ALL).items().stream()
                        .filter(part -> Objects.equals(part.available(), 0L) && part.onOrder() + part.inTransit() == 0)
                        .toList()),
                SHOWN.slice(orders.list(null, true, Page.Range.ALL).items().stream()
                        .filter(order -> order.expectedAt() == null || order.isLate(visit.now()))
                        .toList()),
                tasks.bookedElsewhere("", listed),
                deadLetters.waiting(),
                learning.suggestions().size())));
    }

    /** Those that need a decision come first, and then the soonest. */
    private Page<Coming> coming() {
        Map<String, Integer> grounded = archive.withUnserviceable(visit.now()).stream()
                .collect(Collectors.toMap(PlanSummary::breakId, PlanSummary::assetsUnserviceable));
        return SHOWN.slice(breaks.coming(new Page.Range(0, Page.Range.MOST)).items().stream()
                .map(subject -> new Coming(subject, grounded.getOrDefault(subject.id(), 0)))
                .sorted(Comparator.comparing(row -> !row.isUrgent()))
                .toList());
    }

    private Page<Doubtful> doubts() {
        return SHOWN.slice(assets.inDoubt().stream()
                .flatMap(asset -> asset.doubts().stream().map(doubt -> new Doubtful(asset.id(), doubt)))
                .toList());
    }
}
