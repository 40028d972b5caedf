package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The derived state of each asset. Whoever changes an asset's history holds its row from here until the commit. */
@Singleton
final class States {
    /** So many histories are in memory at once. */
    static final int HISTORIES_AT_ONCE = 50;

    private final Database database;
    private final AssetTypes types;
    private final EventLog log;

    States(Database database, AssetTypes types, EventLog log) {
        this.database = database;
        this.types = types;
        this.log = log;
    }

    /** Locks in the order of the ids, so that two transactions never wait for each other. */
    Map<String, TrackedAsset> lock(Collection<String> ids) {
        Map<String, TrackedAsset> locked = new HashMap<>();
        database.list(
                        "select " + TrackedAsset.COLUMNS
                                + " from asset where id = any(?) order by id for no key update",
                        TrackedAsset::read,
                        Set.copyOf(ids))
                .forEach(asset -> locked.put(asset.id(), asset));
        return locked;
    }

    /** Works the states out afresh from the stored histories. */
    List<TrackedAsset> refolded(Collection<TrackedAsset> assets) {
        List<TrackedAsset> fresh = new ArrayList<>();
        for (List<TrackedAsset> chunk : Database.chunks(assets, HISTORIES_AT_ONCE)) {
            Map<String, Timeline> timelines =
                    log.timelines(chunk.stream().map(TrackedAsset::id).toList());
            for (TrackedAsset asset : chunk) {
                fresh.add(asset.with(requireNonNull(timelines.get(asset.id())).fold(asset.registration())));
            }
        }
        return fresh;
    }

    /** Stores states with their reliability, so that listing a fleet worst first computes nothing. */
    void save(Collection<TrackedAsset> assets) {
        if (assets.isEmpty()) {
            return;
        }
        Map<String, AssetTypes.Compiled> compiled =
                types.compiled(assets.stream().map(TrackedAsset::type).toList());
        database.bulk("""
                update asset set state = s.state, reliability = s.reliability, target = s.target, failed = s.failed,
                    last_report_at = s.last_report_at, last_mission_at = s.last_mission_at, traceparent = s.traceparent
                from unnest(?::text[], ?::text[], ?::float8[], ?::float8[], ?::int[], ?::timestamptz[],
                    ?::timestamptz[], ?::text[])
                    as s (id, state, reliability, target, failed, last_report_at, last_mission_at, traceparent)
                where asset.id = s.id""", assets, tracked -> {
            AssetTypes.Compiled type = requireNonNull(compiled.get(tracked.type()));
            Asset asset = tracked.asAsset(type.type());
            return new Object[] {
                asset.id(),
                Stored.write(tracked.state()),
                type.model().reliability(asset),
                asset.minReliability(),
                asset.components().stream()
                        .filter(state -> state.status() == ComponentState.Status.FAILED)
                        .count(),
                tracked.lastReportAt(),
                tracked.state().lastMissionAt(),
                tracked.traceparent()
            };
        });
    }
}
