package dev.intermission.planning.common;

/** How much rounding the search allows for, by kind. The limits that users see are in the model's {@code Tolerance}. */
public final class Tolerances {
    /** The relative gap at which a plan is called optimal. */
    public static final double OPTIMAL_GAP = 1e-6;

    private Tolerances() {}
}
