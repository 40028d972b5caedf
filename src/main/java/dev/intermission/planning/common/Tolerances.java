package dev.intermission.planning.common;

/** How much rounding the search allows for, by kind. The ones that users see are in the model's {@code Tolerance}. */
public final class Tolerances {
    /** The relative gap at which a plan is called optimal, as the plan's format defines it. */
    public static final double OPTIMAL_GAP = 1e-6;

    /** Two results of the same few operations in another order differ by at most this fraction. */
    public static final double LAST_DIGITS = 1e-15;

    /** What a bound gives away, as a fraction of the size of its terms, so that rounding cannot lift it. */
    public static final double BOUND_ROUNDING = 1e-14;

    /** Likewise for a sum of up to a few hundred terms, such as the tasks of a shift. */
    public static final double SHORT_SUM = 1e-13;

    /** Sums over a whole fleet that differ by less than this fraction are the same sum. */
    public static final double SUM_ROUNDING = 1e-12;

    /** Plans whose values differ by less than this fraction are equal. It is above any rounding of a sum. */
    public static final double TIE = 1e-11;

    /** A bound and a value this near, relatively, are one number that was reached by two routes. */
    public static final double SAME_FIGURE = 1e-10;

    /** A row or a range may be missed by this much in a linear program, whose rows have entries near 1. */
    public static final double FEASIBILITY = 1e-9;

    /** A value in a linear program's solution that is under this is only what the pivots left behind. */
    public static final double LP_ZERO = 1e-7;

    /** A count from a linear program is whole when it is this near a whole number. */
    public static final double INTEGRALITY = 1e-6;

    /** A heuristic must gain this fraction, or it would go round among plans that are equal. */
    public static final double IMPROVEMENT = 1e-8;

    /** Takes a limit just inside itself, so that what is proved against it survives rounding. */
    public static final double JUST_INSIDE = 0.999;

    private Tolerances() {}
}
