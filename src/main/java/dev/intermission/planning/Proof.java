package dev.intermission.planning;

import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.BoundCheck;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The search's bounds on the losses of a plan's steps, once they have been held against the checker's figures. */
record Proof(double serviceable, double ready, double value, boolean optimal) {

    /** If any bound has crossed the plan, none is trusted, and those that need no search stand in for them all. */
    static Proof of(Instance instance, PlanChecker.Audit audit, ToDoubleFunction<Step> bounds, BoundCheck check) {
        Step step = instance.valueStep();
        double loss = step == Step.MISSIONS ? 0 - audit.value() : audit.value();
        // A total cost can be the small difference of large terms.
        double size = Math.abs(loss)
                + (step == Step.TOTAL_COST
                        ? instance.units.stream()
                                .mapToDouble(unit -> Math.abs(unit.menu.risks.constant()))
                                .sum()
                        : 0);
        OptionalDouble serviceable = weightBound(Step.SERVICEABLE, audit.serviceableWeight(), bounds, check);
        OptionalDouble ready = weightBound(Step.READY, audit.readyWeight(), bounds, check);
        OptionalDouble value = check.verify(
                step.name(),
                loss,
                Tolerance.tidy(bounds.applyAsDouble(step)),
                Tolerances.SAME_FIGURE * size + instance.nearZero(step));
        if (serviceable.isEmpty() || ready.isEmpty() || value.isEmpty()) {
            return new Proof(
                    instance.leastLoss(Step.SERVICEABLE),
                    instance.leastLoss(Step.READY),
                    instance.leastLoss(step),
                    false);
        }
        boolean optimal = Plan.gap(loss, value.getAsDouble()) <= Tolerances.OPTIMAL_GAP
                && ready.getAsDouble() == -audit.readyWeight()
                && (!instance.steps.contains(Step.SERVICEABLE)
                        || serviceable.getAsDouble() == -audit.serviceableWeight());
        return new Proof(serviceable.getAsDouble(), ready.getAsDouble(), value.getAsDouble(), optimal);
    }

    private static OptionalDouble weightBound(
            Step step, double weight, ToDoubleFunction<Step> bounds, BoundCheck check) {
        return check.verify(
                step.name(),
                -weight,
                -Tolerance.tidy(-bounds.applyAsDouble(step)),
                2 * Tolerances.SUM_ROUNDING * weight);
    }
}
