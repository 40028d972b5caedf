package dev.intermission.fleet;

import dev.intermission.model.Tolerance;
import java.time.Instant;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The limits on one service or component of an asset, and what is left of each.
 *
 * @param useLeft by meter
 * @param date null where it has no limit of time
 * @param shareUsed of the limit that is furthest gone
 * @param assumed nothing says when it was last done, so it counts from when the asset became known
 */
public record Deadline(
        String component,
        Map<String, Double> useLeft,
        @Nullable Instant date,
        double shareUsed,
        boolean assumed) {
    public boolean isOverdue(Instant now) {
        return (date != null && date.isBefore(now))
                || useLeft.values().stream().anyMatch(left -> left < -Tolerance.EPSILON);
    }

    /** Whether a mission that adds so much to each meter would pass a limit of use. */
    public boolean isPassedBy(ToDoubleFunction<String> mission) {
        return useLeft.entrySet().stream()
                .anyMatch(left -> !Tolerance.fits(mission.applyAsDouble(left.getKey()), left.getValue()));
    }
}
