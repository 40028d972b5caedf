package dev.intermission.planning;

import static dev.intermission.planning.Buses.bus;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.intermission.benchmark.PlantedWorkshops;
import dev.intermission.benchmark.SyntheticFleets;
import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.model.Frontier;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Limit;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Shortfall;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WorkshopTest {
    private static final String NIGHT = """
        bays: [{id: pit}]
        break: {hours: 10, objective: minCost, keepServiceable: true, startsAt: "2027-03-01T21:00:00Z"}
        """;
    private static final String TWO_FITTERS = "crew: [{id: fitter, count: 2, hourlyRate: 10}]\n";

    private static Plan plan(String crew, String rest, String... buses) {
        return Problems.plan(Buses.depot(NIGHT + crew + rest + "assets:\n" + String.join("", buses)));
    }

    private static List<String> times(Plan plan) {
        return plan.tasks().stream()
                .map(task -> task.asset() + " " + task.component() + " " + task.start() + "-" + task.end())
                .toList();
    }

    private static Shortfall.Obstacle lastObstacle(Plan plan) {
        List<Shortfall.Obstacle> obstacles =
                plan.unserviceable().get(0).shortfall().obstacles();
        return obstacles.get(obstacles.size() - 1);
    }

    @Test
    void theBusThatLeavesFirstGetsThePitFirstAndBrakesComeBeforeTheHub() {
        Plan plan = plan(
                TWO_FITTERS, "", bus("late", "", "brakes", "hub"), bus("early", "arrives: 1, leaves: 3", "brakes"));

        assertThat(times(plan)).containsExactly("late brakes 3.0-5.0", "late hub 5.0-6.0", "early brakes 1.0-3.0");
        assertThat(plan.tasks().get(1))
                .returns(List.of("brakes"), Plan.Task::after)
                .returns("pit", Plan.Task::bay)
                .returns(1, Plan.Task::bayNumber);
    }

    @Test
    void aTeamWaitsForItsLastShiftAndEachOfThemIsPaid() {
        Plan plan = plan(
                "crew: [{id: day, hourlyRate: 10}, {id: night, hourlyRate: 20, shifts: [{from: 4, until: 9}]}]\n",
                "",
                bus("b", "", "gearbox"));

        assertThat(times(plan)).containsExactly("b gearbox 4.0-6.0");
        assertThat(plan.tasks().get(0).people())
                .containsExactlyInAnyOrder(new Member("day", 1), new Member("night", 1));
        assertThat(plan.cost()).isEqualTo(2 * 30 + 2 * 5);
    }

    @Test
    void aBusThatLeavesBeforeThePitIsFreeIsExplainedAndAPitIsWorthOneBus() {
        Plan plan = plan(
                TWO_FITTERS, "", bus("one", "leaves: 3, weight: 2", "brakes"), bus("two", "leaves: 3.5", "brakes"));

        assertThat(lastObstacle(plan))
                .isEqualTo(new Shortfall.Obstacle(
                        Shortfall.Kind.BAY,
                        "pit",
                        "It leaves at 00:30, before a pit is free for the 2 h of reline on brakes.",
                        "one more pit"));
        assertThat(plan.limits())
                .filteredOn(Limit::binding)
                .containsExactly(new Limit(Limit.Kind.BAY, "pit", 1, 1, true, 0, 1));
    }

    @Test
    void aRemedyNamesThePeopleTooWhereAPitAloneWouldNotDo() {
        Plan plan = plan(
                "crew: [{id: fitter}]\n",
                "",
                bus("one", "leaves: 3, weight: 2", "brakes"),
                bus("two", "leaves: 3", "brakes"));

        assertThat(lastObstacle(plan).remedy()).isEqualTo("one more pit and 2 more hours between 21:00 and 00:00");
    }

    @Test
    void aLaterShiftIsWorthTheBusThatItLetsIn() {
        Plan plan = plan("crew: [{id: fitter, shifts: [{from: 0, until: 4}]}]\n", "", bus("b", "arrives: 3", "brakes"));

        assertThat(lastObstacle(plan).kind()).isEqualTo(Shortfall.Kind.HOURS);
        assertThat(plan.limits())
                .filteredOn(Limit::binding)
                .containsExactly(new Limit(Limit.Kind.SHIFT, "fitter", 0, 4, true, 0, 1));
    }

    @Test
    void workThatCanNeverFitIsExplainedAndTheRestIsPlanned() {
        Plan plan = plan(TWO_FITTERS, "", bus("brief", "leaves: 2.5", "brakes", "hub"), bus("other", "", "lamp"));

        assertThat(times(plan)).containsExactly("other lamp 0.0-1.0");
        assertThat(lastObstacle(plan))
                .returns(Shortfall.Kind.STAY, Shortfall.Obstacle::kind)
                .returns("0.5 h longer in the workshop", Shortfall.Obstacle::remedy);
    }

    @Test
    void partsAreCountedByTheirQuantity() {
        Plan plan = plan(TWO_FITTERS, "", bus("one", "", "gearbox"), bus("two", "", "gearbox"));

        assertThat(lastObstacle(plan).remedy()).isEqualTo("one more seal");
        assertThat(plan.limits()).contains(new Limit(Limit.Kind.STOCK, "seal", 2, 3, true, 0, 1));
    }

    @Test
    void alikePeopleShareTheWorkAndAnAssetsTasksAreCloseTogether() {
        Plan plan = plan(TWO_FITTERS, "", bus("one", "", "brakes", "lamp"), bus("two", "", "brakes", "lamp"));

        assertThat(plan.tasks().stream()
                        .collect(Collectors.groupingBy(
                                Plan.Task::member, Collectors.summingDouble(task -> task.end() - task.start())))
                        .values())
                .containsExactly(3.0, 3.0);
        assertThat(plan.tasks().stream()
                        .collect(Collectors.groupingBy(Plan.Task::asset))
                        .values())
                .allMatch(own -> own.stream().mapToDouble(Plan.Task::end).max().orElseThrow()
                                - own.get(0).start()
                        == 2);
    }

    @Test
    void alikePeopleShareTheWorkWithNoWorkshopRulesToo() {
        Plan plan = Problems.plan(
                Problems.pumps(
                        4,
                        "parts: [{id: motor, price: 1}]\ncrew: [{id: fitter, count: 2, skills: [wiring]}]\nbreak: {objective: minCost, hours: 12}"));

        assertThat(plan.tasks()).extracting(Plan.Task::member).containsExactly(1, 2, 1, 2);
    }

    @Test
    void aPinIsKeptAndThePlanSaysWhatItCosts() {
        Plan plan = plan(
                "crew: [{id: own, hourlyRate: 10}, {id: dealer, hourlyRate: 50}]\n",
                "replan: {pinned: [{asset: b, component: brakes, crew: dealer, start: 4}]}\n",
                bus("b", "", "brakes"));

        assertThat(times(plan)).containsExactly("b brakes 4.0-6.0");
        assertThat(plan.cost()).isEqualTo(100);
        assertThat(plan.unpinned()).isEqualTo(new Plan.Figures(1, 1, 20, 20, 1));
    }

    @Test
    void aPinThatBreaksARuleIsRefusedWithTheRule() {
        String pins =
                "replan: {pinned: [{asset: one, component: brakes, start: 1}, {asset: two, component: brakes, start: 2}]}\n";

        assertThatThrownBy(() -> plan(TWO_FITTERS, pins, bus("one", ""), bus("two", "")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage(
                        "replan.pinned[1]: the task on brakes of two cannot be done as pinned. At 23:00 no pit is free for the 2 h of reline on brakes.");
    }

    @Test
    void forbiddenWorkIsNamedAsWhatGroundsTheBus() {
        Plan plan = plan(TWO_FITTERS, "replan: {forbidden: [{asset: b, component: lamp}]}\n", bus("b", "", "lamp"));

        assertThat(lastObstacle(plan).kind()).isEqualTo(Shortfall.Kind.FORBIDDEN);
        assertThat(plan.unpinned().serviceableWeight()).isEqualTo(1);
    }

    @Test
    void aReplanLeavesEarlierTasksWithTheirPeopleAndTimes() {
        Plan plan = plan(
                TWO_FITTERS,
                "replan: {previous: [{asset: one, component: brakes, action: reline, crew: fitter, member: 2, start: 5}]}\n",
                bus("one", "", "brakes"),
                bus("two", "", "brakes"));

        assertThat(times(plan)).containsExactly("one brakes 5.0-7.0", "two brakes 0.0-2.0");
        assertThat(plan.tasks().get(0).member()).isEqualTo(2);
    }

    @Test
    void timesOnNoCommonGridAreRoundedTowardSafety() {
        Plan plan = plan(
                TWO_FITTERS,
                "",
                bus("one", "arrives: " + Math.E, "brakes"),
                bus("two", "arrives: " + Math.PI + ", leaves: 5.15", "brakes"));

        assertThat(plan.serviceableWeight()).isEqualTo(2);
        assertThat(plan.tasks().get(1).start()).isBetween(Math.PI, Math.PI + 1.0 / 3600);
    }

    @Test
    void theTradeOffStartsFromThePinnedWork() {
        Problem problem =
                Buses.depot(NIGHT + TWO_FITTERS + "replan: {pinned: [{asset: two, component: lamp}]}\nassets:\n"
                        + bus("one", "", "brakes") + bus("two", ""));

        assertThat(TradeOff.trace(problem, Frontier.Weights.EQUAL, Search.DEFAULT)
                        .points())
                .extracting(Frontier.Point::cost)
                .containsExactly(10.0, 30.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"COST", "READY"})
    void aPlantedPlanIsNearlyMatchedAndTheSameEachTime(Family family) {
        Search search = Search.DEFAULT.withSeconds(300).withGap(0.015);
        Problem fleet = SyntheticFleets.make(family, 30, 4);
        Plan planted = Planner.plan(fleet, search.withGap(0.002));
        Problem workshop = PlantedWorkshops.around(fleet, planted, 4);
        double sign = family == Family.COST ? 1 : -1;

        Plan plan = Planner.plan(workshop, search);

        assertThat(plan.readyWeight()).isEqualTo(planted.readyWeight());
        assertThat(plan.value()).isCloseTo(planted.value(), withinPercentage(2));
        assertThat(sign * plan.bound()).isLessThanOrEqualTo(sign * planted.value());
        assertThat(Planner.plan(workshop, search).tasks()).isEqualTo(plan.tasks());
    }

    @Test
    void aDispatcherKeepsTheRulesAndMovesAnAssetsTasksToMakeRoom() {
        Dispatcher dispatcher = new Dispatcher(
                Buses.depot(NIGHT + TWO_FITTERS + "assets:\n" + bus("one", "") + bus("two", "leaves: 4")));

        assertThat(List.of(
                        dispatcher.book("one", "hub", "grease"),
                        dispatcher.book("one", "brakes", "reline"),
                        dispatcher.book("two", "brakes", "reline")))
                .containsExactly(true, true, false);
        assertThat(dispatcher.bookings()).extracting(Replan.Booking::start).containsExactly(0.0, 2.0);
        assertThat(dispatcher.cost()).isEqualTo(30);
    }
}
