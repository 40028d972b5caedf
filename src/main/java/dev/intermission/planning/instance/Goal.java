package dev.intermission.planning.instance;

import dev.intermission.model.Tolerance;

/**
 * One step of the objective: a loss to minimise, subject to what the earlier steps won.
 *
 * @param weights what each measure counts in the loss
 * @param leastMerit negative infinity where merit is free
 * @param requiredActions whether a lone asset must get its required actions
 * @param scale the size of a typical term of the loss
 * @param step the step of the loss, or zero
 * @param floor no plan has a lower loss
 * @param ceiling a plan with a higher loss is of no interest
 * @param logarithmic whether the loss is a logarithm, so that a difference in it is already relative
 * @param rowScales turns each measure into the units of its row, in which a typical task counts about 1
 */
public record Goal(
        Measures weights,
        double budget,
        double leastReady,
        double leastMerit,
        boolean requiredActions,
        double scale,
        double step,
        double floor,
        double ceiling,
        boolean logarithmic,
        Measures rowScales) {
    /** Plans whose values differ by less than this fraction are equal. */
    public static final double TIE = 1e-11;

    private static final double NONE = Double.NEGATIVE_INFINITY;

    public static Goal leastCost(Instance instance) {
        double ceiling = Tolerance.stretch(instance.costCeiling()) + instance.typicalCost;
        return of(
                instance,
                new Measures(1, 0, 0, 0),
                instance.typicalCost,
                instance.costStep,
                instance.started.cost(),
                ceiling,
                false);
    }

    public static Goal mostMerit(Instance instance) {
        Measures weights = new Measures(0, 1, 0, 0);
        return instance.byBlock
                ? of(instance, weights, 0.01, 0, 0, -0.98 * Unit.LOG_OF_ZERO, true)
                : of(
                        instance,
                        weights,
                        instance.meanWeight() / 100,
                        0,
                        -instance.totalWeight(),
                        instance.meanWeight(),
                        false);
    }

    /** {@code most} is the weight that could be ready with no limits. */
    public static Goal mostReady(Instance instance, double most) {
        Granularity step = new Granularity();
        instance.problem.assets().forEach(asset -> step.add(asset.weight()));
        double scale = instance.meanWeight();
        return of(instance, new Measures(0, 0, 1, 0), scale, step.step(), -most, scale, false);
    }

    /** For a lone asset: more merit, until it is enough for the target. Any plan that falls short is of no interest. */
    public static Goal reachTarget(Instance instance) {
        double loss = -Math.max(targetMerit(instance), Unit.LOG_OF_ZERO * (instance.units.size() + 1));
        return of(instance, new Measures(0, 1, 0, 0), 0.01, 0, NONE, loss + TIE, true)
                .requiring(0, NONE, true);
    }

    public static Goal fewestChanges(Instance instance) {
        return of(instance, new Measures(0, 0, 0, 1), 1, 1, 0, instance.components + 1, false);
    }

    private static Goal of(
            Instance instance,
            Measures weights,
            double scale,
            double step,
            double floor,
            double ceiling,
            boolean logarithmic) {
        Measures rowScales = new Measures(
                1 / instance.typicalCost,
                100 / (instance.byBlock ? 1 : instance.meanWeight()),
                1 / instance.meanWeight(),
                0);
        return new Goal(weights, instance.budget, 0, NONE, false, scale, step, floor, ceiling, logarithmic, rowScales);
    }

    private static double targetMerit(Instance instance) {
        return Math.log(Math.max(0, instance.problem.assets().get(0).minReliability() - Tolerance.EPSILON));
    }

    /** This goal among the plans that ready at least this much weight. */
    public Goal keepingReady(Instance instance, double weight) {
        if (weight <= 0) {
            return this;
        }
        return instance.byBlock ? requiring(0, targetMerit(instance), true) : requiring(weight, leastMerit, false);
    }

    /** This goal among the plans with at least this much merit, ties included. */
    public Goal keepingMerit(Instance instance, double merit) {
        if (instance.byBlock && merit < 0.98 * Unit.LOG_OF_ZERO) {
            return this;
        }
        return requiring(
                leastReady, Math.max(leastMerit, merit - TIE * (instance.byBlock ? 1 : merit)), requiredActions);
    }

    /** This goal among the plans that cost no more than this. */
    public Goal keepingCost(double cost) {
        return new Goal(
                weights,
                cost,
                leastReady,
                leastMerit,
                requiredActions,
                scale,
                step,
                floor,
                ceiling,
                logarithmic,
                rowScales);
    }

    private Goal requiring(double ready, double merit, boolean actions) {
        return new Goal(weights, budget, ready, merit, actions, scale, step, floor, ceiling, logarithmic, rowScales);
    }

    public double loss(Measures measures) {
        return measures.loss(weights);
    }

    /** How far a plan falls short of the requirements, in the units of their rows. */
    public double shortfall(Measures measures) {
        double ready = Tolerance.fits(leastReady, measures.ready()) ? 0 : leastReady - measures.ready();
        return rowScales.ready() * ready + rowScales.merit() * Math.max(0, leastMerit - measures.merit());
    }

    /** How far under a loss a bound may lie and still prove the plan to be within the given gap. */
    public double slack(double loss, double gap) {
        double relative = logarithmic ? -Math.log1p(-gap) : Math.abs(loss) * (loss < 0 ? gap / (1 - gap) : gap);
        return Math.max(Math.max(relative, 0.999 * step), 1e-13 * scale);
    }
}
