package dev.intermission.spares;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;

/**
 * Fits a surface to a replicated factorial design by least squares, with each factor coded from −1 to 1.
 *
 * <p>The runs of one replication share their random numbers, so each replication is a block. A term's sum of squares is
 * what the residual would gain without it.
 */
final class SurfaceFit {
    private static final String INTERCEPT = "";

    private final List<String> terms = new ArrayList<>(List.of(INTERCEPT));
    private final double[] centre = new double[Region.FACTORS];
    private final double[] halfRange = new double[Region.FACTORS];
    private final RealMatrix design;
    private final RealMatrix inverse;

    SurfaceFit(Region region) {
        for (int i = 0; i < Region.FACTORS; i++) {
            centre[i] = (region.least(i) + region.most(i)) / 2;
            halfRange[i] = (region.most(i) - region.least(i)) / 2;
        }
        for (String term : List.of("T", "S", "Q", "TT", "TS", "TQ", "SS", "SQ", "QQ")) {
            // A factor's power can be estimated only where it has more levels than that power.
            if (term.chars()
                    .allMatch(symbol -> region.levels(Surface.SYMBOLS.indexOf(symbol)).length
                            > term.chars().filter(other -> other == symbol).count())) {
                terms.add(term);
            }
        }
        design = MatrixUtils.createRealMatrix(region.factorialDesign().stream()
                .map(policy -> row(Region.factors(policy)))
                .toArray(double[][]::new));
        inverse = MatrixUtils.inverse(design.transposeMultiply(design));
    }

    /** {@code responses[i][r]} is replication r of the design's point i. */
    Surface fit(double[][] responses) {
        int points = responses.length;
        int replications = responses[0].length;
        double[] means = Arrays.stream(responses).mapToDouble(StatUtils::mean).toArray();
        double grandMean = StatUtils.mean(means);
        double[] coded = inverse.operate(design.preMultiply(means));
        double[] fitted = design.operate(coded);
        double blocks = 0;
        double residual = 0;
        double total = 0;
        for (int r = 0; r < replications; r++) {
            double shift =
                    StatUtils.mean(MatrixUtils.createRealMatrix(responses).getColumn(r)) - grandMean;
            blocks += points * shift * shift;
            for (int i = 0; i < points; i++) {
                residual += Math.pow(responses[i][r] - shift - fitted[i], 2);
                total += Math.pow(responses[i][r] - grandMean, 2);
            }
        }
        int runs = points * replications;
        int freedom = runs - terms.size() - (replications - 1);
        boolean exact = freedom == 0 || residual <= 1e-20 * runs * grandMean * grandMean;
        double[] natural = inNaturalUnits(coded);
        List<Surface.Term> rows = new ArrayList<>();
        for (int j = 1; j < terms.size(); j++) {
            double squares = replications * coded[j] * coded[j] / inverse.getEntry(j, j);
            Double f = exact ? null : squares / (residual / freedom);
            Double p = f == null ? null : FDistribution.of(1, freedom).survivalProbability(f);
            rows.add(new Surface.Term(terms.get(j), natural[j], squares, f, p));
        }
        double unexplained = exact ? 0 : residual / (total - blocks);
        return new Surface(
                natural[0],
                rows,
                new Surface.Variation(blocks, replications - 1),
                new Surface.Variation(residual, freedom),
                new Surface.Variation(total, runs - 1),
                1 - unexplained,
                exact ? 1 : 1 - unexplained * (runs - replications) / freedom);
    }

    private double[] row(double[] factors) {
        double[] coded = new double[Region.FACTORS];
        Arrays.setAll(coded, i -> halfRange[i] == 0 ? 0 : (factors[i] - centre[i]) / halfRange[i]);
        return terms.stream().mapToDouble(term -> Surface.product(term, coded)).toArray();
    }

    private double[] inNaturalUnits(double[] coded) {
        double[] natural = new double[coded.length];
        for (int j = 0; j < coded.length; j++) {
            expand(terms.get(j), INTERCEPT, coded[j], natural);
        }
        return natural;
    }

    /** Multiplies out a product of (factor − centre) / halfRange, one factor at a time. */
    private void expand(String remaining, String kept, double coefficient, double[] natural) {
        if (remaining.isEmpty()) {
            natural[terms.indexOf(kept)] += coefficient;
            return;
        }
        int factor = Surface.SYMBOLS.indexOf(remaining.charAt(0));
        expand(remaining.substring(1), kept + remaining.charAt(0), coefficient / halfRange[factor], natural);
        expand(remaining.substring(1), kept, -coefficient * centre[factor] / halfRange[factor], natural);
    }
}
