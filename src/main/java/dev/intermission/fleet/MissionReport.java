package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.ComponentState;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of an asset's components at the end of a mission.
 *
 * @param inspection the asset did not fly: this is a look at it, which lapses no task
 */
public record MissionReport(
        String assetId,
        String missionId,
        int revision,
        Instant completedAt,
        List<Reading> components,
        @Nullable NextMission nextMission,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean inspection)
        implements AssetEvent {
    /**
     * One component as it was found.
     *
     * @param age the use of the fitted unit since it was fitted
     */
    public record Reading(String id, ComponentState.Status status, double age) {
        public static Reading of(ComponentState state) {
            return new Reading(state.id(), state.status(), state.age());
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
    }

    public static MissionReport read(Field report, Instant now) {
        Set<String> listed = new HashSet<>();
        return new MissionReport(
                report.get("assetId").text(),
                report.get("missionId").text(),
                report.get("revision").or(1, revision -> revision.integer(1, Integer.MAX_VALUE)),
                Times.happened(report.get("completedAt"), now),
                report.get("components").list(component -> reading(component, listed)),
                report.get("nextMission")
                        .optional(next -> new NextMission(
                                next.get("duration").nonNegative(),
                                next.get("minReliability").optional(Field::fraction),
                                next.get("startsAt").optional(Times::read))),
                report.get("inspection").or(false, Field::bool));
    }

    private static Reading reading(Field component, Set<String> listed) {
        Field name = component.get("id");
        String id = name.text();
        if (!listed.add(id)) {
            name.reject(Names.quote(id) + " is listed twice");
        }
        return new Reading(
                id,
                component.get("status").choice(ComponentState.Status.class),
                component.get("age").nonNegative());
    }

    @Override
    public Position position() {
        return new Position(completedAt, Kind.REPORT, missionId);
    }

    /** Whether both say the same, in whatever order they list their components. */
    boolean agreesWith(MissionReport other) {
        return completedAt.equals(other.completedAt)
                && Objects.equals(nextMission, other.nextMission)
                && inspection == other.inspection
                && Set.copyOf(components).equals(Set.copyOf(other.components));
    }
}
