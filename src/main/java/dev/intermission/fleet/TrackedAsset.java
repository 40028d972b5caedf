package dev.intermission.fleet;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.UsualStay;
import dev.intermission.store.Stored;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An asset as it stands now: its registration and what has happened to it since. */
public final class TrackedAsset {
    static final String COLUMNS =
            "id, type_id, depot, mission_duration, min_reliability, weight, lost_mission_cost, missions_left,"
                    + " arrives, leaves, usual_stay, missions_before, retired, state, traceparent";

    private final Asset registration;
    private final long missionsBefore;
    private final boolean retired;
    private final AssetState state;
    private final @Nullable String traceparent;

    private TrackedAsset(
            Asset registration, long missionsBefore, boolean retired, AssetState state, @Nullable String traceparent) {
        this.registration = registration;
        this.missionsBefore = missionsBefore;
        this.retired = retired;
        this.state = state;
        this.traceparent = traceparent;
    }

    static TrackedAsset read(ResultSet row) throws SQLException {
        String usualStay = row.getString("usual_stay");
        Asset registration = new Asset(
                row.getString("id"),
                row.getString("type_id"),
                row.getDouble("mission_duration"),
                row.getDouble("min_reliability"),
                row.getDouble("weight"),
                List.of(),
                row.getString("depot"),
                row.getObject("lost_mission_cost", Double.class),
                row.getObject("missions_left", Integer.class),
                row.getDouble("arrives"),
                row.getObject("leaves", Double.class),
                usualStay == null ? null : Stored.read(usualStay, UsualStay.class));
        return new TrackedAsset(
                registration,
                row.getLong("missions_before"),
                row.getBoolean("retired"),
                Stored.read(row.getString("state"), AssetState.class),
                row.getString("traceparent"));
    }

    public String id() {
        return registration.id();
    }

    public String type() {
        return registration.type();
    }

    public boolean retired() {
        return retired;
    }

    public @Nullable Instant lastReportAt() {
        return state.lastReportAt();
    }

    public @Nullable Instant lastMissionAt() {
        return state.lastMissionAt();
    }

    /** When its next mission starts, if a report has said. */
    public @Nullable Instant nextMissionAt() {
        return state.nextMission() == null ? null : state.nextMission().startsAt();
    }

    /** The trace that its latest report arrived in. */
    public @Nullable String traceparent() {
        return traceparent;
    }

    /** As the planner sees it, with every component listed at its effective age. */
    public Asset asAsset(AssetType type) {
        List<ComponentState> states = new ArrayList<>(type.components().size());
        for (Component component : type.components()) {
            states.add(state.wear(component.id()).asState(component));
        }
        return new Asset(
                id(),
                type(),
                state.missionDuration(registration),
                state.minReliability(registration),
                registration.weight(),
                states,
                registration.depot(),
                registration.lostMissionCost(),
                missionsLeft(),
                registration.arrives(),
                registration.leaves(),
                registration.usualStay());
    }

    /** Each mission since the figure was registered takes one off. While the asset is in service, it has one more to fly. */
    private @Nullable Integer missionsLeft() {
        Integer registered = registration.missionsLeft();
        long flown = Math.max(0, state.missions() - missionsBefore);
        return registered == null ? null : (int) Math.max(1, registered - flown);
    }

    /** As it would be after work that is still to come. */
    public TrackedAsset after(Repair expected) {
        return with(state.after(expected, registration));
    }

    /** Whether this was the last work on its component, and no report since has found the component otherwise. */
    public boolean standsAsLeftBy(Repair repair) {
        Wear.Work last = state.wear(repair.component()).lastWork();
        return last != null && last.eventId().equals(repair.position().id());
    }

    /** Whether the reading shows its component as it was just before the last work, as if that had not been done. */
    public boolean showsWorkUndone(MissionReport.Reading reading) {
        Wear wear = state.wear(reading.id());
        Wear.Work last = wear.lastWork();
        return last != null && last.before().agreesWith(reading) && !wear.agreesWith(reading);
    }

    /** Whether the component is due for replacement, or was registered with required work that is still to be done. */
    public boolean requiresWork(Component component) {
        return isDue(component)
                || !state.wear(component.id())
                        .asState(component)
                        .requiredActions()
                        .isEmpty();
    }

    /** Whether the next mission would take the component past its age limit or its next block replacement. */
    public boolean isDue(Component component) {
        return state.wear(component.id()).isDue(component, state.missionDuration(registration));
    }

    /** As it was registered, without its components. */
    public Asset registration() {
        return registration;
    }

    AssetState state() {
        return state;
    }

    TrackedAsset with(AssetState other) {
        return new TrackedAsset(registration, missionsBefore, retired, other, traceparent);
    }

    TrackedAsset tracedBy(@Nullable String other) {
        return new TrackedAsset(registration, missionsBefore, retired, state, other);
    }
}
