package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Fleet;
import dev.intermission.store.Times;
import dev.intermission.work.tasks.BayHold;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each asset the bays of its own depot. A problem has one entry for each kind, so where its assets use those of several
 * depots, each depot's become a kind named like {@code pit at north}, and a variant of the asset's type asks for that.
 */
public final class DepotBays {
    private record Need(String kind, @Nullable String depot) {}

    private final Map<Need, Bay> bays = new LinkedHashMap<>();

    private DepotBays() {}

    /** {@code fleet} has all the registered bays. Where a depot has none of a kind, the result has that kind with a count of 0. */
    public static Fleet of(Fleet fleet) {
        Map<String, AssetType> types =
                fleet.assetTypes().stream().collect(Collectors.toMap(AssetType::id, type -> type));
        Map<String, List<String>> kinds =
                fleet.assetTypes().stream().collect(Collectors.toMap(AssetType::id, DepotBays::kindsUsed));
        DepotBays depots = new DepotBays();
        for (Asset asset : fleet.assets()) {
            for (String kind : requireNonNull(kinds.get(asset.type()))) {
                depots.bays.computeIfAbsent(
                        new Need(kind, asset.depot()),
                        need -> Bay.serving(fleet.bays(), kind, need.depot())
                                .orElseGet(() -> new Bay(kind, 0, List.of(), null)));
            }
        }
        if (!depots.tellApart()) {
            return new Fleet(fleet.assetTypes(), fleet.parts(), fleet.crew(), fleet.assets(), depots.all());
        }
        TypeVariants variants = new TypeVariants(types.keySet());
        List<Asset> assets = new ArrayList<>();
        for (Asset asset : fleet.assets()) {
            AssetType type = requireNonNull(types.get(asset.type()));
            assets.add(asset.withType(variants.with(type, depots.componentsAt(asset.depot(), type))
                    .id()));
        }
        return new Fleet(variants.all(), fleet.parts(), fleet.crew(), assets, depots.all());
    }

    /** With the hours for which they are held, in a break that starts then. */
    static List<Bay> lessHeld(List<Bay> bays, List<BayHold> holds, Instant start) {
        return bays.stream()
                .map(bay -> bay.withTaken(Stream.concat(
                                bay.taken().stream(),
                                holds.stream()
                                        .filter(hold -> hold.key().equals(bay.key())
                                                && hold.number() <= bay.count()
                                                && hold.until().isAfter(start))
                                        .map(hold -> new Bay.Taken(
                                                hold.number(),
                                                Math.max(0, Times.hoursBetween(start, hold.from())),
                                                Times.hoursBetween(start, hold.until()))))
                        .toList()))
                .toList();
    }

    private static List<String> kindsUsed(AssetType type) {
        return type.components().stream()
                .flatMap(component -> component.actions().stream())
                .map(Action::bay)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Renames the bays whose kind comes from several depots, and says whether there were any. */
    private boolean tellApart() {
        Map<String, Long> entries = all().stream().collect(Collectors.groupingBy(Bay::id, Collectors.counting()));
        bays.replaceAll((need, bay) -> requireNonNull(entries.get(bay.id())) == 1
                ? bay
                : new Bay(bay.key(), bay.count(), bay.taken(), bay.depot()));
        return entries.values().stream().anyMatch(count -> count > 1);
    }

    private List<Component> componentsAt(@Nullable String depot, AssetType type) {
        return type.components().stream()
                .map(component -> component.withActions(component.actions().stream()
                        .map(action -> action.bay() == null
                                ? action
                                : action.withBay(requireNonNull(bays.get(new Need(action.bay(), depot)))
                                        .id()))
                        .toList()))
                .toList();
    }

    private List<Bay> all() {
        return bays.values().stream().distinct().toList();
    }
}
