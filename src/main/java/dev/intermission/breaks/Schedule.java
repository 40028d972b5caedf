package dev.intermission.breaks;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A break that recurs.
 *
 * @param cron minute, hour, day of the month, month and day of the week, at which each break starts
 * @param timeZone such as {@code Europe/Paris}
 * @param planAheadMinutes how long before its start each break is planned
 */
@Schema(requiredProperties = {"cron", "timeZone"})
public record Schedule(
        String id,
        String cron,
        String timeZone,
        int planAheadMinutes,
        @JsonUnwrapped BreakTerms terms) {
    /** Leaves room in a break's id for the time that is added. */
    private static final int LONGEST_ID = Field.LONGEST_TEXT - 20;

    private static final int MINUTES_IN_A_WEEK = 7 * 24 * 60;

    public static Schedule read(Field schedule, String id) {
        Field cron = schedule.get("cron");
        Field zone = schedule.get("timeZone");
        Schedule read = new Schedule(
                id,
                cron.text(),
                zone.text(),
                schedule.get("planAheadMinutes").or(0, minutes -> minutes.integer(0, MINUTES_IN_A_WEEK)),
                BreakTerms.read(schedule));
        if (id.length() > LONGEST_ID) {
            schedule.get("id").reject("a schedule's id has at most " + LONGEST_ID + " characters");
        }
        if (!ZoneId.getAvailableZoneIds().contains(read.timeZone())) {
            zone.reject(Names.unknown("time zone", read.timeZone(), ZoneId.getAvailableZoneIds()));
        }
        try {
            if (new Recurrence(read.cron(), ZoneOffset.UTC).after(Instant.EPOCH).isEmpty()) {
                cron.reject(Names.quote(read.cron()) + " names no time that exists");
            }
        } catch (RuntimeException e) {
            cron.reject(Names.quote(read.cron()) + " is not a cron expression of five fields, such as \"30 2 * * *\": "
                    + e.getMessage());
        }
        return read;
    }

    /** The starts of its next breaks after the instant. */
    public List<Instant> startsAfter(Instant instant, int count) {
        Recurrence recurrence = new Recurrence(cron, ZoneId.of(timeZone));
        return Stream.iterate(recurrence.after(instant), Optional::isPresent, last -> last.flatMap(recurrence::after))
                .limit(count)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Those after one instant, up to the first that is past another. */
    Stream<Instant> startsThrough(Instant from, Instant until) {
        Recurrence recurrence = new Recurrence(cron, ZoneId.of(timeZone));
        return Stream.iterate(
                        recurrence.after(from),
                        Optional::isPresent,
                        last -> last.filter(until::isAfter).flatMap(recurrence::after))
                .map(Optional::orElseThrow);
    }

    BreakDefinition breakAt(Instant startsAt) {
        return new BreakDefinition(
                startsAt, startsAt.minus(Duration.ofMinutes(planAheadMinutes)), terms, null, List.of(), timeZone);
    }
}
