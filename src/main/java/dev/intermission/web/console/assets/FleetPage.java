package dev.intermission.web.console.assets;

import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Due;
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
import org.jspecify.annotations.Nullable;

/** Every asset and what is wrong with it, worst first. */
@Path(Links.HOME)
public class FleetPage {
    private static final int ROWS = 50;

    /** {@code rated} is whether any that is listed has a lifetime or a target, without which reliability says nothing. */
    record View(
            Assets.Totals totals, Form filter, List<String> depots, Listing<Row> assets, Scale scale, boolean rated) {}

    record Row(AssetView asset, boolean stale) {
        public @Nullable Due next() {
            return asset.due().stream().findFirst().orElse(null);
        }
    }

    private final Visit visit;
    private final Assets assets;
    private final PlanArchive archive;

    FleetPage(Visit visit, Assets assets, PlanArchive archive) {
        this.visit = visit;
        this.assets = assets;
        this.archive = archive;
    }

    @GET
    @Path("fleet")
    public Response show() {
        Form query = visit.query();
        visit.at(query.text("depot"));
        Listing<AssetView> listed = visit.listing("page", ROWS, range -> assets.list(filter(query), range));
        Set<String> stale = Set.copyOf(
                archive.stale(listed.items().stream().map(AssetView::id).toList(), visit.now()));
        return Reply.page(Templates.fleet(new View(
                assets.totals(),
                query,
                assets.depots(),
                listed.map(asset -> new Row(asset, stale.contains(asset.id()))),
                Scale.ofReliabilities(listed.items().stream()
                        .flatMapToDouble(asset -> DoubleStream.of(asset.reliability(), asset.minReliability()))),
                listed.items().stream()
                        .anyMatch(asset -> Scale.isTelling(asset.reliability(), asset.minReliability())))));
    }

    private Assets.Filter filter(Form query) {
        return new Assets.Filter(
                visit.search(),
                null,
                query.text("depot"),
                query.has("underTarget"),
                query.has("retired"),
                Objects.requireNonNullElse(query.choice("order", Assets.Order.class), Assets.Order.MARGIN));
    }
}
