package dev.intermission.planning.instance;

import dev.intermission.planning.common.Tolerances;

/**
 * What a search minimises, and what is known of it beforehand.
 *
 * @param weights what each measure counts in it
 * @param scale the size of a typical term
 * @param step all its values are multiples of this, unless it is zero
 * @param floor no plan has less
 * @param ceiling a plan with more is of no interest
 */
public record Loss(Measures weights, Kind kind, double scale, double step, double floor, double ceiling) {

    public enum Kind {
        LINEAR,
        /** A difference in it is already relative. */
        LOGARITHMIC,
        /** Logarithmic, and any plan under the ceiling is as good as another. */
        THRESHOLD
    }

    public double of(Measures measures) {
        return measures.loss(weights);
    }

    /** The difference that a relative gap makes at this value. */
    public double span(double value, double gap) {
        return kind == Kind.LINEAR ? Math.abs(value) * (value < 0 ? gap / (1 - gap) : gap) : -Math.log1p(-gap);
    }

    /** How far under a value a bound may lie and still prove it to be within the given gap. */
    public double slack(double value, double gap) {
        return Math.max(
                Math.max(span(value, gap), Tolerances.JUST_INSIDE * step), 10 * Tolerances.BOUND_ROUNDING * scale);
    }
}
