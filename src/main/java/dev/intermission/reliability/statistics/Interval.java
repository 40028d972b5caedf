package dev.intermission.reliability.statistics;

/** A two-sided confidence interval at the level {@link #CONFIDENCE}. */
public record Interval(double lower, double upper) {
    public static final double CONFIDENCE = 0.95;

    /** The part of the interval that lies within what the quantity can be. */
    public Interval clamped(double least, double most) {
        return new Interval(Math.max(least, lower), Math.min(most, upper));
    }
}
