package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.format.Names;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;

/** Finds the asset that a form is about. Where the address names none that is known, it asks first. */
@Singleton
final class WhichAsset {
    record View(String title, Form form) {}

    private final Visit visit;
    private final Assets assets;

    WhichAsset(Visit visit, Assets assets) {
        this.visit = visit;
        this.assets = assets;
    }

    Response then(String title, Function<AssetView, Response> page) {
        Form query = visit.query();
        if (query.has("id")) {
            for (String id : List.of(visit.id(), query.assetId(visit.id()))) {
                if (!assets.withIds(List.of(id)).isEmpty()) {
                    AssetView asset = assets.get(id);
                    visit.at(asset.depot());
                    return page.apply(asset);
                }
            }
            query.reject("id", Names.unknown("asset", visit.id(), visit.assetNames()));
        }
        return Reply.page(query, Templates.whichAsset(new View(title, query)));
    }
}
