package dev.intermission.model;

/** The one place that says when a floating-point amount fits a limit or reaches a target. */
public final class Tolerance {
    public static final double EPSILON = 1e-9;

    private Tolerance() {}

    /** The largest number of hours, or amount of money, that still fits the limit. */
    public static double stretch(double limit) {
        return limit + EPSILON * Math.max(1, Math.abs(limit));
    }

    public static boolean fits(double amount, double limit) {
        return amount <= stretch(limit);
    }

    public static boolean meets(double reliability, double target) {
        return reliability >= target - EPSILON;
    }
}
