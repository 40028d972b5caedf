package dev.intermission.reliability.fitting;

import dev.intermission.reliability.statistics.Interval;

/** The location μ and scale σ of the logarithm of the life, and their covariance. A Weibull has shape 1/σ and scale e^μ. */
public record LogLife(double mu, double sigma, double muVariance, double sigmaVariance, double covariance) {
    private static final double Z = ErrorLaw.NORMAL.quantile((1 + Interval.CONFIDENCE) / 2);

    /** A positive quantity with Wald's interval, from its logarithm and that logarithm's slopes in μ and σ. */
    Candidate.Parameter quantity(String name, double logarithm, double byMu, double bySigma) {
        double variance =
                byMu * byMu * muVariance + 2 * byMu * bySigma * covariance + bySigma * bySigma * sigmaVariance;
        double reach = Z * Math.sqrt(Math.max(0, variance));
        return new Candidate.Parameter(
                name, Math.exp(logarithm), Math.exp(logarithm - reach), Math.exp(logarithm + reach));
    }
}
