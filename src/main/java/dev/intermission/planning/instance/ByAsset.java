package dev.intermission.planning.instance;

import dev.intermission.planning.common.Tolerances;
import java.util.List;
import java.util.stream.IntStream;

/** Each asset is a unit, so every step of the objective is a plain sum over the units. */
record ByAsset(List<Unit> units) implements Decomposition {

    static ByAsset of(List<Menu> menus) {
        return new ByAsset(IntStream.range(0, menus.size())
                .parallel()
                .<Unit>mapToObj(i -> new AssetUnit(i, menus.get(i)))
                .toList());
    }

    @Override
    public List<Unit> assets() {
        return units;
    }

    @Override
    public double sharedSetupCost() {
        return 0;
    }

    @Override
    public Measures ofPlan(Pattern[] patterns, Measures sum) {
        return sum;
    }

    @Override
    public Goal minimising(Step step, Instance instance) {
        double scale = scale(step, instance);
        double floor = instance.leastLoss(step);
        Loss loss = switch (step) {
            case SERVICEABLE, READY -> linear(step, scale, weightStep(), floor, scale);
            case MISSIONS -> linear(step, scale, 0, floor, instance.meanWeight());
            case TOTAL_COST -> linear(step, scale, 0, floor, instance.costCeiling() + mostRisk());
            case COST -> linear(step, scale, instance.costStep, floor, instance.costCeiling());
            case DEFERRED, CHANGES -> linear(step, scale, 1, floor, instance.components + 1);
        };
        return new Goal(loss, instance.budget);
    }

    private static Loss linear(Step step, double scale, double granularity, double floor, double ceiling) {
        return new Loss(step.weights(), Loss.Kind.LINEAR, scale, granularity, floor, ceiling);
    }

    static double scale(Step step, Instance instance) {
        return switch (step) {
            case SERVICEABLE, READY -> instance.meanWeight();
            case MISSIONS -> instance.meanWeight() / 100;
            case TOTAL_COST, COST -> instance.typicalCost;
            case DEFERRED, CHANGES -> 1;
        };
    }

    private double weightStep() {
        Granularity granularity = new Granularity();
        units.forEach(unit -> granularity.add(unit.menu.asset.weight()));
        return granularity.step();
    }

    private double mostRisk() {
        return units.stream().mapToDouble(unit -> unit.menu.risks.most()).sum();
    }

    @Override
    public Goal keeping(Goal goal, Step earlier, double loss, Instance instance) {
        if (earlier == Step.COST) {
            return goal.within(loss);
        }
        if (loss == 0 && earlier != Step.TOTAL_COST && earlier != Step.DEFERRED) {
            return goal;
        }
        double rounding = earlier.countsAssets() ? Tolerances.SUM_ROUNDING : Tolerances.TIE;
        return goal.requiring(new Goal.Requirement(
                earlier.weights(), loss + rounding * Math.abs(loss), 1 / scale(earlier, instance)));
    }

    @Override
    public double stepBound(Step step, Goal goal, double bound) {
        return bound;
    }

    @Override
    public double stepRate(Step step, double value) {
        return 1;
    }
}
