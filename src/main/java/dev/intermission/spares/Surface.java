package dev.intermission.spares;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A second-order response surface in T, S and Q, with its analysis of variance.
 *
 * @param terms the surface is {@code intercept} plus each term's coefficient times its factors, in the study's own units
 * @param replications what the replications' own random numbers explain; it is set aside before the fit
 * @param rSquared the share of the rest that the surface explains
 */
public record Surface(
        double intercept,
        List<Term> terms,
        Variation replications,
        Variation residual,
        Variation total,
        double rSquared,
        double adjustedRSquared) {
    static final String SYMBOLS = "TSQ";

    /**
     * One row of the analysis, with one degree of freedom.
     *
     * @param term its factors, such as {@code T}, {@code TT} or {@code SQ}
     * @param f absent, like {@code p}, where the surface leaves no residual to test against
     */
    public record Term(
            String term,
            double coefficient,
            double sumOfSquares,
            @Nullable Double f,
            @Nullable Double p) {}

    public record Variation(double sumOfSquares, int degreesOfFreedom) {}

    public Surface {
        terms = List.copyOf(terms);
    }

    double at(double[] factors) {
        double sum = intercept;
        for (Term term : terms) {
            sum += term.coefficient() * product(term.term(), factors);
        }
        return sum;
    }

    static double product(String term, double[] factors) {
        double product = 1;
        for (int i = 0; i < term.length(); i++) {
            product *= factors[SYMBOLS.indexOf(term.charAt(i))];
        }
        return product;
    }
}
