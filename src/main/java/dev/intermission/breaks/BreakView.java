package dev.intermission.breaks;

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
 * @param declinedCrew crew entries that a replan left out
 */
public record BreakView(
        String id,
        BreakStatus status,
        @Nullable String reason,
        int revision,
        @JsonUnwrapped BreakDefinition definition,
        Instant endsAt,
        List<String> declinedCrew,
        @Nullable String scheduleId,
        String changedBy,
        Instant changedAt) {}
