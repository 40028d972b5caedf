package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;

/**
 * How fast a meter has lately risen. Each sum forgets with a time constant of four weeks.
 *
 * @param rises how many readings rose
 * @param peak the largest rise between two readings, which fades with each later one
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record Pace(double use, double hours, double rises, double peak) {
    static final Pace UNKNOWN = new Pace(0, 0, 0, 0);

    private static final double MEMORY_HOURS = 28 * 24;
    private static final double PEAK_KEPT = 0.99;
    private static final double LEAST_HOURS = 12;

    Pace after(double rise, double elapsed) {
        double kept = Math.exp(-elapsed / MEMORY_HOURS);
        return rise == 0 && !isKnown()
                ? this
                : new Pace(
                        kept * use + rise,
                        kept * hours + elapsed,
                        kept * rises + (rise > 0 ? 1 : 0),
                        rise > 0 ? Math.max(rise, PEAK_KEPT * peak) : peak);
    }

    @JsonIgnore
    boolean isKnown() {
        return rises > 0;
    }

    /** Zero until the readings span long enough to tell. */
    double perHour() {
        return hours >= LEAST_HOURS ? use / hours : 0;
    }

    double perMission() {
        return rises > 0 ? use / rises : 0;
    }
}
