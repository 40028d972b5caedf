package dev.intermission.model;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/**
 * Turns times of day into hours from a break's start, in whole seconds. A time that the clocks skip is moved on by the
 * skip, and one that they repeat is taken the first time.
 */
record BreakClock(Instant start, ZoneId zone) {

    /** From the day before a break of so many hours, to two days after it. */
    List<LocalDate> days(double hours) {
        LocalDate first = LocalDate.ofInstant(start, zone).minusDays(1);
        return first.datesUntil(first.plusDays((long) Math.min(hours / 24, 1_000) + 5))
                .toList();
    }

    double opening(LocalDate day, LocalTime from) {
        return Math.ceil(seconds(day, from)) / 3600;
    }

    /** Of a period that opens on the day, and so may close on the next. */
    double closing(LocalDate day, LocalTime from, LocalTime until) {
        return Math.floor(seconds(until.isAfter(from) ? day : day.plusDays(1), until)) / 3600;
    }

    private double seconds(LocalDate day, LocalTime time) {
        return Duration.between(start, day.atTime(time).atZone(zone).toInstant())
                        .toMillis()
                / 1e3;
    }
}
