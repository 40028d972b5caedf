package dev.intermission.planning.instance;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import java.util.List;

/**
 * Each series block of a lone asset is a unit. Log reliability adds up along the series, so a target is a row like any
 * other, and to be serviceable is a duty of each block.
 */
record ByBlock(Menu menu, List<Unit> units) implements Decomposition {
    /** About what one task adds to the log reliability. */
    private static final double MERIT_SCALE = 0.01;

    /** The loss of a plan in which some block does not work is above this. */
    private static final double FAILED = -0.99 * Unit.LOG_OF_ZERO;

    static ByBlock of(Menu menu) {
        return new ByBlock(menu, BlockUnit.allOf(menu));
    }

    @Override
    public List<Unit> assets() {
        return List.of(new AssetUnit(0, menu));
    }

    @Override
    public double sharedSetupCost() {
        return menu.setupCost;
    }

    @Override
    public Measures ofPlan(Pattern[] patterns, Measures sum) {
        double reliability = 1;
        boolean complies = menu.canComply;
        for (Unit unit : units) {
            reliability *= patterns[unit.index].reliability;
            complies &= unit.doesRequiredWork(patterns[unit.index]);
        }
        return menu.measures(sum.cost(), reliability, 0, complies, sum);
    }

    @Override
    public Goal minimising(Step step, Instance instance) {
        return switch (step) {
            case SERVICEABLE -> reaching(FAILED, instance).requiring(Goal.Duty.SERVICEABLE);
            case READY ->
                reaching(Math.min(targetLoss(), FAILED * (units.size() + 1)) + Tolerances.TIE, instance)
                        .requiring(readyDuty());
            case MISSIONS ->
                new Goal(new Loss(Measures.MERIT, Loss.Kind.LOGARITHMIC, MERIT_SCALE, 0, 0, FAILED), instance.budget);
            case DEFERRED, COST, CHANGES -> new ByAsset(units).minimising(step, instance);
            case TOTAL_COST -> throw new IllegalArgumentException("the cost of a lost mission is no sum over blocks");
        };
    }

    private static Goal reaching(double ceiling, Instance instance) {
        return new Goal(
                new Loss(Measures.MERIT, Loss.Kind.THRESHOLD, MERIT_SCALE, 0, Double.NEGATIVE_INFINITY, ceiling),
                instance.budget);
    }

    private double targetLoss() {
        return -Math.log(Math.max(0, menu.asset.minReliability() - Tolerance.EPSILON));
    }

    private Goal.Duty readyDuty() {
        return menu.keepsServiceable || Double.isFinite(targetLoss()) ? Goal.Duty.SERVICEABLE : Goal.Duty.REQUIRED_WORK;
    }

    @Override
    public Goal keeping(Goal goal, Step earlier, double loss, Instance instance) {
        if (earlier == Step.COST || earlier == Step.DEFERRED) {
            return new ByAsset(units).keeping(goal, earlier, loss, instance);
        }
        if (loss == 0) {
            return goal;
        }
        return switch (earlier) {
            case SERVICEABLE -> goal.requiring(Goal.Duty.SERVICEABLE);
            case READY -> atMost(targetLoss(), goal.requiring(readyDuty()));
            default -> atMost(Tolerances.TIE - Math.log(-loss / menu.asset.weight()), goal);
        };
    }

    private static Goal atMost(double loss, Goal goal) {
        return Double.isInfinite(loss)
                ? goal
                : goal.requiring(new Goal.Requirement(Measures.MERIT, loss, 1 / MERIT_SCALE));
    }

    @Override
    public double stepBound(Step step, Goal goal, double bound) {
        if (goal.loss().kind() == Loss.Kind.LINEAR) {
            return bound;
        }
        return bound >= goal.loss().ceiling() ? 0 : -menu.asset.weight() * (step.countsAssets() ? 1 : Math.exp(-bound));
    }

    @Override
    public double stepRate(Step step, double value) {
        return step.countsAssets() ? 0 : step == Step.MISSIONS ? Math.abs(value) : 1;
    }
}
