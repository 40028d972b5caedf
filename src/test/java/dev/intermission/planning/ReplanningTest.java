package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplanningTest {
    private static Plan replan(int stock, String crew, String replan) {
        return Problems.plan(Problems.pumps(
                3,
                "parts: [{id: motor, price: 50, stock: " + stock + "}]\n"
                        + "crew: [{id: fitter, skills: [wiring], fixedCost: 10, " + crew + "}]\n"
                        + "break: {objective: minCost, hours: 8}\n"
                        + "replan: " + replan));
    }

    private static String booking(int pump, int member, double start) {
        return "{asset: pump-" + pump + ", component: motor, action: replace, crew: fitter, member: " + member
                + ", start: " + start + "}";
    }

    private static List<String> tasks(Plan plan) {
        return plan.tasks().stream()
                .map(task -> task.asset() + " by " + task.member() + " at " + task.start())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void amongEqualPlansTheEarlierOneStandsWithItsPersonAndTime(int pump) {
        Plan plan = replan(1, "count: 3", "{previous: [" + booking(pump, 2, 1.5) + "]}");

        assertThat(tasks(plan)).containsExactly("pump-" + pump + " by 2 at 1.5");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aBetterPlanStillKeepsWhatItCan(int pump) {
        Plan plan = replan(2, "count: 3", "{previous: [" + booking(pump, 3, 0) + "]}");

        assertThat(tasks(plan)).hasSize(2).contains("pump-" + pump + " by 3 at 0.0");
    }

    @Test
    void theWorkOfSomeoneAbsentGoesToAColleague() {
        Plan plan = replan(1, "count: 2, absentMembers: [1]", "{previous: [" + booking(3, 1, 0) + "]}");

        assertThat(tasks(plan)).containsExactly("pump-3 by 2 at 0.0");
    }

    @Test
    void startedWorkStaysAndNewWorkWaitsForThePresent() {
        Plan plan = replan(
                3,
                "count: 1",
                "{elapsedHours: 4.5, started: [" + booking(2, 1, 1) + "], previous: [" + booking(3, 1, 4) + "]}");

        assertThat(tasks(plan)).containsExactly("pump-2 by 1 at 1.0", "pump-3 by 1 at 4.5");
        assertThat(plan.cost()).as("one call-out").isEqualTo(310);
    }

    @Test
    void startedWorkStaysEvenPastTheStock() {
        assertThat(tasks(replan(0, "count: 1", "{started: [" + booking(2, 1, 0) + "]}")))
                .containsExactly("pump-2 by 1 at 0.0");
    }

    @Test
    void aClosedAssetGetsNoWorkAndThePlanSaysWhy() {
        Plan plan = replan(3, "count: 3", "{closedAssets: [pump-2]}");

        assertThat(plan.tasks()).extracting(Plan.Task::asset).containsExactly("pump-1", "pump-3");
        assertThat(plan.assets().get(1).shortfall().obstacles())
                .extracting(Shortfall.Obstacle::kind)
                .containsExactly(Shortfall.Kind.CLOSED);
    }

    @Test
    void withEveryoneAwayThatIsWhatStandsInTheWay() {
        Plan plan = Problems.plan(Problems.yaml("""
                assetTypes:
                  - id: lamp
                    structure: bulb
                    components: [{id: bulb, lifetime: {distribution: fixed, reliability: 1}, actions: [{id: swap, ageFactor: 0, hours: 0.1}]}]
                crew: [{id: fitter, absentMembers: [1]}]
                assets: [{id: a, type: lamp, missionDuration: 1, minReliability: 0.5, components: [{id: bulb, status: failed}]}]
                break: {objective: minCost, hours: 8}
                """));

        assertThat(plan.assets().get(0).shortfall().obstacles())
                .extracting(Shortfall.Obstacle::detail)
                .containsExactly("Nobody is free to work in this break.");
    }
}
