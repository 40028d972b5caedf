package dev.intermission.lookahead;

import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.Survival;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The ages that matter to a component.
 *
 * @param usual few units pass this age unless they are patched; 0 where age does not matter
 * @param oldest no older age needs a value of its own
 * @param limited whether the unit must be renewed at the oldest age
 * @param diesOfLimit whether most units reach their limit. An overhaul then buys no life, for the limit counts real use.
 */
record Lifespan(double usual, double oldest, boolean limited, boolean diesOfLimit) {
    // Cumulative hazards: about 86% of units fail by the first, and all but one in 22,000 by the second.
    private static final double USUAL_HAZARD = 2;
    private static final double OLDEST_HAZARD = 10;

    private static final double LOG_OF_LONGEST = 60;
    private static final int BISECTIONS = 30;

    static Lifespan of(Component component, double mission) {
        List<Lifetime> lifetimes = Stream.of(component.lifetime(), component.propagatedLifetime())
                .filter(Objects::nonNull)
                .toList();
        double limit = limit(component, mission);
        if (lifetimes.stream().allMatch(Lifespan::isAgeless)) {
            return Double.isFinite(limit) ? new Lifespan(limit, limit, true, true) : new Lifespan(0, 0, false, false);
        }
        List<Survival> laws = lifetimes.stream().map(Survival::of).toList();
        double usual = ageAt(USUAL_HAZARD, laws);
        double oldest = Math.max(ageAt(OLDEST_HAZARD, laws), usual + mission);
        return new Lifespan(usual, Math.min(oldest, limit), limit <= oldest, limit <= ageAt(Math.log(2), laws));
    }

    /** A grid that is finest up to the given age. */
    AgeGrid grid(double reach, double mission, int nodes) {
        return oldest == 0 ? AgeGrid.AGELESS : AgeGrid.of(reach, oldest, mission, nodes);
    }

    /**
     * The age at the last break before the component falls due. A problem does not say when the next block replacement
     * is, so it is taken to be one interval after the unit was fitted, as it is unless the last one failed.
     */
    private static double limit(Component component, double mission) {
        boolean renewable = component.actions().stream()
                .anyMatch(action -> action.replaces() && action.appliesTo(ComponentState.Status.WORKING));
        return Stream.of(component.ageLimit(), component.blockInterval())
                .filter(Objects::nonNull)
                .filter(limit -> renewable && mission > 0)
                .mapToDouble(limit -> mission * Math.max(1, Math.floor(Tolerance.stretch(limit / mission))))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static boolean isAgeless(Lifetime lifetime) {
        return lifetime instanceof Lifetime.Weibull weibull
                ? weibull.shape() == 1
                : !(lifetime instanceof Lifetime.Lognormal);
    }

    private static double ageAt(double hazard, List<Survival> laws) {
        double low = -LOG_OF_LONGEST;
        double high = LOG_OF_LONGEST;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            double gathered = 0;
            for (Survival law : laws) {
                gathered += law.cumulativeHazard(Math.exp(middle));
            }
            if (gathered < hazard) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Math.exp(high);
    }
}
