package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.store.Page;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What falls due across the fleet. It is worked out afresh from the states, since time alone changes it. */
@Singleton
public final class DueList {
    private final Assets assets;
    private final AssetTypes types;
    private final DepotZones zones;
    private final Clock clock;

    DueList(Assets assets, AssetTypes types, DepotZones zones, Clock clock) {
        this.assets = assets;
        this.types = types;
        this.zones = zones;
        this.clock = clock;
    }

    /** Soonest first, with all that is overdue or that a next mission would pass. A null id or depot matches all. */
    public Page<Due> within(int days, @Nullable String assetId, @Nullable String depot, Page.Range range) {
        Instant now = clock.instant();
        Instant until = now.plus(Duration.ofDays(days));
        List<TrackedAsset> fleet = assets.inService(assetId == null ? null : List.of(assetId), depot);
        Map<String, AssetTypes.Compiled> compiled =
                types.compiled(fleet.stream().map(TrackedAsset::type).toList());
        Function<Asset, ZoneId> zone = zones.now();
        List<Due> due = new ArrayList<>();
        for (TrackedAsset asset : fleet) {
            AssetType type = requireNonNull(compiled.get(asset.type())).type();
            Deadlines deadlines = new Deadlines(asset, type, zone.apply(asset.registration()), now);
            for (Deadline deadline : deadlines.all()) {
                Due item = Due.of(asset, type, deadlines, deadline, now);
                if (item.overdue()
                        || deadlines.grounds(deadline)
                        || (item.dueAt() != null && !item.dueAt().isAfter(until))) {
                    due.add(item);
                }
            }
        }
        due.sort(Due.SOONEST_FIRST);
        return range.slice(due);
    }
}
