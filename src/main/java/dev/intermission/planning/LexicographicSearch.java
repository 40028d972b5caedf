package dev.intermission.planning;

import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.schedule.Continuity;
import dev.intermission.planning.schedule.Incumbent;
import dev.intermission.planning.schedule.Solution;
import dev.intermission.planning.search.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the objective a step at a time: readiness, then cost or reliability, then the cheapest, then the least changed. */
final class LexicographicSearch {

    private static final long WORK_ON_VARIANTS = 100_000_000;
    private static final long LEAST_WORK_ON_TIES = 300_000_000;

    private final Instance instance;
    private final Search search;
    private final Tuning tuning;
    private final Effort effort;
    private final long startedAt;
    private final Incumbent incumbent;
    private double readyBound;
    private @Nullable Stage readiness;
    private @Nullable Stage objective;
    private double objectiveAssumes;
    private long workPerStage = Long.MAX_VALUE;

    LexicographicSearch(Instance instance, Search search, Tuning tuning, Effort effort, long startedAt) {
        this.instance = instance;
        this.search = search;
        this.tuning = tuning;
        this.effort = effort;
        this.startedAt = startedAt;
        readyBound = instance.totalWeight();
        incumbent = new Incumbent(instance, () -> search.listener().accept(progress()));
    }

    Solution solve() {
        optimise();
        if (objective != null && progress().gap() <= Tolerances.OPTIMAL_GAP) {
            breakTies(objective);
        }
        return incumbent.draft();
    }

    /** The first two steps for a variant of the problem, with little work and in the time that is left. */
    Search.Progress valueOf(Instance variant) {
        LexicographicSearch other = new LexicographicSearch(variant, Search.DEFAULT, tuning, effort, startedAt);
        other.workPerStage = WORK_ON_VARIANTS;
        other.optimise();
        return other.progress();
    }

    private void optimise() {
        incumbent.report();
        try {
            Continuity.earlierPlan(instance, effort).ifPresent(incumbent::offer);
            readyBound = isAllReady() ? readyBound : attainableWeight();
        } catch (Effort.TimeUp timeUp) {
            return;
        }
        // Most breaks can ready all that can be ready at all, and then the first step needs no search of its own.
        Stage stage = objectiveStage(readyBound);
        stage.open(isAllReady() ? effort : effort.share(0.8), List.of());
        if (!isAllReady()) {
            maximiseReadiness(stage.columns());
        }
        if (!isAllReady()
                || stage.failedToOpen()
                || objectiveAssumes > incumbent.score().ready()) {
            List<Column> seeds = readiness == null ? List.of() : readiness.columns();
            stage = objectiveStage(incumbent.score().ready());
            stage.open(effort, seeds);
        }
        stage.close(effort, workPerStage);
    }

    private boolean isAllReady() {
        return Tolerance.fits(readyBound(), incumbent.score().ready());
    }

    /** The weight of the assets that could each be made ready, were they alone. */
    private double attainableWeight() {
        if (instance.byBlock) {
            return instance.units.get(0).menu.canComply ? readyBound : 0;
        }
        PricingObjective tariff = PricingObjective.forReadiness()
                .without(job -> job.part() != Job.NO_PART && instance.stock[job.part()] == 0);
        return -Pricer.forEach(
                        instance.units, effort, (pricer, unit) -> pricer.quote(unit, tariff, tuning.frontWidth()))
                .stream()
                .mapToDouble(Pricer.Quote::floor)
                .sum();
    }

    private Stage objectiveStage(double ready) {
        Goal goal = instance.minimisesCost() ? Goal.leastCost(instance) : Goal.mostMerit(instance);
        Stage stage = new Stage(goal.keepingReady(instance, ready), incumbent, search.gap(), tuning, effort)
                .until(() -> instance.totalWeight() == 0 && !instance.minimisesCost());
        objective = stage;
        objectiveAssumes = ready;
        return stage;
    }

    private void maximiseReadiness(List<Column> seeds) {
        Goal goal = instance.byBlock ? Goal.reachTarget(instance) : Goal.mostReady(instance, readyBound);
        Stage stage =
                new Stage(goal, incumbent, instance.byBlock ? 0 : search.gap(), tuning, effort).until(this::isAllReady);
        readiness = stage;
        Effort share = effort.share(0.75);
        stage.open(share, seeds);
        stage.close(share, workPerStage);
    }

    /** The ties are searched with about as much work again as the optimum took, so that they never dominate a run. */
    private void breakTies(Stage last) {
        long work = Math.max(LEAST_WORK_ON_TIES, effort.work());
        List<Goal> goals = new ArrayList<>();
        if (!instance.minimisesCost()) {
            goals.add(Goal.leastCost(instance));
        }
        if (instance.started.hasPrevious()) {
            goals.add(Goal.fewestChanges(instance));
        }
        for (Goal goal : goals) {
            Measures won = incumbent.draft().measures();
            Goal kept = goal.keepingReady(instance, incumbent.score().ready());
            kept = instance.minimisesCost() || incumbent.score().value() == 0
                    ? kept
                    : kept.keepingMerit(instance, won.merit());
            Stage stage = new Stage(
                    goal.weights().changes() > 0 ? kept.keepingCost(won.cost()) : kept,
                    incumbent,
                    search.gap(),
                    tuning,
                    effort);
            stage.open(effort, last.columns());
            stage.close(effort, work);
        }
    }

    private double readyBound() {
        Stage stage = readiness;
        if (stage == null) {
            return readyBound;
        }
        double ready = incumbent.score().ready();
        if (instance.byBlock) {
            return stage.bound() >= stage.goal.ceiling() || (stage.hasPlan() && stage.bound() >= stage.cutoff())
                    ? ready
                    : readyBound;
        }
        double proved = Math.min(readyBound, -stage.bound());
        return proved - ready <= Tolerances.OPTIMAL_GAP * ready ? ready : proved;
    }

    private double valueBound() {
        Stage stage = objective;
        double value = incumbent.score().value();
        if (stage == null || !Tolerance.fits(objectiveAssumes, incumbent.score().ready())) {
            return instance.minimisesCost() ? instance.started.cost() : instance.totalWeight();
        }
        if (instance.minimisesCost()) {
            return Math.min(value, stage.bound());
        }
        if (instance.byBlock) {
            return Math.max(
                    value,
                    stage.bound() >= stage.goal.ceiling() ? 0 : instance.totalWeight() * Math.exp(-stage.bound()));
        }
        return Math.max(value, -stage.bound());
    }

    Search.Progress progress() {
        Incumbent.Score score = incumbent.score();
        double bound = valueBound();
        return new Search.Progress(
                (System.nanoTime() - startedAt) / 1e9,
                score.value(),
                bound,
                Plan.gap(score.value(), bound),
                score.ready(),
                Math.max(score.ready(), readyBound()));
    }

    /** The prices at which the objective was bounded. */
    Optional<Relaxation> objectivePrices() {
        return Optional.ofNullable(objective).flatMap(Stage::root);
    }

    /** The prices at which readiness was bounded, where it was short. */
    Optional<Relaxation> readinessPrices() {
        return Optional.ofNullable(instance.byBlock ? null : readiness).flatMap(Stage::root);
    }
}
