package dev.intermission.fleet;

import dev.intermission.model.Asset;
import dev.intermission.model.Fleet;
import dev.intermission.store.Database;
import dev.intermission.store.Verdict;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;

/** Starts drafts of the fleet, and stores what they change, a few assets at a time. */
@Singleton
public final class FleetDrafts {
    private final Database database;
    private final Register register;
    private final AssetTypes types;
    private final Assets assets;
    private final History history;
    private final EventLog log;
    private final States states;
    private final DepotZones zones;
    private final Clock clock;

    FleetDrafts(
            Database database,
            Register register,
            AssetTypes types,
            Assets assets,
            History history,
            EventLog log,
            States states,
            DepotZones zones,
            Clock clock) {
        this.database = database;
        this.register = register;
        this.types = types;
        this.assets = assets;
        this.history = history;
        this.log = log;
        this.states = states;
        this.zones = zones;
        this.clock = clock;
    }

    public FleetDraft start() {
        return new FleetDraft(register, types, assets, log, states, zones.now(), clock.instant());
    }

    /** Stores {@link FleetDraft#changedEntries}. The assets of a changed type follow, with {@link FleetDraft#changedAssets}. */
    public void storeEntries(Fleet entries, String actor) {
        if (!entries.equals(Fleet.EMPTY)) {
            register.putWithoutScoring(entries, actor);
        }
    }

    /**
     * Stores them all, or throws if the fleet has since changed so that one is refused. If any has a registration, call it
     * under {@link Database#exclusively}.
     */
    public void storeAssets(List<AssetChange> changes, String actor) {
        if (changes.isEmpty()) {
            return;
        }
        database.run(() -> {
            // All at once and in order, as a batch of reports locks them, or the two could deadlock.
            states.hold(changes.stream().map(AssetChange::id).toList());
            for (int round = 0; !registrations(changes, round).isEmpty(); round++) {
                register.put(new Fleet(List.of(), List.of(), List.of(), registrations(changes, round)), actor);
            }
            history.record(changes.stream().flatMap(FleetDrafts::events).toList(), actor)
                    .forEach(Verdict::throwIfRefused);
            states.rescore(changes.stream()
                    .filter(change -> change.registrations().isEmpty()
                            && events(change).findAny().isEmpty())
                    .map(AssetChange::id)
                    .toList());
        });
    }

    private static List<Asset> registrations(List<AssetChange> changes, int round) {
        return changes.stream()
                .flatMap(change -> change.registrations().stream().skip(round).limit(1))
                .toList();
    }

    private static Stream<AssetEvent> events(AssetChange change) {
        return Stream.concat(change.reports().stream(), change.repairs().stream());
    }
}
