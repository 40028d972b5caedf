package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.ServiceReader;
import dev.intermission.format.ServiceRules;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.UsualStay;
import dev.intermission.store.Database;
import dev.intermission.store.Parallel;
import dev.intermission.store.Sql;
import dev.intermission.store.Stored;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An asset as it stands now: its registration and what has happened to it since. */
public final class TrackedAsset {
    static final String COLUMNS =
            "id, type_id, depot, mission_duration, min_reliability, weight, lost_mission_cost, missions_left,"
                    + " arrives, leaves, usual_stay, missions_before, retired, state, traceparent, name, mission_estimated, known_since";

    private final Asset registration;
    private final long missionsBefore;
    private final Instant knownSince;
    private final boolean retired;
    private final AssetState state;
    private final @Nullable String traceparent;

    private TrackedAsset(
            Asset registration,
            long missionsBefore,
            Instant knownSince,
            boolean retired,
            AssetState state,
            @Nullable String traceparent) {
        this.knownSince = knownSince;
        this.registration = registration;
        this.missionsBefore = missionsBefore;
        this.retired = retired;
        this.state = state;
        this.traceparent = traceparent;
    }

    /** Once it has been registered so, and before its history is folded again. */
    static TrackedAsset registered(Asset given, @Nullable TrackedAsset before, Instant now) {
        Instant knownSince = given.statesAt() != null ? given.statesAt() : before == null ? now : before.knownSince;
        return new TrackedAsset(
                given.withComponents(List.of()).withStates(null, null, Map.of(), List.of()),
                before == null ? 0 : before.missionsBefore,
                knownSince,
                false,
                before == null ? AssetState.UNTOUCHED : before.state,
                null);
    }

    static TrackedAsset read(ResultSet row) throws SQLException {
        return Unparsed.read(row).parse();
    }

    /** Runs a query for {@link #COLUMNS} now. The caller may go on to its next while the rows are parsed. */
    static Supplier<List<TrackedAsset>> readAll(Sql query) {
        List<Unparsed> rows = query.list(Unparsed::read);
        return Parallel.meanwhile(rows.size(), () -> Parallel.map(rows, Unparsed::parse));
    }

    /** A row whose state, the costly part, is still JSON. */
    private record Unparsed(
            Asset registration,
            long missionsBefore,
            Instant knownSince,
            boolean retired,
            String state,
            @Nullable String traceparent) {
        static Unparsed read(ResultSet row) throws SQLException {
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
                    usualStay == null ? null : Stored.read(usualStay, UsualStay.class),
                    row.getString("name"),
                    row.getBoolean("mission_estimated"),
                    null,
                    Map.of(),
                    null,
                    List.of());
            return new Unparsed(
                    registration,
                    row.getLong("missions_before"),
                    requireNonNull(Database.instant(row, "known_since")),
                    row.getBoolean("retired"),
                    row.getString("state"),
                    row.getString("traceparent"));
        }

        TrackedAsset parse() {
            return new TrackedAsset(
                    registration,
                    missionsBefore,
                    knownSince,
                    retired,
                    Stored.read(state, AssetState.class),
                    traceparent);
        }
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
        return asAsset(type, state.missionDuration(registration));
    }

    /** Likewise, for a next mission of this length. */
    public Asset asAsset(AssetType type, double mission) {
        List<ComponentState> states = new ArrayList<>(type.components().size());
        for (Component component : type.components()) {
            ComponentState seen = state.wear(component.id()).asState(component, mission);
            // Its type may have changed since the prediction was taken.
            boolean stands = seen.remainingLife() == null
                    || ServiceRules.objectionToPrediction(type, component.id()).isEmpty();
            states.add(stands ? seen : seen.withRemainingLife(null));
        }
        return new Asset(
                id(),
                type(),
                mission,
                state.minReliability(registration),
                registration.weight(),
                states,
                registration.depot(),
                registration.lostMissionCost(),
                missionsLeft(),
                registration.arrives(),
                registration.leaves(),
                registration.usualStay(),
                registration.name(),
                estimatesMission(),
                null,
                Map.of(),
                null,
                List.of());
    }

    /** Each mission since the figure was registered takes one off. While the asset is in service, it has one more to fly. */
    private @Nullable Integer missionsLeft() {
        Integer registered = registration.missionsLeft();
        long flown = Math.max(0, state.missions() - missionsBefore);
        return registered == null ? null : (int) Math.max(1, registered - flown);
    }

    /** As it would be after work that is still to come. */
    public TrackedAsset after(Repair expected) {
        return with(state.after(expected, registration, new Marks(expected.repairId())));
    }

    public double missionDuration() {
        return state.missionDuration(registration);
    }

    /** Whether its next mission's length is taken from its recent use. */
    public boolean estimatesMission() {
        return state.estimatesMission(registration);
    }

    /** The date of its registered states, or else of its first registration. */
    public Instant knownSince() {
        return knownSince;
    }

    /** Whether nothing has happened to it since it was registered. */
    public boolean hasNoHistory() {
        AssetEvent.Position last = state.last();
        return last == null || (last.kind() == AssetEvent.Kind.REGISTRATION && lastReportAt() == null);
    }

    /** Whether the position has had no other unit since the asset became known. */
    public boolean hasItsFirstUnit(String component) {
        Wear wear = state.wear(component);
        Instant fitted = wear.fitted() == null ? null : wear.fitted().at();
        return wear.registered() || (wear.fittedAt() == 0 && (fitted == null || !fitted.isAfter(knownSince)));
    }

    /** The latest reading of its own meter. */
    public @Nullable Double meter() {
        return state.ownMeter().trustedReading();
    }

    public List<Doubt> doubts() {
        return state.doubts();
    }

    /** What work on a component or a service would rest on: its own readings, and those of the meters that age it. */
    public List<Doubt> doubtsAbout(String component, Set<String> metersOfLimits) {
        boolean metered = state.wear(component).metered() > 0;
        return doubts().stream()
                .filter(doubt -> component.equals(doubt.component())
                        || (doubt.meter() != null
                                && (metersOfLimits.contains(doubt.meter())
                                        || (metered && doubt.meter().equals(ServiceReader.OWN_METER)))))
                .toList();
    }

    /** Those that are open, oldest first. */
    public List<Defect> defects() {
        return state.defects();
    }

    /** All that can be worked on: its type's components and services, with a way to mend each open defect. */
    public AssetType workable(AssetType type) {
        AssetType all = type.withServicesAsComponents();
        Map<String, List<Defect>> open = defects().stream()
                .collect(Collectors.groupingBy(Defect::place, LinkedHashMap::new, Collectors.toList()));
        if (open.isEmpty()) {
            return all;
        }
        List<Component> components = new ArrayList<>();
        for (Component component : all.components()) {
            List<Defect> own = open.remove(component.id());
            components.add(
                    own == null || component.action(Defect.ACTION).isPresent() || !needsItsOwnAction(component, own)
                            ? component
                            : component.withActions(
                                    Stream.concat(component.actions().stream(), Stream.of(Defect.actionFor(own)))
                                            .toList()));
        }
        open.forEach((place, defects) ->
                components.add(new Component(place, Component.NO_LIFETIME, List.of(Defect.actionFor(defects)))));
        return all.withComponents(components);
    }

    /** A failed component is mended by its type's own repairs, unless it has none or the report says what the work takes. */
    private boolean needsItsOwnAction(Component component, List<Defect> defects) {
        return !state.wear(component.id()).failed()
                || defects.stream().noneMatch(Defect::grounding)
                || defects.stream().anyMatch(defect -> defect.hours() != null || defect.skill() != null)
                || component.actions().stream().noneMatch(action -> action.appliesTo(ComponentState.Status.FAILED));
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
                        .asState(component, 0)
                        .requiredActions()
                        .isEmpty();
    }

    /** Whether the next mission would take the component past its age limit or its next block replacement. */
    public boolean isDue(Component component) {
        return isDue(component, state.missionDuration(registration));
    }

    public boolean isDue(Component component, double mission) {
        return state.wear(component.id()).isDue(component, mission);
    }

    /** As it was registered, without its components, its meters and its service book. */
    public Asset registration() {
        return registration;
    }

    AssetState state() {
        return state;
    }

    TrackedAsset with(AssetState other) {
        return new TrackedAsset(registration, missionsBefore, knownSince, retired, other, traceparent);
    }

    TrackedAsset tracedBy(@Nullable String other) {
        return new TrackedAsset(registration, missionsBefore, knownSince, retired, state, other);
    }
}
