package dev.intermission.fleet;

import dev.intermission.model.ComponentState;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry of an asset's history, with what it did to each component that it names.
 *
 * @param id the mission, the task or the unplanned repair
 * @param occurredAt null for the registration, which is older than any event
 * @param superseded a higher revision corrected it, so it changed nothing
 */
public record Step(
        Kind kind,
        @Nullable String id,
        @Nullable Integer revision,
        @Nullable Instant occurredAt,
        @Nullable Instant recordedAt,
        @Nullable String actor,
        boolean superseded,
        List<Effect> components) {
    public enum Kind {
        REGISTRATION,
        /** Stands for the events that retention has pruned. */
        CHECKPOINT,
        MISSION,
        INSPECTION,
        /** A planned task that was done. */
        TASK,
        /** An unplanned repair. */
        REPAIR
    }

    /**
     * A component after the step, and just before it.
     *
     * @param action the work done, if this step is work
     * @param explanation why it has this effective age, for a person to read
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
            String explanation) {}

    Step only(String component) {
        List<Effect> kept = components.stream()
                .filter(effect -> effect.id().equals(component))
                .toList();
        return new Step(kind, id, revision, occurredAt, recordedAt, actor, superseded, kept);
    }
}
