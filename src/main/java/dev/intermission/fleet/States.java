package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Parallel;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The derived state of each asset. Whoever changes an asset's history holds its row from here until the commit. */
@Singleton
final class States {
    /** So many histories are in memory at once. */
    static final int HISTORIES_AT_ONCE = 50;

    /** Each round follows a unit through one more move. Only moves that go round in a circle at one instant would never end. */
    private static final int MOST_ROUNDS = 1_000;

    /** An asset with the figures that lists of the fleet sort and filter by, and its state as JSON. */
    record Scored(
            TrackedAsset tracked,
            String state,
            double reliability,
            double target,
            long failed,
            @Nullable Instant groundedFrom) {
        static Scored of(TrackedAsset tracked, AssetTypes.Compiled type, ZoneId zone) {
            Asset asset = tracked.asAsset(type.type());
            return new Scored(
                    tracked,
                    Stored.write(tracked.state()),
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
            .text("state", Scored::state)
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
    private final Checkpoints checkpoints;
    private final Logbook logbook;
    private final DepotZones zones;

    States(
            Database database,
            AssetTypes types,
            EventLog log,
            Departures departures,
            Checkpoints checkpoints,
            Logbook logbook,
            DepotZones zones) {
        this.checkpoints = checkpoints;
        this.logbook = logbook;
        this.zones = zones;
        this.database = database;
        this.types = types;
        this.log = log;
        this.departures = departures;
    }

    /** Locks in the order of the ids, so that two transactions never wait for each other. */
    Map<String, TrackedAsset> lock(Collection<String> ids) {
        return locking(ids).get();
    }

    /** Locks them, and reads nothing. */
    void hold(Collection<String> ids) {
        database.sql("select from asset where id = any(:ids) order by id for no key update")
                .bind("ids", ids)
                .findsAny();
    }

    /** Locks now, and gives the assets once they are asked for. */
    Supplier<Map<String, TrackedAsset>> locking(Collection<String> ids) {
        Supplier<List<TrackedAsset>> rows = TrackedAsset.readAll(database.sql("select " + TrackedAsset.COLUMNS
                        + " from asset where id = any(:ids) order by id for no key update")
                .bind("ids", Set.copyOf(ids)));
        return () -> rows.get().stream().collect(Collectors.toMap(TrackedAsset::id, asset -> asset));
    }

    /** Works the states out afresh from the whole of their histories. */
    void refold(Collection<TrackedAsset> assets) {
        refold(assets, Map.of());
    }

    /**
     * Works the states out again and stores them; then those of the assets that their units went to.
     *
     * @param changedFrom for each asset, the time before which its history is as it was. With none, all of it is folded.
     */
    void refold(Collection<TrackedAsset> assets, Map<String, Instant> changedFrom) {
        Collection<TrackedAsset> waiting = assets;
        Map<String, Instant> times = changedFrom;
        for (int round = 0; round < MOST_ROUNDS && !waiting.isEmpty(); round++) {
            Map<String, Instant> receivers = new HashMap<>();
            for (List<TrackedAsset> chunk : Database.chunks(waiting, HISTORIES_AT_ONCE)) {
                refoldAlone(chunk, times).forEach((id, time) -> receivers.merge(id, time, Times::earlier));
            }
            times = receivers;
            waiting = receivers.isEmpty() ? List.of() : lock(receivers.keySet()).values();
        }
    }

    private Map<String, Instant> refoldAlone(List<TrackedAsset> assets, Map<String, Instant> changedFrom) {
        Map<String, AssetTypes.Compiled> compiled =
                types.compiled(assets.stream().map(TrackedAsset::type).toList());
        Function<Asset, ZoneId> zone = zones.now();
        Refolding done = new Refolding(new LogbookEntries(compiled, zone));
        Map<String, TrackedAsset> byId = assets.stream().collect(Collectors.toMap(TrackedAsset::id, asset -> asset));
        readHistories(
                assets.stream().map(TrackedAsset::id).toList(),
                changedFrom,
                (id, timeline) -> done.fold(requireNonNull(byId.get(id)), requireNonNull(timeline)));
        store(score(done.assets, compiled, zone));
        checkpoints.replace(done.timelines.values(), done.checkpoints);
        logbook.replace(done.timelines.values(), done.entries.all());
        return departures.replace(done.timelines, done.departures);
    }

    /**
     * Hands over each history from the checkpoint before its change, and from earlier ones while the fold throws {@link
     * Timeline.StartsTooLate}. An asset that is not stored has none.
     */
    void readHistories(
            List<String> ids, Map<String, Instant> changedFrom, BiConsumer<String, @Nullable Timeline> fold) {
        List<String> waiting = ids;
        for (int passedOver = 0; !waiting.isEmpty(); passedOver = 2 * passedOver + 1) {
            Map<String, Instant> times = waiting.stream()
                    .filter(changedFrom::containsKey)
                    .collect(Collectors.toMap(id -> id, changedFrom::get));
            Map<String, Timeline> timelines = log.timelines(waiting, checkpoints.upTo(times, passedOver), null);
            List<String> tooLate = new ArrayList<>();
            for (String id : waiting) {
                try {
                    fold.accept(id, timelines.get(id));
                } catch (Timeline.StartsTooLate e) {
                    tooLate.add(id);
                }
            }
            waiting = tooLate;
        }
    }

    /** All that the folds of some histories give. */
    private static final class Refolding implements Timeline.Visitor {
        final List<TrackedAsset> assets = new ArrayList<>();
        final Map<String, Timeline> timelines = new HashMap<>();
        final List<Checkpoint> checkpoints = new ArrayList<>();
        final List<Departures.Departure> departures = new ArrayList<>();

        final LogbookEntries entries;

        Refolding(LogbookEntries entries) {
            this.entries = entries;
        }

        void fold(TrackedAsset asset, Timeline timeline) {
            assets.add(asset.with(entries.walk(asset, timeline, this)));
            timelines.put(asset.id(), timeline);
        }

        @Override
        public void checkpoint(Checkpoint checkpoint) {
            checkpoints.add(checkpoint);
        }

        @Override
        public void entry(Timeline.Entry entry, Marks marks, AssetState before, AssetState after) {
            if (!entry.superseded()) {
                Departures.of(entry.event(), before, after).forEach(departures::add);
            }
        }
    }

    /** Works out again the figures of assets whose type has changed. */
    void rescore(Collection<String> ids) {
        for (List<String> chunk : Database.chunks(ids, 1_000)) {
            save(lock(chunk).values());
        }
    }

    /** Stores states with their reliability, so that listing a fleet worst first computes nothing. */
    void save(Collection<TrackedAsset> assets) {
        if (!assets.isEmpty()) {
            store(score(
                    assets,
                    types.compiled(assets.stream().map(TrackedAsset::type).toList()),
                    zones.now()));
        }
    }

    /** Asks nothing of the database. */
    static List<Scored> score(
            Collection<TrackedAsset> assets, Map<String, AssetTypes.Compiled> types, Function<Asset, ZoneId> zones) {
        return Parallel.map(
                assets,
                asset -> Scored.of(asset, requireNonNull(types.get(asset.type())), zones.apply(asset.registration())));
    }

    void store(List<Scored> assets) {
        database.sql("""
                update asset set state = given.state, reliability = given.reliability, target = given.target,
                    failed = given.failed, last_report_at = given.last_report_at,
                    last_mission_at = given.last_mission_at, traceparent = given.traceparent,
                    grounded_from = given.grounded_from
                from <rows> where asset.id = given.id""").update(COLUMNS, assets);
    }
}
