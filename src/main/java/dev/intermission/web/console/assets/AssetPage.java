package dev.intermission.web.console.assets;

import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.Flag;
import dev.intermission.fleet.Step;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Dependency;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.documents.WorkDocuments;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
     * @param drawing null where the type has only services
     * @param component the one whose history is shown, if not all
     */
    record View(
            AssetView asset,
            boolean stale,

            @Nullable Drawing drawing,
            List<Dependency> dependencies,
            Listing<ComponentHealth> components,
            @Nullable String component,
            Listing<Entry> history,
            Page<WorkOrder> orders,
            Listing<Due> due,
            Instant now) {
        public boolean rated() {
            return Scale.isTelling(asset.reliability(), asset.minReliability());
        }

        public boolean weighted() {
            return asset.weight() != 1;
        }

        /** Like {@code 3 days ago}. */
        public String ago(Instant then) {
            long hours = Math.max(0, Duration.between(then, now).toHours());
            return hours == 0
                    ? "within the hour"
                    : (hours < 48 ? Words.counted(hours, "hour") : Words.counted(hours / 24, "day")) + " ago";
        }
    }

    /** {@code above} are the blocks that hold the one drawn, outermost first. */
    record Drawing(List<BlockDiagram.Node> above, BlockDiagram.Node top, Listing.Pager blocks) {}

    /** A step of the history, with the effects that are worth a line. */
    record Entry(Step step, List<Step.Effect> noted, int others) {
        static Entry of(Step step) {
            List<Step.Effect> noted = step.components().stream()
                    .filter(effect -> step.components().size() == 1 || isNews(effect))
                    .limit(MOST_NOTED)
                    .toList();
            return new Entry(step, noted, step.components().size() - noted.size());
        }

        public String label() {
            return step.kind() == Step.Kind.INSPECTION && !step.meters().isEmpty()
                    ? "Reading"
                    : Words.label(step.kind());
        }

        /** Where to post to take it back, if a person can. A task is reopened on its own page. */
        public @Nullable String undo(String assetId) {
            Form link = new Form().set("id", assetId);
            return step.superseded()
                    ? null
                    : switch (step.kind()) {
                        case REPAIR -> link.set("repairId", step.id()).link(Links.HOME + "/asset/repair/delete");
                        case REMOVAL, FITTING ->
                            step.components().stream()
                                    .map(Step.Effect::serial)
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .map(serial -> link.set("serial", serial)
                                            .set("moveId", step.id())
                                            .link(Links.HOME + "/asset/move/delete"))
                                    .orElse(null);
                        case MISSION, INSPECTION ->
                            step.meters().stream()
                                            .anyMatch(meter -> meter.name().equals(ServiceReader.OWN_METER)
                                                    && !meter.flags().contains(Flag.DROPPED))
                                    ? link.set("missionId", step.id()).link(Links.HOME + "/asset/reading/strike")
                                    : null;
                        case REGISTRATION, CHECKPOINT, TASK, DEFECT -> null;
                    };
        }

        /** What a search looks in. */
        static String text(Step step) {
            return Stream.concat(
                            Stream.of(Words.label(step.kind()), step.id(), step.actor(), step.description()),
                            step.components().stream().flatMap(effect -> Stream.of(effect.id(), effect.action())))
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" "));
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
        visit.at(asset.depot());
        AssetType type = types.get(asset.type());
        Map<String, ComponentHealth> health = ComponentHealth.of(asset, type);

        String component = visit.query().text("component");
        return Reply.page(Templates.asset(new View(
                asset,
                !archive.stale(List.of(asset.id()), visit.now()).isEmpty(),
                type.componentsIn(type.structure()).isEmpty() ? null : draw(new BlockDiagram(type, health)),
                type.dependencies(),
                visit.listing(
                        "components",
                        COMPONENTS,
                        health.values().stream()
                                .sorted(ComponentHealth.WORST_FIRST)
                                .toList()),
                component,
                visit.searchable("history", STEPS, range -> assets.history(asset.id(), component, range), Entry::text)
                        .map(Entry::of),
                documents.workOrders(new WorkDocuments.Filter(null, asset.id(), null), new Page.Range(0, 5)),
                visit.listing("due", STEPS, asset.due()),
                visit.now())));
    }

    private Drawing draw(BlockDiagram diagram) {
        List<BlockDiagram.Node> trail = diagram.trail(visit.query().value("block"));
        BlockDiagram.Node top = trail.get(trail.size() - 1);
        return new Drawing(
                trail.subList(0, trail.size() - 1),
                top,
                visit.listing("diagram", BLOCKS, range -> diagram.open(top, range))
                        .pager());
    }
}
