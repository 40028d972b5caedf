package dev.intermission.studies;

import dev.intermission.breaks.BreakTerms;
import dev.intermission.breaks.DepotBays;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.store.Page;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The registered fleet as a forecast starts from it: as last reported, with all its people and all that is on the shelf.
 * Unlike a break's snapshot, it knows of no open task, booking or absence, since its break stands for every later one too.
 */
@Singleton
final class RegisteredFleet {
    record Start(Problem problem, Map<String, Integer> onOrder) {}

    private final Register register;
    private final AssetTypes types;
    private final Assets assets;
    private final Stock stock;

    RegisteredFleet(Register register, AssetTypes types, Assets assets, Stock stock) {
        this.register = register;
        this.types = types;
        this.assets = assets;
        this.stock = stock;
    }

    Start under(BreakTerms terms) {
        Map<String, AssetType> used = new TreeMap<>();
        List<Asset> states = assets.inService(terms.assets(), terms.depot()).stream()
                .map(asset -> asset.asAsset(used.computeIfAbsent(asset.type(), types::get)))
                .toList();
        List<Crew> crew = register.crew();
        refuseUnknown(
                "assets",
                "asset in service",
                terms.assets(),
                terms.assets() == null ? List.of() : assets.known(terms.assets()));
        refuseUnknown(
                "crew", "crew entry", terms.crew(), crew.stream().map(Crew::id).toList());
        if (states.isEmpty()) {
            throw new InvalidInputException(terms.depot() == null ? "" : "depot", "there is no asset to forecast");
        }
        List<Stock.PartView> shelves = stock.list(Page.Range.ALL).items();
        Map<String, Integer> onOrder = new HashMap<>();
        shelves.forEach(shelf -> onOrder.put(shelf.id(), count(shelf.onOrder() + shelf.inTransit())));
        Fleet fleet = DepotBays.of(new Fleet(
                List.copyOf(used.values()),
                shelves.stream().map(RegisteredFleet::part).toList(),
                crew.stream().filter(terms::invites).toList(),
                states,
                register.bays()));
        return new Start(new Problem(fleet, terms.explicit(terms.window())), onOrder);
    }

    private static void refuseUnknown(
            String field, String kind, @Nullable List<String> asked, Collection<String> known) {
        for (String id : asked == null ? List.<String>of() : asked) {
            if (!known.contains(id)) {
                throw new InvalidInputException(field, Names.unknown(kind, id));
            }
        }
    }

    private static Part part(Stock.PartView shelf) {
        Long onHand = shelf.stock();
        return new Part(
                shelf.id(),
                shelf.price(),
                onHand == null ? null : count(onHand),
                shelf.reconditioned(),
                shelf.reorderPoint(),
                shelf.orderQuantity());
    }

    private static int count(long units) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, units));
    }
}
