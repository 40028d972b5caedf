package dev.intermission.fleet;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an asset's events add up to. It is a pure fold over them in the order of their positions.
 *
 * @param components those left out are working and new
 * @param missions how many it has reported
 * @param last the position of the last event folded in
 */
record AssetState(
        Map<String, Wear> components,
        MissionReport.@Nullable NextMission nextMission,
        @Nullable Instant lastReportAt,
        @Nullable Instant lastMissionAt,
        long missions,
        AssetEvent.@Nullable Position last) {
    static final AssetState UNTOUCHED = new AssetState(Map.of(), null, null, null, 0, null);

    /** With the registered states as the starting point of each component that no event has touched. */
    AssetState startingFrom(List<ComponentState> registered) {
        Map<String, Wear> all = new LinkedHashMap<>(components);
        for (ComponentState state : registered) {
            Wear known = wear(state.id());
            if (known.registered()) {
                all.put(state.id(), Wear.of(state).afterUnreported(known.unreported()));
            }
        }
        return new AssetState(all, nextMission, lastReportAt, lastMissionAt, missions, last);
    }

    Wear wear(String component) {
        return components.getOrDefault(component, Wear.NEW);
    }

    double missionDuration(Asset registration) {
        return nextMission == null ? registration.missionDuration() : nextMission.duration();
    }

    double minReliability(Asset registration) {
        Double asked = nextMission == null ? null : nextMission.minReliability();
        return asked == null ? registration.minReliability() : asked;
    }

    AssetState after(AssetEvent event, Asset registration) {
        Map<String, Wear> next = new LinkedHashMap<>(components);
        if (event instanceof Repair repair) {
            next.put(repair.component(), wear(repair.component()).after(repair));
            return new AssetState(next, nextMission, lastReportAt, lastMissionAt, missions, repair.position());
        }
        MissionReport report = (MissionReport) event;
        double mission = report.inspection() ? 0 : missionDuration(registration);
        next.replaceAll((id, wear) -> wear.afterUnreported(mission));
        for (MissionReport.Reading reading : report.components()) {
            next.put(reading.id(), wear(reading.id()).after(reading, mission));
        }
        return new AssetState(
                next,
                nextMissionAfter(report),
                report.completedAt(),
                report.inspection() ? lastMissionAt : report.completedAt(),
                report.inspection() ? missions : missions + 1,
                report.position());
    }

    /** Its length and its target stand until a report changes them, but its start is that of one mission alone. */
    private MissionReport.@Nullable NextMission nextMissionAfter(MissionReport report) {
        if (report.nextMission() != null) {
            return report.nextMission();
        }
        return nextMission == null || report.inspection()
                ? nextMission
                : new MissionReport.NextMission(nextMission.duration(), nextMission.minReliability(), null);
    }
}
