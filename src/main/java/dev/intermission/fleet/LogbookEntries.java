package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.ServiceReader;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Service;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.Condition;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the logbook's entries as histories are folded. Most events give none. */
final class LogbookEntries {
    /** The failed components of an asset of a type, by their places in it. */
    private record Failures(String type, BitSet components) {}

    private final Map<String, AssetTypes.Compiled> types;
    private final Function<Asset, ZoneId> zones;
    private final List<LogbookEntry> entries = new ArrayList<>();
    private final Map<Failures, Boolean> survivable = new HashMap<>();

    LogbookEntries(Map<String, AssetTypes.Compiled> types, Function<Asset, ZoneId> zones) {
        this.types = types;
        this.zones = zones;
    }

    List<LogbookEntry> all() {
        return entries;
    }

    /** Walks a history, and shows it to another visitor too. Returns the state at its end. */
    AssetState walk(TrackedAsset asset, Timeline timeline, Timeline.Visitor other) {
        AssetState end = timeline.walk(new Timeline.Visitor() {
            @Override
            public void registration(AssetState before, AssetState after) {
                noteStanding(asset, requireNonNull(timeline.registered().statesAt()), before, after, false);
                other.registration(before, after);
            }

            @Override
            public void checkpoint(Checkpoint checkpoint) {
                other.checkpoint(checkpoint);
            }

            @Override
            public void entry(Timeline.Entry entry, Marks marks, AssetState before, AssetState after) {
                if (!entry.superseded()) {
                    note(asset, entry.event(), before, after);
                }
                other.entry(entry, marks, before, after);
            }
        });
        if (timeline.from() == null && timeline.pruned().last() == null) {
            Instant opened = timeline.entries().stream()
                    .findFirst()
                    .map(first -> first.event().position().time().minusMillis(1))
                    .filter(asset.knownSince()::isAfter)
                    .orElse(asset.knownSince());
            noteStanding(asset, opened, AssetState.UNTOUCHED, timeline.start(), false);
        }
        return end;
    }

    /** An ordinary report costs one pass over the components, and writes nothing. */
    void note(TrackedAsset asset, AssetEvent event, AssetState before, AssetState after) {
        boolean changed = standingDiffers(before, after);
        if (event instanceof Repair repair) {
            entries.add(work(asset.with(before), repair));
        } else if (event instanceof Defect defect && !defect.withdrawn()) {
            add(
                    event,
                    defect.grounding() ? LogbookEntry.Kind.GROUNDING_DEFECT : LogbookEntry.Kind.DEFECT,
                    defect.component(),
                    defect.description(),
                    after);
        } else if (changed && event instanceof MissionReport) {
            after.components().keySet().stream()
                    .filter(component -> hasFailed(after, component) && !hasFailed(before, component))
                    .forEach(component -> add(event, LogbookEntry.Kind.FAILURE, component, null, after));
        }
        if (changed) {
            noteStanding(
                    asset,
                    event.position().time(),
                    before,
                    after,
                    event instanceof MissionReport report && !report.inspection());
        }
    }

    private void add(
            AssetEvent event,
            LogbookEntry.Kind kind,
            @Nullable String component,
            @Nullable String note,
            AssetState state) {
        entries.add(new LogbookEntry(
                event.assetId(),
                event.position().time(),
                kind,
                event.position().id(),
                component,
                null,
                state.ownMeter().trustedReading(),
                note,
                null));
    }

    /** A service that is done on the day that it falls due is on time, whatever the hour. */
    private LogbookEntry work(TrackedAsset before, Repair repair) {
        AssetType type = typeOf(before).type();
        Instant at = repair.occurredAt();
        Double lastRead = before.meter();
        Double given = repair.readings().get(ServiceReader.OWN_METER);
        Double meter = given == null ? lastRead : given;
        Service service = type.services().stream()
                .filter(each -> each.id().equals(repair.component()))
                .findFirst()
                .orElse(null);
        if (service == null) {
            return new LogbookEntry(
                    before.id(),
                    at,
                    LogbookEntry.Kind.REPAIR,
                    repair.position().id(),
                    repair.component(),
                    repair.action(),
                    meter,
                    null,
                    null);
        }
        ZoneId zone = zones.apply(before.registration());
        Deadline deadline = new Deadlines(before, type, zone, at).of(service);
        Map<String, Double> left = new HashMap<>(deadline.useLeft());
        if (given != null && lastRead != null) {
            left.computeIfPresent(ServiceReader.OWN_METER, (name, use) -> use - (given - lastRead));
        }
        boolean late = new Deadline(service.id(), left, deadline.date(), 0, false)
                .isOverdue(at.atZone(zone).truncatedTo(ChronoUnit.DAYS).toInstant());
        return new LogbookEntry(
                before.id(),
                at,
                LogbookEntry.Kind.SERVICE,
                repair.position().id(),
                service.id(),
                repair.action(),
                meter,
                null,
                (deadline.assumed() && !late) ? null : late);
    }

    private void noteStanding(TrackedAsset asset, Instant at, AssetState before, AssetState after, boolean flown) {
        if (!standingDiffers(before, after)) {
            return;
        }
        boolean wasUp = works(asset, before);
        boolean isUp = works(asset, after);
        // Up to up is noted only once nothing is failed: an earlier structure may have left the asset down.
        if (wasUp && isUp && !failed(asset, after).isEmpty()) {
            return;
        }
        LogbookEntry.Kind kind =
                isUp ? LogbookEntry.Kind.UP : flown && wasUp ? LogbookEntry.Kind.ABORTED : LogbookEntry.Kind.DOWN;
        entries.add(new LogbookEntry(asset.id(), at, kind, null, null, null, null, null, null));
    }

    private boolean works(TrackedAsset asset, AssetState state) {
        return !isGrounded(state)
                && survivable.computeIfAbsent(new Failures(asset.type(), failed(asset, state)), failures -> {
                    List<Condition> conditions = IntStream.range(
                                    0, typeOf(asset).type().components().size())
                            .mapToObj(i -> failures.components().get(i) ? Condition.FAILED : Condition.working(0))
                            .toList();
                    return Tolerance.works(typeOf(asset).model().reliability(conditions, 0));
                });
    }

    private BitSet failed(TrackedAsset asset, AssetState state) {
        List<Component> components = typeOf(asset).type().components();
        BitSet failed = new BitSet();
        for (int i = 0; i < components.size(); i++) {
            failed.set(i, hasFailed(state, components.get(i).id()));
        }
        return failed;
    }

    /** No event takes a component out of a state, so the later one names them all. */
    private static boolean standingDiffers(AssetState before, AssetState after) {
        for (Map.Entry<String, Wear> wear : after.components().entrySet()) {
            if (wear.getValue().failed() != hasFailed(before, wear.getKey())) {
                return true;
            }
        }
        return !before.defects().equals(after.defects()) && isGrounded(before) != isGrounded(after);
    }

    private static boolean hasFailed(AssetState state, String component) {
        return state.components().getOrDefault(component, Wear.NEW).failed();
    }

    private static boolean isGrounded(AssetState state) {
        return state.defects().stream().anyMatch(Defect::grounding);
    }

    private AssetTypes.Compiled typeOf(TrackedAsset asset) {
        return requireNonNull(types.get(asset.type()));
    }
}
