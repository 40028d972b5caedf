package dev.intermission.web.console.assets;

import dev.intermission.breaks.BreakStatus;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.OutdatedPlans;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.Register;
import dev.intermission.messaging.DeadLetters;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Page;
import dev.intermission.studies.Learning;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Each asset's reliability against its target, worst first. With no assets, what to do first. */
@Path(Links.HOME)
public class FleetPage {
    private static final int ROWS = 50;
    private static final int MOST_NAMED = 3;
    private static final Page.Range COUNT_ONLY = new Page.Range(0, 1);

    record View(
            Assets.Totals totals,
            long deadLetters,
            long plansToApprove,
            long outdatedPlans,
            int suggestions,
            List<PlanSummary> grounding,
            Form filter,
            List<String> depots,
            Listing<Row> assets,
            Scale scale) {}

    /** An asset, with the first few of its failed components. */
    record Row(AssetView asset, List<String> failed, int moreFailed, long due, long flagged, boolean stale) {
        public long overdue() {
            return asset.due().stream().filter(Due::overdue).count();
        }

        public boolean grounded() {
            return asset.defects().stream().anyMatch(Defect::grounding);
        }

        static Row of(AssetView asset, boolean stale) {
            List<String> failed = asset.components().stream()
                    .filter(component -> component.status() == ComponentState.Status.FAILED)
                    .map(AssetView.ComponentView::id)
                    .toList();
            return new Row(
                    asset,
                    failed.stream().limit(MOST_NAMED).toList(),
                    Math.max(0, failed.size() - MOST_NAMED),
                    asset.components().stream()
                            .filter(AssetView.ComponentView::replacementDue)
                            .count(),
                    asset.components().stream()
                            .filter(component -> !component.flags().isEmpty())
                            .count(),
                    stale);
        }
    }

    /** How many of each kind are registered so far. */
    record FirstSteps(int parts, long assetTypes, int crew, long deadLetters) {}

    private final Visit visit;
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;
    private final Breaks breaks;
    private final OutdatedPlans outdated;
    private final PlanArchive archive;
    private final DeadLetters deadLetters;
    private final Learning learning;

    FleetPage(
            Visit visit,
            Assets assets,
            AssetTypes types,
            Register register,
            Breaks breaks,
            OutdatedPlans outdated,
            PlanArchive archive,
            DeadLetters deadLetters,
            Learning learning) {
        this.learning = learning;
        this.visit = visit;
        this.assets = assets;
        this.types = types;
        this.register = register;
        this.breaks = breaks;
        this.outdated = outdated;
        this.archive = archive;
        this.deadLetters = deadLetters;
    }

    @GET
    public Response show() {
        Assets.Totals totals = assets.totals();
        if (totals.assets() == 0) {
            return Reply.page(Templates.firstSteps(new FirstSteps(
                    register.parts().size(),
                    types.list(COUNT_ONLY).total(),
                    register.crew().size(),
                    deadLetters.waiting())));
        }
        Form query = visit.query();
        Listing<AssetView> listed = visit.listing("page", ROWS, range -> assets.list(filter(query), range));
        Set<String> stale = Set.copyOf(
                archive.stale(listed.items().stream().map(AssetView::id).toList(), visit.now()));
        return Reply.page(Templates.fleet(new View(
                totals,
                deadLetters.waiting(),
                breaks.list(new Breaks.Filter(BreakStatus.AWAITING_APPROVAL, null, null, null), COUNT_ONLY)
                        .total(),
                outdated.count(),
                learning.suggestions().size(),
                archive.withUnserviceable(visit.now()).stream()
                        .limit(MOST_NAMED)
                        .toList(),
                query,
                assets.depots(),
                listed.map(asset -> Row.of(asset, stale.contains(asset.id()))),
                Scale.ofReliabilities(listed.items().stream()
                        .flatMapToDouble(asset -> DoubleStream.of(asset.reliability(), asset.minReliability()))))));
    }

    private static Assets.Filter filter(Form query) {
        return new Assets.Filter(
                query.has("search") ? query.value("search").strip() : null,
                null,
                query.text("depot"),
                query.has("underTarget"),
                false,
                Objects.requireNonNullElse(query.choice("order", Assets.Order.class), Assets.Order.MARGIN));
    }
}
