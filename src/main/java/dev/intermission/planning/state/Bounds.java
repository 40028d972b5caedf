package dev.intermission.planning.state;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Granularity;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Loss;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.schedule.Solution;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The primal and the dual bound of one goal: the best plan for it, and the loss that no plan can be under. */
public final class Bounds {
    private final Instance instance;
    private final Goal goal;
    private final Incumbent incumbent;
    private final DoubleSupplier gap;
    private final Solution idle;
    private BooleanSupplier content = () -> false;
    private @Nullable Solution best;
    private double proved;

    /** {@code gap} is the relative gap at which the caller is content, which may widen as the search goes on. */
    public Bounds(Instance instance, Goal goal, Incumbent incumbent, DoubleSupplier gap) {
        this.instance = instance;
        this.goal = goal;
        this.incumbent = incumbent;
        this.gap = gap;
        proved = goal.loss().floor();
        idle = incumbent.baseline;
        offer(idle);
        offer(incumbent.solution());
    }

    /** The goal also counts as settled while this holds. */
    public void settleWhen(BooleanSupplier condition) {
        content = condition;
    }

    public void offer(Solution solution) {
        incumbent.offer(solution);
        if (isAllowed(solution) && (best == null || isBetter(solution.measures(), best.measures()))) {
            best = solution;
        }
    }

    private boolean isAllowed(Solution solution) {
        return Tolerance.fits(solution.measures().cost(), goal.budget())
                && (goal.duty() == Goal.Duty.NONE
                        || instance.units.stream().allMatch(unit -> doesItsDuty(unit, solution.patterns()[unit.index])))
                && (!instance.choices.hasPins()
                        || instance.units.stream()
                                .noneMatch(unit -> solution.patterns()[unit.index].makesAny(instance.unpinning(unit))));
    }

    private boolean doesItsDuty(Unit unit, Pattern pattern) {
        return unit.doesRequiredWork(pattern)
                && (goal.duty() != Goal.Duty.SERVICEABLE || Tolerance.works(pattern.reliability));
    }

    private boolean isBetter(Measures one, Measures other) {
        double shortfall = goal.shortfall(one) - goal.shortfall(other);
        double loss = goal.loss().of(one) - goal.loss().of(other);
        return shortfall != 0 ? shortfall < 0 : loss != 0 ? loss < 0 : one.cost() < other.cost();
    }

    public void prove(double bound) {
        if (bound > proved) {
            proved = bound;
            incumbent.report();
        }
    }

    /** The best for this goal, which may yet fall short of its requirements. */
    public Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    /** Whether some plan meets the goal's requirements. */
    public boolean hasPlan() {
        return best != null && goal.shortfall(best.measures()) == 0;
    }

    public double gap() {
        return gap.getAsDouble();
    }

    /** A region whose bound reaches this holds nothing that is wanted. */
    public double cutoff() {
        Loss loss = goal.loss();
        if (best == null || !hasPlan() || loss.kind() == Loss.Kind.THRESHOLD) {
            return loss.ceiling();
        }
        double value = loss.of(best.measures());
        return Math.min(loss.ceiling(), value - loss.slack(value, Tolerances.JUST_INSIDE * gap()));
    }

    /** What a heuristic must get under, with each unit of shortfall counted at a penalty. */
    public double lossToBeat(double penalty) {
        if (best == null) {
            return Double.POSITIVE_INFINITY;
        }
        double value = goal.loss().of(best.measures());
        return value
                - goal.loss()
                        .slack(value, goal.weights().merit() + goal.weights().cost() > 0 ? Tolerances.IMPROVEMENT : 0)
                + penalty * goal.shortfall(best.measures());
    }

    public boolean isSettled() {
        return proved >= cutoff() || content.getAsBoolean();
    }

    /** No plan that meets the goal's requirements has a lower loss. It is never fitted to the best plan. */
    public double lower() {
        double bound = Granularity.roundUp(proved, goal.loss().step());
        // The search speaks of plans with new work, which pay the shared set-up. Doing nothing is the one other plan.
        boolean idleIsApart =
                instance.decomposition.sharedSetupCost() > 0 && isAllowed(idle) && goal.shortfall(idle.measures()) == 0;
        return idleIsApart ? Math.min(bound, goal.loss().of(idle.measures())) : bound;
    }
}
