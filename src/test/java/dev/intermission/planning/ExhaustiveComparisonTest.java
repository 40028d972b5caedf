package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Frontier;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The planner against trying everything, on random problems that mix every feature of the model. */
class ExhaustiveComparisonTest {
    private static final Search PATIENT = Search.DEFAULT.withTimeLimit(Duration.ofMinutes(5));

    @Property(tries = 800, seed = "1", shrinking = ShrinkingMode.OFF)
    void thePlanIsTheOptimumByEveryStepOfTheObjective(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).problem(6);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void thinFrontsAndShortListsStillEndInTheOptimum(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).problem(5);

        assertOptimum(problem, Planner.plan(problem, PATIENT, new Tuning(320, 96, 2, 2, 20)));
    }

    /** Bundled units and fronts of one choice are what a large fleet of wide blocks gets. The search is cut off anywhere. */
    @Property(tries = 400, seed = "3", shrinking = ShrinkingMode.OFF)
    void onTheLargeScalePathNoBoundCutsOffAPlan(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).problem(6);
        ExhaustiveSearch truth = new ExhaustiveSearch(problem);
        AtomicInteger polls = new AtomicInteger(1 << Math.floorMod(seed, 13));

        Plan plan = Planner.plan(
                problem, PATIENT.withCancellation(() -> polls.decrementAndGet() < 0), new Tuning(1, 2, 1, 1, 100));

        double best = truth.bestValue(plan.readyWeight());
        assertThat(plan.readyWeightBound()).isGreaterThanOrEqualTo(truth.best().ready() - 1e-9);
        assertThat(best)
                .isBetween(
                        Math.min(plan.value(), plan.bound()) - 1e-9 * (1 + best),
                        Math.max(plan.value(), plan.bound()) + 1e-9 * (1 + best));
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void theFrontierHoldsEveryParetoOptimalPointAndNoOther(@ForAll long seed) {
        Problem drawn = new RandomProblems(seed).problem(5);
        BreakWindow window = drawn.window();
        Problem problem = drawn.withWindow(
                new BreakWindow(window.hours(), Objective.MAX_RELIABILITY, window.budget(), window.extension()));
        List<ExhaustiveSearch.Standing> all = new ExhaustiveSearch(problem).standings();

        Frontier frontier = TradeOff.trace(problem, Frontier.Weights.EQUAL, PATIENT);

        assertThat(frontier.complete()).isTrue();
        assertThat(all)
                .allMatch(plan -> frontier.points().stream()
                        .anyMatch(point -> point.cost() <= plan.cost() + 1e-7 && point.value() >= plan.value() - 1e-9));
        assertThat(frontier.points())
                .noneMatch(point -> all.stream()
                        .anyMatch(plan -> plan.cost() < point.cost() - 1e-7 && plan.value() >= point.value()));
    }

    private static void assertOptimum(Problem problem, Plan plan) {
        ExhaustiveSearch.Standing best = new ExhaustiveSearch(problem).best();
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.readyWeight()).isCloseTo(best.ready(), within(1e-9));
        assertThat(plan.value()).isCloseTo(best.value(), within(1e-9 * (1 + best.value())));
        assertThat(plan.cost()).isCloseTo(best.cost(), within(1e-7));
    }
}
