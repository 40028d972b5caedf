package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The judging of one batch of events, in memory. An event that is its asset's newest is folded onto the stored state.
 * A late one or a correction rewrites the past, so its asset is folded again from the start.
 */
final class Batch {
    private static final int MOST_NAMED = 20;

    private final Map<String, TrackedAsset> assets;
    private final Map<String, AssetTypes.Compiled> types;
    private final Map<EventLog.Key, List<AssetEvent>> known;
    private final Map<String, AssetEvent.Position> horizons;
    private final List<AssetEvent> taken = new ArrayList<>();
    private final Set<String> rewritten = new HashSet<>();

    Batch(
            Map<String, TrackedAsset> assets,
            Map<String, AssetTypes.Compiled> types,
            Map<EventLog.Key, List<AssetEvent>> known,
            Map<String, AssetEvent.Position> horizons) {
        this.assets = assets;
        this.types = types;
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
        List<Violation> unknown = event instanceof MissionReport report ? unknownComponents(report, asset) : List.of();
        if (!unknown.isEmpty()) {
            return Verdict.refused(unknown);
        }
        if (!event.position().follows(horizons.get(asset.id()))) {
            return Verdict.EXPIRED;
        }
        if (!revisions.isEmpty() || !event.position().follows(asset.state().last())) {
            rewrite(asset.id());
        }
        revisions.add(event);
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
        return event.equals(earlier)
                ? Verdict.REPEATED
                : Verdict.refused("repairId", "a repair of that id is on record with other content; delete it first");
    }

    private List<Violation> unknownComponents(MissionReport report, TrackedAsset asset) {
        Set<String> components = requireNonNull(types.get(asset.type())).components();
        List<Violation> unknown = new ArrayList<>();
        for (int i = 0; i < report.components().size() && unknown.size() < MOST_NAMED; i++) {
            String id = report.components().get(i).id();
            if (!components.contains(id)) {
                unknown.add(new Violation(
                        "components[" + i + "].id",
                        Names.unknown("component", id) + " in the asset type " + Names.quote(asset.type())
                                + Names.suggestion(id, components)));
            }
        }
        return unknown;
    }

    void rewrite(String assetId) {
        rewritten.add(assetId);
    }

    List<AssetEvent> taken() {
        return taken;
    }

    List<TrackedAsset> rewritten() {
        return rewritten.stream().map(assets::get).toList();
    }

    /** The new states of the assets whose past is as it was. */
    Collection<TrackedAsset> advance(Function<AssetEvent, @Nullable String> traces) {
        Map<String, TrackedAsset> advanced = new HashMap<>();
        taken.stream()
                .filter(event -> !rewritten.contains(event.assetId()))
                .sorted(Comparator.comparing(AssetEvent::position, AssetEvent.Position.ORDER))
                .forEach(event -> {
                    TrackedAsset asset =
                            advanced.getOrDefault(event.assetId(), requireNonNull(assets.get(event.assetId())));
                    TrackedAsset next = asset.with(asset.state().after(event, asset.registration()));
                    advanced.put(
                            asset.id(), event instanceof MissionReport ? next.tracedBy(traces.apply(event)) : next);
                });
        return advanced.values();
    }
}
