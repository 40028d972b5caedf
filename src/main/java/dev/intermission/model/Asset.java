package dev.intermission.model;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One aircraft, ship, truck or line, as it stands at the break.
 *
 * @param components those left out are working and new
 * @param depot where it is based; the planner does not read it
 * @param lostMissionCost in place of its type's
 * @param missionsLeft before it is retired, the next one included; null where there is no end in sight
 * @param arrives the hour of the break from which it is in
 * @param leaves the hour at which it goes out, which no extension moves; null where it stays to the end
 * @param usualStay in place of those two. The planner does not read it: see {@link #inBreak}.
 * @param name what people call it. It may change, and the id never does.
 * @param missionEstimated the mission's length comes from recent use, and is not given
 * @param meter its own running total, such as its odometer. The planner reads neither this nor what follows.
 * @param statesAt when the components and the meters were as given; null puts that before all its history
 */
public record Asset(
        String id,
        String type,
        double missionDuration,
        double minReliability,
        double weight,
        List<ComponentState> components,
        @Nullable String depot,
        @Nullable Double lostMissionCost,
        @Nullable Integer missionsLeft,
        double arrives,
        @Nullable Double leaves,
        @Nullable UsualStay usualStay,
        @Nullable String name,
        boolean missionEstimated,
        @Nullable Double meter,
        Map<String, Double> otherMeters,
        @Nullable Instant statesAt,
        List<ServiceRecord> services) {

    public Asset {
        components = List.copyOf(components);
        otherMeters = Collections.unmodifiableMap(new LinkedHashMap<>(otherMeters));
        services = List.copyOf(services);
    }

    public Asset(
            String id,
            String type,
            double missionDuration,
            double minReliability,
            double weight,
            List<ComponentState> components,
            @Nullable String depot,
            @Nullable Double lostMissionCost,
            @Nullable Integer missionsLeft,
            double arrives,
            @Nullable Double leaves) {
        this(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                lostMissionCost,
                missionsLeft,
                arrives,
                leaves,
                null,
                null,
                false,
                null,
                Map.of(),
                null,
                List.of());
    }

    public Asset(
            String id,
            String type,
            double missionDuration,
            double minReliability,
            double weight,
            List<ComponentState> components,
            @Nullable String depot) {
        this(id, type, missionDuration, minReliability, weight, components, depot, null, null, 0, null);
    }

    /** What a mission that it aborts or cannot start costs: its own figure, else its type's. */
    public double lostMissionCostIn(AssetType assetType) {
        return lostMissionCost == null ? assetType.lostMissionCost() : lostMissionCost;
    }

    /** The state of each of the type's components, in the type's order. */
    public List<ComponentState> statesIn(AssetType assetType) {
        Map<String, ComponentState> listed = new HashMap<>();
        components.forEach(state -> listed.put(state.id(), state));
        List<ComponentState> states = new ArrayList<>(assetType.components().size());
        for (Component component : assetType.components()) {
            ComponentState state = listed.get(component.id());
            states.add(state == null ? ComponentState.asNew(component.id()) : state);
        }
        return states;
    }

    public Asset withComponents(List<ComponentState> states) {
        return new Asset(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                states,
                depot,
                lostMissionCost,
                missionsLeft,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }

    /** The asset with another next mission, and the target for it. */
    public Asset withMission(double duration, double target) {
        return new Asset(
                id,
                type,
                duration,
                target,
                weight,
                components,
                depot,
                lostMissionCost,
                missionsLeft,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }

    public Asset withLostMissionCost(@Nullable Double other) {
        return new Asset(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                other,
                missionsLeft,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }

    public Asset withMissionsLeft(@Nullable Integer other) {
        return new Asset(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                lostMissionCost,
                other,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }

    /** With another's word on how it stood: its components, its meters and its service book. */
    public Asset withStatesOf(Asset other) {
        return withComponents(other.components)
                .withStates(other.statesAt, other.meter, other.otherMeters, other.services);
    }

    /** With how it stood at a time, or with none before all its history. */
    public Asset withStates(
            @Nullable Instant at, @Nullable Double reading, Map<String, Double> others, List<ServiceRecord> book) {
        return new Asset(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                lostMissionCost,
                missionsLeft,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                reading,
                others,
                at,
                book);
    }

    /** Whether it says anything of how it stood. */
    public boolean givesStates() {
        return !components.isEmpty() || meter != null || !otherMeters.isEmpty() || !services.isEmpty();
    }

    public Asset withType(String other) {
        return new Asset(
                id,
                other,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                lostMissionCost,
                missionsLeft,
                arrives,
                leaves,
                usualStay,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }

    /** With the stay that its usual times give a break. */
    public Asset inBreak(Instant start, double hours) {
        if (usualStay == null) {
            return this;
        }
        UsualStay.Stay stay = usualStay.during(start, hours);
        return withStay(stay.from(), stay.until());
    }

    /** The stay takes the place of any usual times. */
    public Asset withStay(double from, @Nullable Double until) {
        return new Asset(
                id,
                type,
                missionDuration,
                minReliability,
                weight,
                components,
                depot,
                lostMissionCost,
                missionsLeft,
                from,
                until,
                null,
                name,
                missionEstimated,
                meter,
                otherMeters,
                statesAt,
                services);
    }
}
