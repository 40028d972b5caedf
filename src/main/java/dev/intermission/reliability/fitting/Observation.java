package dev.intermission.reliability.fitting;

/**
 * What is known of {@code count} alike units: each was watched from {@code entryAge}, still worked at {@code lastWorking},
 * and had failed by {@code failedBy}.
 *
 * @param failedBy infinite for a survivor; equal to {@code lastWorking} where the age at failure is known exactly
 */
public record Observation(double entryAge, double lastWorking, double failedBy, long count) {
    public Observation {
        if (!(entryAge >= 0 && entryAge <= lastWorking && lastWorking <= failedBy && failedBy > 0 && count >= 0)) {
            throw new IllegalArgumentException("ages out of order: " + entryAge + ", " + lastWorking + ", " + failedBy);
        }
    }

    public static Observation survivor(double entryAge, double age, long count) {
        return new Observation(entryAge, age, Double.POSITIVE_INFINITY, count);
    }

    public boolean failed() {
        return Double.isFinite(failedBy);
    }

    /** A survivor's age, else the middle of the span in which the unit failed. */
    double roughAge() {
        return failed() ? (lastWorking + failedBy) / 2 : lastWorking;
    }

    /** A span this narrow is a point: its probability would be lost to rounding. */
    boolean isExact() {
        return failed() && failedBy - lastWorking <= 1e-5 * failedBy;
    }

    boolean isInformative() {
        return count > 0 && (failed() || lastWorking > entryAge);
    }
}
