package dev.intermission.studies;

import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.Survival;
import dev.intermission.reliability.fitting.LifetimeFit;
import dev.intermission.reliability.fitting.Observation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says that a fitted lifetime is worth adopting.
 *
 * @param saving null where no action replaces the component, so that there is no policy to price
 */
public record Advice(@Nullable Saving saving) {
    private static final int LEAST_FAILURES = 10;

    /** The 99% point of chi-squared with two degrees of freedom. */
    private static final double SIGNIFICANT = 9.21;

    /**
     * The long-run cost of one position for each unit of use, if the fit is true.
     *
     * @param costNow of replacing at the age that is best for the present lifetime, or only at failure where there is none
     * @param costIfAdopted of replacing at {@code replaceAt}
     * @param replaceAt null where it is best run until it fails
     * @param share of {@code costNow} that is saved
     */
    public record Saving(
            double costNow, double costIfAdopted, @Nullable Double replaceAt, double share) {}

    /** Empty unless there are enough failures, and the component has no lifetime or one that a likelihood-ratio test rejects. */
    static Optional<Advice> on(
            Component component, LifetimeFit fit, List<Observation> sample, Optional<AgePolicy> policy) {
        Lifetime present = component.lifetime();
        boolean better = present instanceof Lifetime.Fixed
                ? present.equals(Component.NO_LIFETIME)
                : 2 * (logLikelihood(fit.lifetime(), sample) - logLikelihood(present, sample)) > SIGNIFICANT;
        // Reports do not tell propagated failures from local ones, so the fit would count them twice.
        return fit.failures() < LEAST_FAILURES || !better || component.propagatedLifetime() != null
                ? Optional.empty()
                : Optional.of(new Advice(policy.map(costs -> saving(costs, present, fit.lifetime()))
                        .orElse(null)));
    }

    private static Saving saving(AgePolicy policy, Lifetime present, Lifetime fitted) {
        double age = policy.bestAge(fitted);
        double now = policy.costPerUse(fitted, policy.bestAge(present));
        double then = Math.min(now, policy.costPerUse(fitted, age));
        return new Saving(now, then, Double.isFinite(age) ? age : null, now > 0 ? 1 - then / now : 0);
    }

    private static double logLikelihood(Lifetime life, List<Observation> sample) {
        Survival law = Survival.of(life);
        return sample.stream()
                .mapToDouble(unit -> {
                    double span = unit.failedBy() - unit.lastWorking();
                    double failing = !unit.failed()
                            ? 1
                            : span == 0
                                    ? law.hazard(unit.failedBy())
                                    : -Math.expm1(-law.hazardOver(unit.lastWorking(), span));
                    return unit.count()
                            * (Math.log(failing)
                                    - law.hazardOver(unit.entryAge(), unit.lastWorking() - unit.entryAge()));
                })
                .sum();
    }
}
