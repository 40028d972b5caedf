package dev.intermission.fleet;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Database;
import dev.intermission.store.Parallel;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Verdict;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes events into the assets' histories, and keeps each state equal to the fold of its history. */
@Singleton
public final class History {
    private final Database database;
    private final AssetTypes types;
    private final States states;
    private final EventLog log;
    private final Checkpoints checkpoints;
    private final Logbook logbook;
    private final DepotZones zones;

    History(
            Database database,
            AssetTypes types,
            States states,
            EventLog log,
            Checkpoints checkpoints,
            Logbook logbook,
            DepotZones zones) {
        this.database = database;
        this.types = types;
        this.states = states;
        this.log = log;
        this.checkpoints = checkpoints;
        this.logbook = logbook;
        this.zones = zones;
    }

    /**
     * Records a batch in a fixed number of statements. One that is refused does not affect the others.
     *
     * @return a verdict for each event, in their order
     */
    public List<Verdict> record(List<? extends AssetEvent> events, String actor) {
        return record(events, actor, event -> null);
    }

    /** As {@link #record(List, String)}, and notes the trace that each asset's latest report arrived in. */
    public List<Verdict> record(
            List<? extends AssetEvent> events, String actor, Function<AssetEvent, @Nullable String> traces) {
        return amend(List.of(), events, actor, traces);
    }

    /** Strikes events from the history, as if they had never been recorded, and records others. */
    public void amend(List<? extends AssetEvent> struck, List<Repair> added, String actor) {
        amend(struck, added, actor, event -> null);
    }

    void workOutAgain(Collection<String> assetIds, Instant from) {
        Map<String, Instant> times = assetIds.stream().distinct().collect(Collectors.toMap(id -> id, id -> from));
        database.run(() -> states.refold(states.lock(assetIds).values(), times));
    }

    /** Records a person's word on a reading, in place of any earlier one. */
    public void rule(String assetId, String missionId, Counter counter, Ruling.Outcome verdict, String actor) {
        database.run(() -> {
            if (states.lock(List.of(assetId)).isEmpty()) {
                throw new UnknownException("asset", assetId);
            }
            MissionReport report =
                    (MissionReport) log.latest(new EventLog.Key(assetId, AssetEvent.Kind.REPORT, missionId))
                            .orElseThrow(() -> new InvalidInputException(
                                    "missionId", Names.unknown("report", missionId) + " in the history that is kept"));
            if (!report.reads(counter)) {
                throw new InvalidInputException(
                        counter.component() == null ? "meter" : "component",
                        "the report " + Names.quote(missionId) + " does not give " + counter.inWords());
            }
            int revision =
                    log.latest(new EventLog.Key(assetId, AssetEvent.Kind.RULING, Ruling.eventId(missionId, counter)))
                                    .map(AssetEvent::revision)
                                    .orElse(0)
                            + 1;
            record(
                            List.of(new Ruling(
                                    assetId,
                                    missionId,
                                    report.revision(),
                                    report.completedAt(),
                                    counter,
                                    verdict,
                                    revision)),
                            actor)
                    .get(0)
                    .throwIfRefused();
        });
    }

    /** The unplanned repair of that id. */
    public Optional<Repair> unplannedRepair(String assetId, String repairId) {
        return database.sql(
                        "select body from asset_event where asset_id = :asset and kind = 'repair' and event_id = :id")
                .bind("asset", assetId)
                .bind("id", Repair.eventId(Repair.Source.UNPLANNED, repairId))
                .first(Stored.row(Repair.class));
    }

    private List<Verdict> amend(
            List<? extends AssetEvent> struck,
            List<? extends AssetEvent> events,
            String actor,
            Function<AssetEvent, @Nullable String> traces) {
        if (struck.isEmpty() && events.isEmpty()) {
            return List.of();
        }
        return database.transaction(() -> {
            Supplier<Map<String, TrackedAsset>> locked = states.locking(Stream.concat(struck.stream(), events.stream())
                    .map(AssetEvent::assetId)
                    .toList());
            List<AssetEvent> gone =
                    log.delete(struck.stream().map(EventLog.Key::of).toList());
            Map<EventLog.Key, List<AssetEvent>> known = log.revisions(events);
            Function<Asset, ZoneId> zone = zones.now();
            Map<String, TrackedAsset> assets = locked.get();
            Map<String, AssetTypes.Compiled> compiled = types.compiled(
                    assets.values().stream().map(TrackedAsset::type).toList());
            Batch batch = new Batch(
                    assets,
                    compiled,
                    new LogbookEntries(compiled, zone),
                    known,
                    log.horizons(lateAssets(events, assets)));
            gone.forEach(batch::strike);
            List<Verdict> verdicts = events.stream().map(batch::judge).toList();
            Supplier<List<States.Scored>> advanced =
                    Parallel.meanwhile(events.size(), () -> States.score(batch.advance(traces), compiled, zone));
            log.append(batch.taken(), actor);
            states.store(advanced.get());
            checkpoints.add(batch.checkpoints());
            logbook.add(batch.logbookEntries());
            states.refold(batch.rewritten(), batch.changedFrom());
            return verdicts;
        });
    }

    /** Only an event that is not its asset's newest can be older than the history that is kept. */
    private static Set<String> lateAssets(List<? extends AssetEvent> events, Map<String, TrackedAsset> assets) {
        Set<String> late = new HashSet<>();
        for (AssetEvent event : events) {
            TrackedAsset asset = assets.get(event.assetId());
            if (asset != null && !event.position().follows(asset.state().last())) {
                late.add(asset.id());
            }
        }
        return late;
    }
}
