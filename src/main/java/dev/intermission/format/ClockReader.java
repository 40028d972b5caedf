package dev.intermission.format;

import dev.intermission.model.ShiftPattern;
import dev.intermission.model.UsualStay;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what goes by the clock: time zones, times of day, and what recurs at them. */
public final class ClockReader {
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)|24:00");
    private static final int MINUTES_IN_A_DAY = 24 * 60;
    private static final int MINUTES_IN_A_WEEK = 7 * MINUTES_IN_A_DAY;

    private ClockReader() {}

    public static ZoneId zone(Field zone) {
        String name = zone.text();
        Set<String> known = ZoneId.getAvailableZoneIds();
        if (known.contains(name)) {
            return ZoneId.of(name);
        }
        zone.reject(Names.unknown("time zone", name, known));
        return ZoneOffset.UTC;
    }

    public static ZonedDateTime zonedTime(Field time) {
        try {
            ZonedDateTime read = ZonedDateTime.parse(time.text());
            if (read.getYear() >= 1 && read.getYear() <= 9999) {
                return read;
            }
            time.reject("must be between the years 1 and 9999");
        } catch (DateTimeParseException e) {
            time.reject(
                    "must be a time with an offset, and a zone if you wish, such as 2026-03-01T19:00+01:00[Europe/Paris]");
        }
        return Instant.EPOCH.atZone(ZoneOffset.UTC);
    }

    static UsualStay usualStay(Field stay) {
        return new UsualStay(zone(stay.get("timeZone")), timeOfDay(stay.get("arrives")), timeOfDay(stay.get("leaves")));
    }

    static ShiftPattern shiftPattern(Field pattern) {
        BitSet worked = new BitSet(MINUTES_IN_A_WEEK);
        return new ShiftPattern(
                zone(pattern.get("timeZone")), pattern.get("shifts").list(shift -> weekly(shift, worked)));
    }

    /** {@code worked} has the minutes of the week that the shifts before it take. */
    private static ShiftPattern.Weekly weekly(Field shift, BitSet worked) {
        Field days = shift.get("days");
        Field from = shift.get("from");
        Field until = shift.get("until");
        ShiftPattern.Weekly read = new ShiftPattern.Weekly(
                days.list(day -> day.choice(DayOfWeek.class)), timeOfDay(from), timeOfDay(until));
        if (read.days().isEmpty()) {
            days.reject("must list at least one day");
        }
        boolean sound = !from.isRejected()
                && !until.isRejected()
                && IntStream.range(0, read.days().size())
                        .allMatch(i -> Names.of(read.days().get(i))
                                .equals(days.node().get(i).asText()));
        if (sound) {
            read.days().stream()
                    .filter(day -> !claim(worked, day, read))
                    .findFirst()
                    .ifPresent(day -> shift.reject(
                            "the shift from %s on %s overlaps another".formatted(read.from(), Names.of(day))));
        }
        return read;
    }

    /** Marks a shift's minutes as worked, and says whether they were all free. */
    private static boolean claim(BitSet worked, DayOfWeek day, ShiftPattern.Weekly shift) {
        int start = (day.getValue() - 1) * MINUTES_IN_A_DAY + shift.from().get(ChronoField.MINUTE_OF_DAY);
        int length = 1 + Math.floorMod(ChronoUnit.MINUTES.between(shift.from(), shift.until()) - 1, MINUTES_IN_A_DAY);
        int before = worked.cardinality();
        IntStream.range(start, start + length).forEach(minute -> worked.set(minute % MINUTES_IN_A_WEEK));
        return worked.cardinality() == before + length;
    }

    public static LocalTime timeOfDay(Field time) {
        Matcher parts = TIME_OF_DAY.matcher(time.node().asText());
        if (!parts.matches()) {
            String wanted = "must be a time of day such as 05:30";
            time.reject(
                    time.isPresent()
                            ? wanted + ", not " + Names.quote(time.node().asText())
                            : "is missing; it " + wanted);
        }
        return time.isRejected() || parts.group(1) == null
                ? LocalTime.MIDNIGHT
                : LocalTime.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
