package dev.intermission.reliability.fitting;

import dev.intermission.model.Lifetime;
import java.util.List;
import java.util.Optional;

/**
 * One family at its best fit.
 *
 * @param aic Akaike's criterion, 2 × parameters − 2 × log-likelihood; lower is better
 */
public record Candidate(
        Family distribution,
        Lifetime lifetime,
        List<Parameter> parameters,
        double logLikelihood,
        double aic,
        LogLife logLife) {
    /** An estimate with its confidence interval. */
    public record Parameter(String name, double estimate, double lower, double upper) {}

    /** Empty where an estimate or its interval is beyond what a number can hold. */
    static Optional<Candidate> of(Family family, Maximiser.Peak peak) {
        LogLife log = peak.logLife();
        List<Parameter> parameters = parameters(family, log);
        if (!parameters.stream().allMatch(parameter -> parameter.lower() > 0 && Double.isFinite(parameter.upper()))) {
            return Optional.empty();
        }
        double first = parameters.get(0).estimate();
        Lifetime lifetime = switch (family) {
            case WEIBULL -> new Lifetime.Weibull(first, parameters.get(1).estimate());
            case LOGNORMAL -> new Lifetime.Lognormal(first, parameters.get(1).estimate());
            case EXPONENTIAL -> new Lifetime.Exponential(first);
        };
        return Optional.of(new Candidate(
                family,
                lifetime,
                parameters,
                peak.logLikelihood(),
                2.0 * family.parameters() - 2 * peak.logLikelihood(),
                log));
    }

    private static List<Parameter> parameters(Family family, LogLife log) {
        double sigma = log.sigma();
        double variance = sigma * sigma;
        double spread = -Math.expm1(-variance);
        return switch (family) {
            case WEIBULL ->
                List.of(log.quantity("shape", -Math.log(sigma), 0, -1 / sigma), log.quantity("scale", log.mu(), 1, 0));
            case EXPONENTIAL -> List.of(log.quantity("mean", log.mu(), 1, 0));
            case LOGNORMAL ->
                List.of(
                        log.quantity("mean", log.mu() + variance / 2, 1, sigma),
                        log.quantity(
                                "standardDeviation",
                                log.mu() + variance + Math.log(spread) / 2,
                                1,
                                sigma + sigma / spread));
        };
    }

    /** The age by which a fraction of the units has failed: 0.1 gives the B10 life. */
    public Parameter life(double failed) {
        double z = paper(failed);
        return logLife.quantity("b" + Math.round(100 * failed), logLife.mu() + logLife.sigma() * z, 1, z);
    }

    /** The height of a fraction failed on this family's probability paper, where its fit is a straight line. */
    public double paper(double failed) {
        return distribution.error().quantile(failed);
    }

    double cumulativeHazard(double age) {
        return age == 0 ? 0 : -distribution.error().logSurvival((Math.log(age) - logLife.mu()) / logLife.sigma());
    }
}
