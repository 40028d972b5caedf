package dev.intermission.web.console;

import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Step;
import dev.intermission.model.AssetType;
import dev.intermission.model.Dependency;
import dev.intermission.store.Page;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.documents.WorkDocuments;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One asset: its block diagram, its components' ages, and the history that led to them. */
@Path(Links.HOME)
public class AssetPage {
    private static final int BLOCKS = 48;
    private static final int COMPONENTS = 25;
    private static final int STEPS = 10;
    private static final int MOST_NOTED = 8;

    /**
     * The page.
     *
     * @param above the blocks that hold the one drawn, outermost first
     * @param component the one whose history is shown, if not all
     */
    record View(
            AssetView asset,
            boolean stale,
            List<BlockDiagram.Node> above,
            BlockDiagram.Node diagram,
            Listing.Pager blocks,
            List<Dependency> dependencies,
            Listing<ComponentHealth> components,
            @Nullable String component,
            Listing<Entry> history,
            Page<WorkOrder> orders) {}

    /** A step of the history, with the effects that are worth a line. */
    record Entry(Step step, List<Step.Effect> noted, int others) {
        static Entry of(Step step) {
            List<Step.Effect> noted = step.components().stream()
                    .filter(effect -> step.components().size() == 1 || isNews(effect))
                    .limit(MOST_NOTED)
                    .toList();
            return new Entry(step, noted, step.components().size() - noted.size());
        }

        private static boolean isNews(Step.Effect effect) {
            return effect.action() != null
                    || effect.status() != effect.statusBefore()
                    || !effect.flags().isEmpty();
        }
    }

    private final Visit visit;
    private final Assets assets;
    private final AssetTypes types;
    private final PlanArchive archive;
    private final WorkDocuments documents;

    AssetPage(Visit visit, Assets assets, AssetTypes types, PlanArchive archive, WorkDocuments documents) {
        this.visit = visit;
        this.assets = assets;
        this.types = types;
        this.archive = archive;
        this.documents = documents;
    }

    @GET
    @Path("asset")
    public Response show() {
        AssetView asset = assets.get(visit.id());
        AssetType type = types.get(asset.type());
        Map<String, ComponentHealth> health = ComponentHealth.of(asset, type);
        BlockDiagram diagram = new BlockDiagram(type, health);
        List<BlockDiagram.Node> trail = diagram.trail(visit.query().value("block"));
        BlockDiagram.Node top = trail.get(trail.size() - 1);
        String component = visit.query().text("component");
        return Reply.page(Templates.asset(new View(
                asset,
                !archive.stale(List.of(asset.id()), visit.now()).isEmpty(),
                trail.subList(0, trail.size() - 1),
                top,
                visit.listing("diagram", BLOCKS, range -> diagram.open(top, range))
                        .pager(),
                type.dependencies(),
                visit.listing(
                        "components",
                        COMPONENTS,
                        health.values().stream()
                                .sorted(ComponentHealth.WORST_FIRST)
                                .toList()),
                component,
                visit.listing("history", STEPS, range -> assets.history(asset.id(), component, range))
                        .map(Entry::of),
                documents.workOrders(new WorkDocuments.Filter(null, asset.id(), null), new Page.Range(0, 5)))));
    }
}
