package dev.intermission.model;

import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;

/**
 * When an asset is in each day, by the clock of a time zone.
 *
 * @param leaves on the next day, unless it is later than {@code arrives}
 */
public record UsualStay(ZoneId timeZone, LocalTime arrives, LocalTime leaves) {

    /** Hours from a break's start. */
    record Stay(double from, double until) {

        double within(double hours) {
            return Math.max(0, Math.min(until, hours) - from);
        }
    }

    /** The first of the stays that give a break the most time, which is the next one if none gives it any. */
    Stay during(Instant start, double hours) {
        BreakClock clock = new BreakClock(start, timeZone);
        return clock.days(hours).stream()
                .map(day -> new Stay(Math.max(0, clock.opening(day, arrives)), clock.closing(day, arrives, leaves)))
                .filter(stay -> stay.until() > stay.from())
                .reduce((best, next) -> next.within(hours) > best.within(hours) ? next : best)
                .orElseThrow();
    }
}
