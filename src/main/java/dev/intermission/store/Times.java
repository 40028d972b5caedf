package dev.intermission.store;

import dev.intermission.format.Field;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/** Times as the service takes and keeps them. */
public final class Times {
    private static final Instant EARLIEST = Instant.parse("1000-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9000-01-01T00:00:00Z");

    private Times() {}

    /** A time to the microsecond, which is what the database keeps. */
    public static Instant read(Field field) {
        Instant time = field.time().truncatedTo(ChronoUnit.MICROS);
        if (time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
            field.reject(time + " is not between the years 1000 and 9000");
        }
        return time;
    }

    /** When something happened. A day's grace allows for a sender's clock or time zone being wrong. */
    public static Instant happened(Field field, Instant now) {
        Instant time = read(field);
        if (time.isAfter(now.plus(Duration.ofDays(1)))) {
            field.reject(time + " is over a day in the future");
        }
        return time;
    }

    public static Instant plusHours(Instant time, double hours) {
        return time.plusMillis(Math.round(hours * 3_600_000));
    }

    public static double hoursBetween(Instant from, Instant until) {
        return Duration.between(from, until).toMillis() / 3.6e6;
    }

    public static Instant later(Instant one, @Nullable Instant other) {
        return other != null && other.isAfter(one) ? other : one;
    }

    public static Instant earlier(Instant one, Instant other) {
        return other.isBefore(one) ? other : one;
    }
}
