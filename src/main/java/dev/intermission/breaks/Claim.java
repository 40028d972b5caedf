package dev.intermission.breaks;

import org.jspecify.annotations.Nullable;

/**
 * One instance's right to plan a break.
 *
 * @param token the break's claim count when this one was made; it is void once that has moved on
 */
record Claim(BreakView subject, long token, @Nullable String traceparent) {
    String breakId() {
        return subject.id();
    }
}
