package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One of an asset's running totals.
 *
 * @param use all that has been counted since the asset was first known, across changes of the meter
 * @param reading the latest; null while there is none to go on from
 * @param start the use at the date of the asset's registered states
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record Meter(
        double use,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double reading,
        @Nullable Instant at,
        double lastRise,
        @Nullable Run run,
        Pace pace,
        double start) {
    static final Meter UNREAD = new Meter(0, null, null, 0, null, Pace.UNKNOWN, 0);

    /** With no pace to go by, a rise of more than this share of the reading is a jump. */
    private static final double MOST_FIRST_RISE = 0.5;

    /** A new starting point, which adds no use. */
    Meter restartedAt(@Nullable Double other, @Nullable Instant time) {
        return new Meter(use, other, time, 0, null, pace, start);
    }

    /** {@code mission} is the planned length of one, or 0. */
    Meter after(Counter counter, double next, Instant time, double mission, Marks marks) {
        if (reading == null) {
            return restartedAt(next, time);
        }
        double hours = at == null ? 0 : Times.hoursBetween(at, time);
        double expected = at == null
                ? 0
                : pace.perHour() > 0
                        ? Math.max(pace.perHour() * hours, Math.max(pace.peak(), mission))
                        : Math.max(pace.peak(), mission) * Math.max(1, hours / 24);
        double most = expected > 0
                ? Flag.JUMP_MISSIONS * expected
                : reading > 0 ? MOST_FIRST_RISE * reading : Judgement.ANY_RISE;
        Judgement judged = Judgement.of(
                new Judgement.Series(
                        counter,
                        reading,
                        lastRise,
                        run,
                        expected,
                        run != null && expected == 0 ? MOST_FIRST_RISE * run.before() : most),
                next,
                Flag.METER_JUMP,
                Flag.METER_FALL,
                true,
                marks);
        double rise = next - reading;
        return switch (judged.kind()) {
            case RISE ->
                new Meter(
                        use + rise, next, time, rise, judged.run(), at == null ? pace : pace.after(rise, hours), start);
            case JUMP -> new Meter(use + rise, next, time, rise, judged.run(), pace, start);
            case FALL -> new Meter(use, next, time, 0, judged.run(), pace, start);
            case ROUNDING -> new Meter(use, reading, at, 0, judged.run(), pace, start);
        };
    }

    /** For an asset that has no meter, whose use is known from its missions. */
    Meter afterUnmetered(double flown, Instant time) {
        return new Meter(
                use + flown,
                null,
                time,
                0,
                null,
                at == null ? pace : pace.after(flown, Times.hoursBetween(at, time)),
                start);
    }

    /** A fall is a question for a person even once later readings bear it out. */
    Optional<Doubt> doubt(Counter counter) {
        return Optional.ofNullable(run)
                .filter(open -> !open.isBorneOut() || open.flag() == Flag.METER_FALL)
                .map(open -> open.doubt(counter));
    }

    /** The latest reading, unless that fell and nothing has borne it out. */
    @Nullable
    Double trustedReading() {
        return run != null && run.held() ? Double.valueOf(run.before()) : reading;
    }
}
