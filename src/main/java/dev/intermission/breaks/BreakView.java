package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A break and where it stands.
 *
 * @param endsAt with all its extension
 * @param reason why it failed, was missed, was cancelled or is being planned again
 * @param revision of its latest plan; 0 before the first
 * @param outdated why the plan that awaits approval, or else the one in force, is no longer right
 * @param declinedCrew crew entries that a replan left out
 * @param pins null where no work is pinned or forbidden
 */
public record BreakView(
        String id,
        BreakStatus status,
        @Nullable String reason,
        int revision,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<String> outdated,

        @JsonUnwrapped BreakDefinition definition,
        Instant endsAt,
        List<String> declinedCrew,
        @Nullable Pins pins,
        @Nullable String scheduleId,
        String changedBy,
        Instant changedAt) {
    BreakView withOutdated(List<String> reasons) {
        return new BreakView(
                id,
                status,
                reason,
                revision,
                reasons,
                definition,
                endsAt,
                declinedCrew,
                pins,
                scheduleId,
                changedBy,
                changedAt);
    }

    BreakView withDefinition(BreakDefinition other) {
        return new BreakView(
                id,
                status,
                reason,
                revision,
                outdated,
                other,
                other.endsAt(),
                declinedCrew,
                pins,
                scheduleId,
                changedBy,
                changedAt);
    }

    public boolean planIsOutdated() {
        return outdated != null && !outdated.isEmpty();
    }

    public Pins pinsOrNone() {
        return requireNonNullElse(pins, Pins.NONE);
    }
}
