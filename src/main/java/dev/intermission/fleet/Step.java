package dev.intermission.fleet;

import dev.intermission.format.Json;
import dev.intermission.model.ComponentState;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an asset's history, with what it did to each component that it names.
 *
 * @param id the mission, the task or the unplanned repair
 * @param occurredAt null for the registration, which is older than any event
 * @param superseded a higher revision corrected it, so it changed nothing
 * @param meters what it read of the asset's meters
 * @param description of a defect
 */
public record Step(
        Kind kind,
        @Nullable String id,
        @Nullable Integer revision,
        @Nullable Instant occurredAt,
        @Nullable Instant recordedAt,
        @Nullable String actor,
        boolean superseded,
        List<Effect> components,
        @Json.Omissible List<MeterEffect> meters,
        @Nullable String description) {
    public enum Kind {
        REGISTRATION,
        /** Stands for the events that retention has pruned. */
        CHECKPOINT,
        MISSION,
        INSPECTION,
        /** A planned task that was done. */
        TASK,
        /** An unplanned repair. */
        REPAIR,
        DEFECT,
        /** A unit with a serial number was taken out. */
        REMOVAL,
        /** One was put in. */
        FITTING
    }

    /**
     * A component after the step, and just before it.
     *
     * @param action the work done, if this step is work
     * @param explanation why it has this effective age, for a person to read
     * @param serial of the unit that it concerns
     */
    public record Effect(
            String id,
            ComponentState.Status status,
            double age,
            double effectiveAge,
            ComponentState.Status statusBefore,
            double ageBefore,
            double effectiveAgeBefore,
            @Nullable String action,
            List<Flag> flags,
            String explanation,
            @Nullable String serial) {}

    /**
     * One meter's reading.
     *
     * @param use what it added
     */
    public record MeterEffect(String name, double reading, double use, List<Flag> flags, String explanation) {}

    Step only(Predicate<Effect> wanted) {
        return new Step(
                kind,
                id,
                revision,
                occurredAt,
                recordedAt,
                actor,
                superseded,
                components.stream().filter(wanted).toList(),
                meters,
                description);
    }
}
