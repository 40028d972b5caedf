package dev.intermission.work.tasks;

import dev.intermission.store.Times;
import java.time.Instant;

/**
 * An asset's time in one bay, from the start of its first task there to the end of its last.
 *
 * @param key as {@link Bay#key}
 */
public record BayHold(String key, int number, Instant from, Instant until) {

    boolean clashesWith(BayHold other) {
        return key.equals(other.key)
                && number == other.number
                && from.isBefore(other.until)
                && other.from.isBefore(until);
    }

    public BayHold through(BayHold other) {
        return new BayHold(key, number, other.from.isBefore(from) ? other.from : from, Times.later(until, other.until));
    }
}
