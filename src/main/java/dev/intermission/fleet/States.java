package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The derived state of each asset. Whoever changes an asset's history holds its row from here until the commit. */
@Singleton
final class States {
    /** So many histories are in memory at once. */
    static final int HISTORIES_AT_ONCE = 50;

    /** Each round follows a unit through one more move. Only moves that go round in a circle at one instant would never end. */
    private static final int MOST_ROUNDS = 1_000;

    /** An asset with the figures that lists of the fleet sort and filter by. */
    private record Scored(
            TrackedAsset tracked,
            double reliability,
            double target,
            long failed,
            @Nullable Instant groundedFrom) {
        static Scored of(TrackedAsset tracked, AssetTypes.Compiled type, ZoneId zone) {
            Asset asset = tracked.asAsset(type.type());
            return new Scored(
                    tracked,
                    type.model().reliability(asset),
                    asset.minReliability(),
                    asset.components().stream()
                            .filter(state -> state.status() == ComponentState.Status.FAILED)
                            .count(),
                    Deadlines.groundedFrom(tracked, type.type(), zone).orElse(null));
        }
    }

    private static final Columns<Scored> COLUMNS = new Columns<Scored>()
            .text("id", row -> row.tracked().id())
            .text("state", row -> Stored.write(row.tracked().state()))
            .real("reliability", Scored::reliability)
            .real("target", Scored::target)
            .whole("failed", Scored::failed)
            .time("grounded_from", Scored::groundedFrom)
            .time("last_report_at", row -> row.tracked().lastReportAt())
            .time("last_mission_at", row -> row.tracked().state().lastMissionAt())
            .text("traceparent", row -> row.tracked().traceparent());

    private final Database database;
    private final AssetTypes types;
    private final EventLog log;
    private final Departures departures;
    private final DepotZones zones;

    States(Database database, AssetTypes types, EventLog log, Departures departures, DepotZones zones) {
        this.zones = zones;
        this.database = database;
        this.types = types;
        this.log = log;
        this.departures = departures;
    }

    /** Locks in the order of the ids, so that two transactions never wait for each other. */
    Map<String, TrackedAsset> lock(Collection<String> ids) {
        return database.sql("select " + TrackedAsset.COLUMNS
                        + " from asset where id = any(:ids) order by id for no key update")
                .bind("ids", Set.copyOf(ids))
                .byKey(TrackedAsset::read);
    }

    /** Works the states out afresh from the stored histories and stores them; then those of the assets that their units went to. */
    void refold(Collection<TrackedAsset> assets) {
        Collection<TrackedAsset> waiting = assets;
        for (int round = 0; round < MOST_ROUNDS && !waiting.isEmpty(); round++) {
            Set<String> receivers = new HashSet<>();
            Database.chunks(waiting, HISTORIES_AT_ONCE).forEach(chunk -> receivers.addAll(refoldAlone(chunk)));
            waiting = receivers.isEmpty() ? List.of() : lock(receivers).values();
        }
    }

    private Set<String> refoldAlone(List<TrackedAsset> assets) {
        Map<String, Timeline> timelines =
                log.timelines(assets.stream().map(TrackedAsset::id).toList());
        List<Departures.Departure> found = new ArrayList<>();
        save(assets.stream()
                .map(asset ->
                        asset.with(requireNonNull(timelines.get(asset.id())).walk((entry, marks, before, after) -> {
                            if (!entry.superseded()) {
                                Departures.of(entry.event(), before, after).forEach(found::add);
                            }
                        })))
                .toList());
        return departures.replace(timelines, found);
    }

    /** Stores states with their reliability, so that listing a fleet worst first computes nothing. */
    void save(Collection<TrackedAsset> assets) {
        if (assets.isEmpty()) {
            return;
        }
        Map<String, AssetTypes.Compiled> compiled =
                types.compiled(assets.stream().map(TrackedAsset::type).toList());
        Function<Asset, ZoneId> zone = zones.now();
        database.sql("""
                update asset set state = given.state, reliability = given.reliability, target = given.target,
                    failed = given.failed, last_report_at = given.last_report_at,
                    last_mission_at = given.last_mission_at, traceparent = given.traceparent,
                    grounded_from = given.grounded_from
                from <rows> where asset.id = given.id""")
                .update(
                        COLUMNS,
                        assets.stream()
                                .map(asset -> Scored.of(
                                        asset,
                                        requireNonNull(compiled.get(asset.type())),
                                        zone.apply(asset.registration())))
                                .toList());
    }
}
