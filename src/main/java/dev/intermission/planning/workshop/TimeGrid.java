package dev.intermission.planning.workshop;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Interval;
import java.math.BigInteger;
import java.util.stream.DoubleStream;

/**
 * Time in whole ticks, as the constraint solver counts. A tick is the longest step that every time in the problem is a
 * multiple of. Where there is none, times are rounded toward safety.
 *
 * @param step the length of a tick, in the finest units
 * @param exact whether nothing is rounded, so that no timetable is lost
 */
public record TimeGrid(long step, boolean exact) {
    /** The finest units in an hour. Both a second and a millionth of an hour are whole numbers of them. */
    private static final double PER_HOUR = 9e6;

    private static final long SECOND = 2_500;
    private static final double MOST_TICKS = 1e9;

    /** No time that matters is past the horizon. */
    static TimeGrid of(DoubleStream hours, double horizon) {
        BigInteger step = BigInteger.ZERO;
        boolean exact = true;
        for (double time : hours.filter(each -> each <= horizon).distinct().toArray()) {
            long units = Math.round(time * PER_HOUR);
            exact &= Math.abs(units / PER_HOUR - time) <= rounding(time);
            step = step.gcd(BigInteger.valueOf(units));
        }
        long least = (long) Math.ceil(horizon * PER_HOUR / MOST_TICKS);
        long common = Math.max(1, step.longValue());
        return exact && common >= least ? new TimeGrid(common, true) : new TimeGrid(Math.max(SECOND, least), false);
    }

    private static double rounding(double hours) {
        return Tolerances.TIE * Math.max(1, Math.abs(hours));
    }

    public long up(double hours) {
        return (long) Math.ceil(ticks(hours - rounding(hours)));
    }

    long down(double hours) {
        return (long) Math.floor(ticks(hours + rounding(hours)));
    }

    /** Far past any horizon, a time only needs to stay there without overflowing. */
    private double ticks(double hours) {
        return Math.min(4 * MOST_TICKS, hours * PER_HOUR / step);
    }

    public double hours(long ticks) {
        return (double) ticks * step / PER_HOUR;
    }

    Span inside(Interval free) {
        return new Span(up(free.from()), down(free.until()));
    }

    Span around(Interval busy) {
        return new Span(down(busy.from()), up(busy.until()));
    }
}
