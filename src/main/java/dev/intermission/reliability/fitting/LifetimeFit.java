package dev.intermission.reliability.fitting;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.statistics.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lifetime that fits a sample.
 *
 * @param parameters those of {@code lifetime}, with their confidence intervals
 * @param candidates each family that has an estimate, best first
 */
public record LifetimeFit(
        Lifetime lifetime,
        List<Candidate.Parameter> parameters,
        double confidence,
        long failures,
        long survivors,
        List<Candidate> candidates,
        List<String> warnings) {
    private static final int FEW_FAILURES = 10;
    private static final double CLOSE_AIC = 2;

    /**
     * Fits every family, and takes the one wanted or else the best by AIC.
     *
     * @throws InvalidInputException where the failures are too few or give no finite estimate
     */
    public static LifetimeFit of(List<Observation> observations, @Nullable Family wanted) {
        List<Observation> sample =
                observations.stream().filter(Observation::isInformative).toList();
        long failures = observations.stream()
                .filter(Observation::failed)
                .mapToLong(Observation::count)
                .sum();
        long survivors = observations.stream().mapToLong(Observation::count).sum() - failures;
        if (failures == 0) {
            throw new InvalidInputException(
                    "",
                    "too few failures: there are none among " + survivors
                            + " units, and survivors alone give no finite estimate of a lifetime");
        }
        List<Candidate> candidates = Arrays.stream(Family.values())
                .filter(family -> failures >= family.parameters())
                .flatMap(family ->
                        new Maximiser(family, sample).peak().flatMap(peak -> Candidate.of(family, peak)).stream())
                .sorted(Comparator.comparingDouble(Candidate::aic))
                .toList();
        // An exponential that wins only because no shape can be estimated would say "no wear" on no evidence.
        boolean comparable = candidates.stream().anyMatch(candidate -> candidate.distribution() != Family.EXPONENTIAL);
        Candidate chosen = candidates.stream()
                .filter(candidate -> wanted == null ? comparable : candidate.distribution() == wanted)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("", whyNone(sample, failures, wanted, candidates)));
        return new LifetimeFit(
                chosen.lifetime(),
                chosen.parameters(),
                Interval.CONFIDENCE,
                failures,
                survivors,
                candidates,
                warnings(chosen, candidates, failures));
    }

    public LifetimeFit withWarnings(List<String> more) {
        return new LifetimeFit(
                lifetime,
                parameters,
                confidence,
                failures,
                survivors,
                candidates,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }

    public Candidate chosen() {
        return candidates.stream()
                .filter(candidate -> candidate.lifetime().equals(lifetime))
                .findFirst()
                .orElseThrow();
    }

    private static String whyNone(
            List<Observation> sample, long failures, @Nullable Family wanted, List<Candidate> others) {
        double latestWorking =
                sample.stream().mapToDouble(Observation::lastWorking).max().orElseThrow();
        boolean allAtOnce = sample.stream().allMatch(unit -> unit.failedBy() >= latestWorking);
        String cause = failures == 1 && wanted != Family.EXPONENTIAL
                ? "too few failures: there is one, and "
                        + (allAtOnce
                                ? "with no survivor older than it the shape has no finite estimate"
                                : "a shape and a scale need at least two")
                : "there is no finite estimate" + (wanted == null ? "" : " for the " + wanted.title() + " distribution")
                        + ": "
                        + (allAtOnce
                                ? "the failures could all be at one age, and no survivor is older"
                                : "these ages do not settle the parameters; more failures, or units watched from new, would");
        return others.isEmpty()
                ? cause
                : cause + ". A fit exists if the distribution is set to "
                        + others.stream()
                                .map(other -> other.distribution().name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(" or "));
    }

    private static List<String> warnings(Candidate chosen, List<Candidate> candidates, long failures) {
        List<String> warnings = new ArrayList<>();
        if (failures < FEW_FAILURES) {
            warnings.add("With only " + failures + (failures == 1 ? " failure" : " failures")
                    + ", the estimate and its intervals are rough.");
        }
        for (Family family : Family.values()) {
            Optional<Double> excess = candidates.stream()
                    .filter(other -> other.distribution() == family)
                    .map(other -> other.aic() - chosen.aic())
                    .findFirst();
            if (excess.isEmpty()) {
                warnings.add("The " + family.title() + " distribution has no finite estimate from these ages.");
            } else if (family != chosen.distribution() && excess.get() < CLOSE_AIC) {
                warnings.add("The " + family.title() + " distribution fits "
                        + (excess.get() > -CLOSE_AIC ? "about as well." : "better."));
            }
        }
        return warnings;
    }
}
