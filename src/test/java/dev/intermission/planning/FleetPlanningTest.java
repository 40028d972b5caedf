package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.benchmark.SyntheticFleets;
import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Crew;
import dev.intermission.model.Frontier;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Shortfall;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.explain.Shortfalls;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.testing.Slow;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems too large to enumerate. No test here looks at the clock: each search ends on its gap or is cancelled. */
@Slow
class FleetPlanningTest {
    private static final Search PATIENT = Search.DEFAULT.withTimeLimit(Duration.ofMinutes(10));

    @ParameterizedTest
    @CsvSource({
        "COST, 400, 0.0025",
        "READY, 60, 0.0025",
        "SHORT, 60, 0.03",
        "ASSET, 300, 0.005",
        "WIDE, 12, 0.02",
        "ALIKE, 14, 0"
    })
    void aSearchThatStopsOnItsGapGivesTheSamePlanEachTime(Family family, int size, double gap) {
        Problem problem = SyntheticFleets.make(family, size, 1);

        Plan first = Planner.plan(problem, PATIENT.withGap(gap));
        Plan second = Planner.plan(problem, PATIENT.withGap(gap));

        assertThat(first.gap()).isLessThanOrEqualTo(Math.max(gap, 1e-6));
        assertThat(first.readyWeight()).isGreaterThanOrEqualTo((1 - gap) * first.readyWeightBound());
        assertThat(second.tasks()).isNotEmpty().isEqualTo(first.tasks());
    }

    @Test
    void aSearchCancelledAtOnceStillGivesAValidPlan() {
        Plan plan = Planner.plan(SyntheticFleets.make(Family.COST, 50, 1), PATIENT.withCancellation(() -> true));

        assertThat(plan.status()).isEqualTo(Plan.Status.FEASIBLE);
        assertThat(plan.tasks()).isEmpty();
        assertThat(plan.readyWeightBound()).isEqualTo(50);
    }

    @Test
    void progressNeverGoesBackAndEndsAtThePlan() {
        List<Search.Progress> seen = new ArrayList<>();

        Plan plan = Planner.plan(
                SyntheticFleets.make(Family.READY, 30, 1),
                PATIENT.withGap(0.005).withListener(seen::add));

        assertThat(seen.stream().map(Search.Progress::value))
                .hasSizeGreaterThan(2)
                .isSorted();
        assertThat(seen.stream().map(progress -> -progress.bound())).isSorted();
        assertThat(seen.get(seen.size() - 1).value()).isCloseTo(plan.value(), within(1e-9));
    }

    @Test
    void tasksTooLongToShareAShiftAreCountedByTheShift() {
        Plan plan = Problems.plan(Problems.pumps(400, """
                parts: [{id: motor, price: 0}]
                crew: [{id: fitter, count: 100, skills: [wiring]}]
                break: {hours: 8, objective: minCost}
                """));

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.readyWeight())
                .as("800 hours hold 200 three-hour tasks, not 266")
                .isEqualTo(200);
    }

    @Test
    void aFleetBuysTheExtensionThatItsLongTasksNeed() {
        Plan plan = Planner.plan(Problems.pumps(400, """
                parts: [{id: motor, price: 0}]
                crew: [{id: fitter, count: 900, skills: [wiring], fixedCost: 0.1}]
                break: {hours: 2, objective: minCost, extension: {maxHours: 3, costPerHour: 10}}
                """), PATIENT.withGap(0.001));

        assertThat(plan.readyWeight()).isEqualTo(400);
        assertThat(plan.costs().extension()).isEqualTo(10);
    }

    @Test
    void peopleWhoEachHaveARateOfTheirOwnArePlannedNearTheBound() {
        Problem alike = SyntheticFleets.make(Family.READY, 25, 1);
        List<Crew> named = alike.crew().stream()
                .flatMap(crew -> IntStream.range(0, crew.count())
                        .mapToObj(i -> new Crew(
                                crew.id() + i,
                                1,
                                false,
                                crew.grade(),
                                crew.skills(),
                                crew.fixedCost(),
                                crew.hourlyRate() + i,
                                crew.availableHours(),
                                List.of(),
                                null)))
                .toList();

        Plan plan = Planner.plan(
                new Problem(alike.assetTypes(), alike.parts(), named, alike.assets(), alike.window(), null),
                PATIENT.withGap(0.02));

        assertThat(plan.gap()).isLessThanOrEqualTo(0.02);
    }

    @Test
    void aLargeFrontierIsSampledWithABoundAtEachPoint() {
        Frontier frontier =
                TradeOff.trace(SyntheticFleets.make(Family.READY, 6, 1), Frontier.Weights.EQUAL, PATIENT.withGap(0.03));

        assertThat(frontier.complete()).isFalse();
        assertThat(frontier.points())
                .hasSizeGreaterThan(8)
                .allMatch(point -> point.value() <= point.bound() && point.value() >= 0.97 * point.bound());
    }

    @Test
    void aProblemWithNobodyAndNothingHasAnEmptyOptimalPlan() {
        Plan plan = Problems.plan(
                Problems.yaml(
                        "{\"assetTypes\": [], \"crew\": [], \"assets\": [], \"break\": {\"hours\": 0, \"objective\": \"maxReliability\"}}"));

        assertThat(plan.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(plan.assets()).isEmpty();
    }

    @Test
    void withNoGapOrTimeGivenALargeProblemStopsAtTheDefaultGapAndASmallOneIsProved() {
        Search unhurried = new Search(PATIENT.timeLimit(), 0, progress -> {}, () -> false, true);

        Plan large = Planner.plan(SyntheticFleets.make(Family.READY, 100, 1), unhurried);
        Plan small = Planner.plan(SyntheticFleets.make(Family.ASSET, 100, 1), unhurried);

        assertThat(large.gap()).isStrictlyBetween(1e-6, Search.DEFAULT_GAP);
        assertThat(small.status()).isEqualTo(Plan.Status.OPTIMAL);
        assertThat(Search.of(null, null).stopsWhenSettled()).isTrue();
        assertThat(List.of(Search.of(null, 0.0), Search.of(Duration.ofSeconds(5), null)))
                .noneMatch(Search::stopsWhenSettled)
                .allMatch(search -> search.gap() == 0);
    }

    @Test
    void shortfallsThatThereIsNoTimeToExplainStillHaveTheirReasons() {
        Problem problem = SyntheticFleets.make(Family.SHORT, 20, 1);
        Instance instance = new Instance(problem, new Catalogue(problem), Tuning.STANDARD);
        PlanChecker.Audit idle = PlanChecker.check(problem, instance.catalogue::model, null, List.of());

        List<Plan.Outcome> assets = Shortfalls.explain(instance, idle, new Effort(System.nanoTime(), () -> true));

        assertThat(assets)
                .filteredOn(asset -> !asset.meetsTarget())
                .isNotEmpty()
                .allSatisfy(asset -> assertThat(asset.shortfall().obstacles())
                        .last()
                        .extracting(Shortfall.Obstacle::detail)
                        .asString()
                        .contains("no time"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void moreStockHoursOrBudgetNeverGivesAPlanThatIsWorseBeyondItsGap(int seed) {
        Problem problem = SyntheticFleets.make(
                List.of(Family.READY, Family.COST, Family.SHORT).get(seed % 3), 8 + 3 * seed, seed);
        BreakWindow window = problem.window();
        List<Part> moreParts = problem.parts().stream()
                .map(part -> part.withStock(part.stock() + seed))
                .toList();
        Plan before = Planner.plan(problem, PATIENT.withGap(0.02));

        for (Problem richer : List.of(
                new Problem(problem.assetTypes(), moreParts, problem.crew(), problem.assets(), window, null),
                problem.withWindow(window.withHours(window.hours() + 0.5 * seed)),
                problem.withWindow(window.withBudget(window.budget() == null ? null : 1.2 * window.budget())))) {
            Plan after = Planner.plan(richer, PATIENT.withGap(0.02));

            assertThat(after.readyWeightBound()).isGreaterThanOrEqualTo(before.readyWeight());
            assertThat(after.readyWeight()).isGreaterThanOrEqualTo(0.98 * before.readyWeight());
            if (after.readyWeight() <= before.readyWeight()) {
                boolean worse = window.objective().isCost() == (after.value() > before.value());
                assertThat(worse ? Plan.gap(after.value(), before.value()) : 0).isLessThanOrEqualTo(after.gap() + 1e-9);
            }
        }
    }
}
