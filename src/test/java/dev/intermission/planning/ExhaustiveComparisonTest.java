package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Frontier;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.common.Tuning;
import dev.intermission.testing.Slow;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The planner against trying everything, on random problems that mix every feature of the model. */
@Slow
class ExhaustiveComparisonTest {
    private static final Search PATIENT = Search.DEFAULT.withTimeLimit(Duration.ofMinutes(5));

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void thePlanIsTheOptimumByEveryStepOfTheObjective(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).problem(6);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 300, seed = "5", shrinking = ShrinkingMode.OFF)
    void soItIsWithServiceableFirstAndAChoiceOfRequiredWork(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).inADepot(6);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 300, seed = "6", shrinking = ShrinkingMode.OFF)
    void soItIsForTheLeastTotalCostOfALastMission(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).withCostsOfFailure(6, true);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 60, seed = "7", shrinking = ShrinkingMode.OFF)
    void soItIsForTheLeastTotalCostWithLaterCosts(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).withCostsOfFailure(5, false);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 150, seed = "14", shrinking = ShrinkingMode.OFF)
    void soItIsWithPredictionsAndWantedWork(@ForAll long seed) {
        RandomProblems random = new RandomProblems(seed);
        Problem problem = random.withPredictionsAndWishes(
                seed % 3 == 0 ? random.withCostsOfFailure(5, seed % 4 != 0) : random.inADepot(6));

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 40, seed = "15", shrinking = ShrinkingMode.OFF)
    void soItIsWithThoseInAWorkshop(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).withPredictionsAndWishes(new RandomWorkshops(seed, 4).problem());

        assertOptimum(new ExhaustiveSearch(problem, ExhaustiveTimetable::new), Planner.plan(problem, PATIENT));
    }

    @Property(tries = 150, seed = "8", shrinking = ShrinkingMode.OFF)
    void soItIsWithMoreThanSixPeople(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).withManyPeople(4);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 200, seed = "9", shrinking = ShrinkingMode.OFF)
    void soItIsWithWeightsOfVeryDifferentSizes(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).withUnevenWeights(6);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 300, seed = "10", shrinking = ShrinkingMode.OFF)
    void soItIsAroundStartedTasksAndWithTheFewestChanges(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).replanned(5);

        assertOptimum(problem, Planner.plan(problem, PATIENT));
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void thinFrontsAndShortListsStillEndInTheOptimum(@ForAll long seed) {
        Problem problem = new RandomProblems(seed).inADepot(5);

        assertOptimum(problem, Planner.plan(problem, PATIENT, new Tuning(320, 96, 2, 2, 20, 16)));
    }

    /** Bundled units and fronts of one choice are what a large fleet of wide blocks gets, and pooled trades what a varied crew gets. The search is cut off anywhere. */
    @Property(tries = 250, seed = "3", shrinking = ShrinkingMode.OFF)
    void onTheLargeScalePathNoBoundCutsOffAPlan(@ForAll long seed) {
        RandomProblems random = new RandomProblems(seed);
        Problem problem = seed % 3 == 0 ? random.withCostsOfFailure(6, true) : random.inADepot(6);
        assertTrueBounds(problem, new ExhaustiveSearch(problem), seed, 1 << Math.floorMod(seed, 13));
    }

    @Property(tries = 80, seed = "13", shrinking = ShrinkingMode.OFF)
    void norDoesOneInAWorkshop(@ForAll long seed) {
        Problem problem = new RandomWorkshops(seed, 4).problem();
        assertTrueBounds(
                problem, new ExhaustiveSearch(problem, ExhaustiveTimetable::new), seed, 1 << Math.floorMod(seed, 9));
    }

    private static void assertTrueBounds(Problem problem, ExhaustiveSearch truth, long seed, int patience) {
        AtomicInteger polls = new AtomicInteger(patience);
        Tuning tuning = new Tuning(seed % 5 < 0 ? 320 : 1, 2, 1, 1, 100, seed % 2 == 0 ? 0 : 16);

        Plan plan = Planner.plan(problem, PATIENT.withCancellation(() -> polls.decrementAndGet() < 0), tuning);

        double serviceable = plan.keepServiceable() ? plan.serviceableWeight() : 0;
        double bound = plan.objective().isCost() ? plan.bound() : -plan.bound();
        assertThat(truth.standings())
                .allMatch(
                        rival -> rival.serviceable() <= plan.serviceableWeightBound() + 1e-9,
                        "no plan keeps more serviceable than the bound")
                .filteredOn(rival -> rival.serviceable() > serviceable - 1e-9)
                .allMatch(rival -> rival.ready() <= plan.readyWeightBound() + 1e-9, "none of those readies more")
                .filteredOn(rival -> rival.ready() > plan.readyWeight() - 1e-9)
                .isNotEmpty()
                .allMatch(
                        rival -> truth.valueAsLoss(rival) >= bound - 1e-9 * (1 + Math.abs(bound)),
                        "none of those has a better value");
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

    @Property(tries = 100, seed = "11", shrinking = ShrinkingMode.OFF)
    void inAWorkshopThePlanIsTheOptimumOverEveryTimetable(@ForAll long seed) {
        Problem problem = new RandomWorkshops(seed, 4).problem();

        assertOptimum(new ExhaustiveSearch(problem, ExhaustiveTimetable::new), Planner.plan(problem, PATIENT));
    }

    @Property(tries = 50, seed = "12", shrinking = ShrinkingMode.OFF)
    void pinsAreKeptAtTheLeastCostOrRefusedOnlyWhereNoTimetableKeepsThem(@ForAll long seed) {
        RandomWorkshops random = new RandomWorkshops(seed, 4);
        Problem problem = random.replanned(Planner.plan(random.problem(), PATIENT));
        ExhaustiveSearch truth = new ExhaustiveSearch(problem, ExhaustiveTimetable::new);

        if (truth.standings().isEmpty()) {
            assertThatThrownBy(() -> Planner.plan(problem, PATIENT))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageStartingWith("replan.pinned[");
            return;
        }
        Plan plan = Planner.plan(problem, PATIENT);

        assertOptimum(truth, plan);
        if (plan.unpinned() != null) {
            Problem free = problem.withReplan(problem.replan().withChoices(List.of(), List.of()));
            assertThat(plan.unpinned().value())
                    .isCloseTo(
                            new ExhaustiveSearch(free, ExhaustiveTimetable::new)
                                    .best()
                                    .value(),
                            within(1e-7));
        }
    }

    private static void assertOptimum(Problem problem, Plan plan) {
        assertOptimum(new ExhaustiveSearch(problem), plan);
    }

    private static void assertOptimum(ExhaustiveSearch truth, Plan plan) {
        ExhaustiveSearch.Standing best = truth.best();
        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.keepServiceable() ? plan.serviceableWeight() : 0).isCloseTo(best.serviceable(), within(1e-6));
        assertThat(plan.readyWeight()).isCloseTo(best.ready(), within(1e-6));
        assertThat(truth.deferred(plan)).as("deferred").isEqualTo(best.deferred());
        assertThat(plan.value()).isCloseTo(best.value(), within(1e-9 * (1 + Math.abs(best.value()))));
        assertThat(plan.cost()).isCloseTo(best.cost(), within(1e-7));
        assertThat(truth.changes(plan)).as("changes").isEqualTo(best.changes());
    }
}
