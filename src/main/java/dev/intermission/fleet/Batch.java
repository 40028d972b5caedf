package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.format.ServiceRules;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.Times;
import dev.intermission.store.Verdict;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The judging of one batch of events, in memory. An event that is its asset's newest is folded onto the stored state.
 * A late one, a correction, or one whose reading refutes an earlier one rewrites the past, so its asset is folded again
 * from the checkpoint before it.
 */
final class Batch {
    private static final int MOST_NAMED = 20;
    private static final int MOST_METERS = 50;

    private final Map<String, TrackedAsset> assets;
    private final Map<String, AssetTypes.Compiled> types;
    private final Map<EventLog.Key, List<AssetEvent>> known;
    private final Map<String, AssetEvent.Position> horizons;
    private final LogbookEntries entries;
    private final List<AssetEvent> taken = new ArrayList<>();
    private final Set<String> rewritten = new HashSet<>();
    private final Map<String, Instant> changedFrom = new HashMap<>();
    private final List<Checkpoint> checkpoints = new ArrayList<>();

    Batch(
            Map<String, TrackedAsset> assets,
            Map<String, AssetTypes.Compiled> types,
            LogbookEntries entries,
            Map<EventLog.Key, List<AssetEvent>> known,
            Map<String, AssetEvent.Position> horizons) {
        this.assets = assets;
        this.types = types;
        this.entries = entries;
        this.known = known;
        this.horizons = horizons;
    }

    Verdict judge(AssetEvent event) {
        TrackedAsset asset = assets.get(event.assetId());
        if (asset == null) {
            return Verdict.refused("assetId", Names.unknown("asset", event.assetId()));
        }
        List<AssetEvent> revisions = known.computeIfAbsent(EventLog.Key.of(event), key -> new ArrayList<>(1));
        for (AssetEvent earlier : revisions) {
            if (earlier.revision() == event.revision()) {
                return repeatOf(earlier, event);
            }
        }
        List<Violation> unknown = event instanceof MissionReport report
                ? faultsIn(report, asset)
                : event instanceof Defect defect
                        ? unknownComponent(defect.component(), "component", asset).stream()
                                .toList()
                        : event instanceof UnitChange change
                                ? unknownComponent(change.component(), "component", asset).stream()
                                        .toList()
                                : List.of();
        if (!unknown.isEmpty()) {
            return Verdict.refused(unknown);
        }
        if (event instanceof Defect defect
                && defect.takesThePlaceOfAny(typeOf(asset).components())) {
            return Verdict.refused(
                    "defectId",
                    "the asset has a component %s, the name that this defect would go by; give that as its component, or use another id"
                            .formatted(Names.quote(defect.place())));
        }
        if (!event.position().follows(horizons.get(asset.id()))) {
            return Verdict.EXPIRED;
        }
        if (!revisions.isEmpty()
                || event instanceof Ruling
                || event instanceof UnitChange
                || !event.position().follows(asset.state().last())) {
            rewritten.add(asset.id());
        }
        revisions.add(event);
        revisions.forEach(this::noteChange);
        taken.add(event);
        return Verdict.TAKEN;
    }

    private static Verdict repeatOf(AssetEvent earlier, AssetEvent event) {
        if (event instanceof MissionReport report) {
            return report.agreesWith((MissionReport) earlier)
                    ? Verdict.REPEATED
                    : Verdict.refused(
                            "revision",
                            "revision %d of mission %s is on record with other content; send a higher revision to correct it"
                                    .formatted(report.revision(), Names.quote(report.missionId())));
        }
        if (event instanceof Defect defect && !event.equals(earlier)) {
            return Verdict.refused(
                    "revision",
                    "revision %d of defect %s is on record with other content; send a higher revision to correct it"
                            .formatted(defect.revision(), Names.quote(defect.defectId())));
        }
        return event.equals(earlier)
                ? Verdict.REPEATED
                : Verdict.refused("repairId", "a repair of that id is on record with other content; delete it first");
    }

    private List<Violation> faultsIn(MissionReport report, TrackedAsset asset) {
        List<Violation> faults = new ArrayList<>();
        for (int i = 0; i < report.components().size() && faults.size() < MOST_NAMED; i++) {
            MissionReport.Reading reading = report.components().get(i);
            if (!typeOf(asset).components().contains(reading.id())) {
                unknownComponent(reading.id(), "components[" + i + "].id", asset)
                        .ifPresent(faults::add);
            } else if (reading.remainingLife() != null) {
                String path = "components[" + i + "].remainingLife";
                ServiceRules.objectionToPrediction(typeOf(asset).type(), reading.id())
                        .ifPresent(why -> faults.add(new Violation(path, why)));
            }
        }
        if (!report.otherMeters().isEmpty()) {
            ServiceRules.misspeltMeter(
                            typeOf(asset).type(), report.otherMeters().keySet())
                    .ifPresent(why -> faults.add(new Violation("otherMeters", why)));
        }
        if (!report.otherMeters().isEmpty()
                && Stream.concat(asset.state().meters().keySet().stream(), report.otherMeters().keySet().stream())
                                .distinct()
                                .count()
                        > MOST_METERS) {
            faults.add(new Violation("otherMeters", "the asset would have more than " + MOST_METERS + " meters"));
        }
        return faults;
    }

    private Optional<Violation> unknownComponent(@Nullable String id, String path, TrackedAsset asset) {
        Set<String> components = typeOf(asset).components();
        return id == null || components.contains(id)
                ? Optional.empty()
                : Optional.of(new Violation(
                        path,
                        Names.unknown("component", id) + " in the asset type " + Names.quote(asset.type())
                                + Names.suggestion(id, components)));
    }

    private AssetTypes.Compiled typeOf(TrackedAsset asset) {
        return requireNonNull(types.get(asset.type()));
    }

    /** Takes note of an event that has left the history. */
    void strike(AssetEvent event) {
        rewritten.add(event.assetId());
        noteChange(event);
    }

    private void noteChange(AssetEvent event) {
        changedFrom.merge(event.assetId(), event.position().time(), Times::earlier);
    }

    /** By asset, the time of the earliest event that has come, gone or been corrected. */
    Map<String, Instant> changedFrom() {
        return changedFrom;
    }

    /** Those that {@link #advance} passed. */
    List<Checkpoint> checkpoints() {
        return checkpoints.stream()
                .filter(checkpoint -> !rewritten.contains(checkpoint.assetId()))
                .toList();
    }

    List<AssetEvent> taken() {
        return taken;
    }

    List<TrackedAsset> rewritten() {
        return rewritten.stream().map(assets::get).toList();
    }

    /** The new states of the assets whose past is as it was. Call it before {@link #rewritten}, to which it may add. */
    Collection<TrackedAsset> advance(Function<AssetEvent, @Nullable String> traces) {
        Map<String, TrackedAsset> advanced = new HashMap<>();
        taken.stream()
                .filter(event -> !rewritten.contains(event.assetId()))
                .sorted(Comparator.comparing(AssetEvent::position, AssetEvent.Position.ORDER))
                .forEach(event -> {
                    TrackedAsset asset =
                            advanced.getOrDefault(event.assetId(), requireNonNull(assets.get(event.assetId())));
                    Marks marks = new Marks(event.position().id());
                    TrackedAsset next = asset.with(asset.state().after(event, asset.registration(), marks));
                    if (marks.takeRefutation().isPresent()
                            || Departures.mayFollow(event, asset.state(), next.state())) {
                        rewritten.add(asset.id());
                    }
                    Checkpoint.before(event, asset.state()).ifPresent(checkpoints::add);
                    entries.note(asset, event, asset.state(), next.state());
                    advanced.put(
                            asset.id(), event instanceof MissionReport ? next.tracedBy(traces.apply(event)) : next);
                });
        advanced.keySet().removeAll(rewritten);
        return advanced.values();
    }

    /** Those that {@link #advance} found. */
    List<LogbookEntry> logbookEntries() {
        return entries.all().stream()
                .filter(entry -> !rewritten.contains(entry.assetId()))
                .toList();
    }
}
