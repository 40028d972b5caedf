package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The state of an asset's meters and components at the end of a mission.
 *
 * @param inspection the asset did not fly: this is a look at it, which lapses no task
 * @param meter the asset's own running total. Its rise ages every working component that is given no age.
 * @param meterReplaced the reading is a new starting point, and adds no use
 */
public record MissionReport(
        String assetId,
        String missionId,
        int revision,
        Instant completedAt,
        List<Reading> components,
        @Nullable NextMission nextMission,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean inspection,
        @Nullable Double meter,
        @Json.Omissible Map<String, Double> otherMeters,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean meterReplaced)
        implements AssetEvent {
    /**
     * One component as it was found.
     *
     * @param status null leaves it as it was
     * @param age the use of the fitted unit since it was fitted
     * @param remainingLife a prediction, counted from the report
     */
    public record Reading(
            String id,
            ComponentState.@Nullable Status status,
            @Nullable Double age,
            @Nullable Lifetime remainingLife) {
        public static Reading of(ComponentState state) {
            return new Reading(state.id(), state.status(), state.age(), null);
        }
    }

    /**
     * What the asset is to do next.
     *
     * @param startsAt the asset's departure from a break that it is in then
     */
    public record NextMission(
            double duration,
            @Nullable Double minReliability,
            @Nullable Instant startsAt) {}

    public MissionReport {
        components = List.copyOf(components);
        otherMeters = otherMeters.isEmpty() ? Map.of() : new TreeMap<>(otherMeters);
    }

    /** One that reads no meter. */
    public MissionReport(
            String assetId,
            String missionId,
            int revision,
            Instant completedAt,
            List<Reading> components,
            @Nullable NextMission nextMission,
            boolean inspection) {
        this(assetId, missionId, revision, completedAt, components, nextMission, inspection, null, Map.of(), false);
    }

    public static MissionReport read(Field report, Instant now) {
        Set<String> listed = new HashSet<>();
        MissionReport read = new MissionReport(
                report.get("assetId").text(),
                report.get("missionId").text(),
                report.get("revision").or(1, revision -> revision.integer(1, Integer.MAX_VALUE)),
                Times.happened(report.get("completedAt"), now),
                report.get("components").listOrEmpty(component -> reading(component, listed)),
                report.get("nextMission")
                        .optional(next -> new NextMission(
                                next.get("duration").nonNegative(),
                                next.get("minReliability").optional(Field::fraction),
                                next.get("startsAt").optional(Times::read))),
                report.get("inspection").or(false, Field::bool),
                report.get("meter").optional(Field::nonNegative),
                ServiceReader.meters(report.get("otherMeters"), Field::nonNegative),
                report.get("meterReplaced").or(false, Field::bool));
        // Unknown fields are ignored, so a report that calls its meter something else would otherwise be taken in
        // silence.
        if (report.get("completedAt").isPresent()
                && !report.get("components").isPresent()
                && read.meters().isEmpty()
                && read.nextMission() == null) {
            report.get("components").reject("is missing, and so is meter; a report gives at least one of them");
        }
        if (read.meterReplaced() && read.meter() == null) {
            report.get("meter").reject("is missing; meterReplaced needs the new meter's reading");
        }
        return read;
    }

    private static Reading reading(Field component, Set<String> listed) {
        Field name = component.get("id");
        String id = name.text();
        if (!listed.add(id)) {
            name.reject(Names.quote(id) + " is listed twice");
        }
        Reading read = new Reading(
                id,
                component.get("status").optional(status -> status.choice(ComponentState.Status.class)),
                component.get("age").optional(Field::nonNegative),
                component.get("remainingLife").optional(ProblemReader::lifetime));
        if (read.status() == null && (read.age() != null || read.remainingLife() == null)) {
            component.get("status").choice(ComponentState.Status.class);
        }
        return read;
    }

    @Override
    public Position position() {
        return new Position(completedAt, Kind.REPORT, missionId);
    }

    /** Its own meter among the others. */
    Map<String, Double> meters() {
        if (meter == null) {
            return otherMeters;
        }
        Map<String, Double> all = new TreeMap<>(otherMeters);
        all.put(ServiceReader.OWN_METER, meter);
        return all;
    }

    boolean reads(Counter counter) {
        return counter.meter() != null
                ? meters().containsKey(counter.meter())
                : components.stream()
                        .anyMatch(reading -> reading.id().equals(counter.component()) && reading.age() != null);
    }

    /** Whether both say the same, in whatever order they list their components. */
    boolean agreesWith(MissionReport other) {
        return completedAt.equals(other.completedAt)
                && Objects.equals(nextMission, other.nextMission)
                && inspection == other.inspection
                && meters().equals(other.meters())
                && meterReplaced == other.meterReplaced
                && Set.copyOf(components).equals(Set.copyOf(other.components));
    }
}
