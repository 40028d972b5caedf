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

    /** Whether an asset has any chance of its mission. It has none when its structure is down at the start. */
    public static boolean works(double reliability) {
        return reliability > 1e-300;
    }

    /** Rounds a sum to 14 digits, so that 0.1 + 0.2 is shown as 0.3. */
    public static double tidy(double sum) {
        if (!(sum > 1e-8 && sum < 1e13)) {
            return sum;
        }
        double scale = Math.pow(10, 13 - Math.floor(Math.log10(sum)));
        return Math.rint(sum * scale) / scale;
    }
}
