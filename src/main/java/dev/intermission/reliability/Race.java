package dev.intermission.reliability;

import dev.intermission.model.Component;
import dev.intermission.model.Lifetime;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * The moments of a mission at which competing failures are compared, and each component's chances at those moments.
 *
 * <p>The moments are Gauss nodes in s, where t = mission · s⁴ smooths a hazard's kink or pole at age 0. A stretch is
 * halved until every entrant's failure density integrates to its known survival, so no peak can be missed. Moment 0 is
 * the mission's start.
 */
final class Race {
    private static final double TOLERANCE = 2e-12;
    private static final int MOST_STRETCHES = 400;

    record Entrant(Component component, Condition condition) {}

    private record Stretch(double from, double to, double error) {}

    /** The densities of a first failure at a stretch's nodes, per unit of the stretch. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Densities(double[] local, double[] propagated) {
        double upTo(int node) {
            return GaussRule.integralUpTo(node, local) + GaussRule.integralUpTo(node, propagated);
        }
    }

    private final double mission;
    private final List<Stretch> stretches;

    Race(List<Entrant> entrants, double mission) {
        this.mission = mission;
        PriorityQueue<Stretch> worstFirst =
                new PriorityQueue<>(Comparator.comparingDouble(Stretch::error).reversed());
        worstFirst.add(measured(0, 1, entrants));
        while (worstFirst.element().error() > TOLERANCE && worstFirst.size() < MOST_STRETCHES) {
            Stretch worst = worstFirst.remove();
            double middle = (worst.from() + worst.to()) / 2;
            worstFirst.add(measured(worst.from(), middle, entrants));
            worstFirst.add(measured(middle, worst.to(), entrants));
        }
        stretches = worstFirst.stream()
                .sorted(Comparator.comparingDouble(Stretch::from))
                .toList();
    }

    /** The chance that the entrant fails locally at each moment. One that has failed already does so at moment 0. */
    double[] localFailures(Entrant entrant) {
        double[] chances = new double[1 + stretches.size() * GaussRule.SIZE];
        chances[0] = entrant.condition().isFailed() ? 1 : 0;
        int moment = 1;
        for (Stretch stretch : stretches) {
            double[] local = exactInTotal(entrant, stretch).local();
            for (int k = 0; k < GaussRule.SIZE; k++) {
                chances[moment++] = GaussRule.weight(k) * local[k];
            }
        }
        return chances;
    }

    /** The chance that the entrant has not propagated a failure by each moment and, last, by the mission's end. */
    double[] contained(Entrant entrant) {
        double[] chances = new double[2 + stretches.size() * GaussRule.SIZE];
        double left = 1;
        int moment = 0;
        chances[moment++] = left;
        for (Stretch stretch : stretches) {
            double[] propagated = exactInTotal(entrant, stretch).propagated();
            for (int k = 0; k < GaussRule.SIZE; k++) {
                chances[moment++] = Math.max(0, Math.min(left, left - GaussRule.integralUpTo(k, propagated)));
            }
            left = Math.max(0, left - GaussRule.integralUpTo(GaussRule.SIZE, propagated));
        }
        chances[moment] = left;
        return chances;
    }

    private Stretch measured(double from, double to, List<Entrant> entrants) {
        double error = 0;
        for (Entrant entrant : entrants) {
            Densities densities = densities(entrant, from, to);
            double atStart = survival(entrant, from);
            double worst = 0;
            for (int k = 0; k <= GaussRule.SIZE; k++) {
                double s = k == GaussRule.SIZE ? to : from + (to - from) * GaussRule.node(k);
                worst = Math.max(worst, Math.abs(densities.upTo(k) - (atStart - survival(entrant, s))));
            }
            error = Math.max(error, Math.min(worst, atStart - survival(entrant, to)));
        }
        return new Stretch(from, to, error);
    }

    /** Scales the densities to the stretch's known chance of failure, which takes up what quadrature left. */
    private Densities exactInTotal(Entrant entrant, Stretch stretch) {
        Densities densities = densities(entrant, stretch.from(), stretch.to());
        double known = Math.max(0, survival(entrant, stretch.from()) - survival(entrant, stretch.to()));
        double integrated = densities.upTo(GaussRule.SIZE);
        for (int k = 0; k < GaussRule.SIZE; k++) {
            densities.local()[k] = integrated > 0 ? densities.local()[k] / integrated * known : known;
            densities.propagated()[k] = integrated > 0 ? densities.propagated()[k] / integrated * known : 0;
        }
        return densities;
    }

    private Densities densities(Entrant entrant, double from, double to) {
        Densities densities = new Densities(new double[GaussRule.SIZE], new double[GaussRule.SIZE]);
        Component component = entrant.component();
        Lifetime propagated = component.propagatedLifetime();
        for (int k = 0; k < GaussRule.SIZE; k++) {
            double s = from + (to - from) * GaussRule.node(k);
            double t = time(s);
            for (Condition.Age age : entrant.condition().ages()) {
                double weight = age.chance()
                        * Condition.working(age.age()).survival(component, t)
                        * 4
                        * mission
                        * s
                        * s
                        * s
                        * (to - from);
                densities.local()[k] +=
                        finite(weight * Survival.of(component.lifetime()).hazard(age.age() + t));
                if (propagated != null) {
                    densities.propagated()[k] +=
                            finite(weight * Survival.of(propagated).hazard(age.age() + t));
                }
            }
        }
        return densities;
    }

    private double survival(Entrant entrant, double s) {
        return entrant.condition().survival(entrant.component(), time(s));
    }

    private double time(double s) {
        return mission * s * s * s * s;
    }

    private static double finite(double density) {
        return Double.isFinite(density) ? density : 0;
    }
}
