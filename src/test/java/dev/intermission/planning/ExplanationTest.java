package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.Limit;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Shortfall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
    private static Problem twoPumps(int stock, String skill, int hours, int budget) {
        return Problems.pumps(
                2,
                "parts: [{id: motor, price: 50, stock: " + stock + "}]\n"
                        + "crew: [{id: fitter, skills: [" + skill + "]}]\n"
                        + "break: {objective: minCost, hours: " + hours + ", budget: " + budget + "}");
    }

    @ParameterizedTest
    @CsvSource({
        "1, wiring, 8, 900, STOCK, motor",
        "0, wiring, 8, 900, STOCK, motor",
        "2, paint, 8, 900, SKILL, wiring",
        "2, wiring, 5, 900, HOURS,",
        "2, wiring, 2, 900, HOURS, motor",
        "2, wiring, 8, 299, BUDGET,"
    })
    void theOneThingInTheWayIsNamed(
            int stock, String skill, int hours, int budget, Shortfall.Kind kind, String subject) {
        Plan plan = Problems.plan(twoPumps(stock, skill, hours, budget));

        assertThat(plan.assets())
                .filteredOn(asset -> !asset.meetsTarget())
                .isNotEmpty()
                .allSatisfy(asset -> {
                    assertThat(asset.shortfall().bestReliability()).isCloseTo(Math.exp(-0.01), within(1e-12));
                    assertThat(asset.shortfall().longestMission()).isZero();
                    assertThat(asset.shortfall().obstacles())
                            .singleElement()
                            .returns(kind, Shortfall.Obstacle::kind)
                            .returns(subject, Shortfall.Obstacle::subject);
                });
    }

    @Test
    void aTargetThatNoWorkReachesIsBlamedOnTheDesignAndTheMissionIsShortened() {
        Plan plan = Problems.plan(Problems.yaml("""
                assetTypes: [{id: t, structure: c, components: [{id: c, lifetime: {distribution: exponential, mean: 100}}]}]
                crew: []
                assets: [{id: a, type: t, missionDuration: 50, minReliability: 0.9}]
                break: {hours: 1, objective: minCost}
                """));

        Shortfall shortfall = plan.assets().get(0).shortfall();
        assertThat(shortfall.obstacles()).extracting(Shortfall.Obstacle::kind).containsExactly(Shortfall.Kind.DESIGN);
        assertThat(shortfall.longestMission()).isCloseTo(-100 * Math.log(0.9), within(1e-6));
    }

    @Test
    void onlyTheLimitThatWouldBuySomethingBinds() {
        Plan plan = Problems.plan(twoPumps(1, "wiring", 8, 900));

        assertThat(plan.limits())
                .filteredOn(Limit::binding)
                .containsExactly(new Limit(Limit.Kind.STOCK, "motor", 1, 1, true, 0, 1));
    }

    @Test
    void oneMoreHourAndOneMorePersonAreEachWorthThePumpThatTheyLetIn() {
        Plan plan = Problems.plan(twoPumps(2, "wiring", 5, 900));

        assertThat(plan.limits())
                .filteredOn(limit -> limit.marginalReadyWeight() == 1)
                .extracting(Limit::kind)
                .containsExactly(Limit.Kind.HOURS, Limit.Kind.CREW);
    }

    @Test
    void inALargeFleetThePricesGiveTheWorthOfAPart() {
        Plan plan = Problems.plan(Problems.pumps(40, """
                parts: [{id: motor, price: 50, stock: 10}]
                crew: [{id: fitter, count: 40, skills: [wiring]}]
                break: {objective: minCost, hours: 8}
                """));

        assertThat(plan.limits())
                .filteredOn(limit -> limit.marginalReadyWeight() > 0)
                .singleElement()
                .satisfies(limit -> {
                    assertThat(limit.id()).isEqualTo("motor");
                    assertThat(limit.marginalReadyWeight()).isCloseTo(1, within(1e-6));
                });
    }

    @Test
    void eachTaskShowsWhatDroppingItAloneWouldLose() {
        Plan plan = Problems.plan(Problems.paper("maaroufi-r0.85"));

        Plan.Outcome asset = plan.assets().get(0);
        assertThat(plan.tasks())
                .singleElement()
                .satisfies(task -> assertThat(task.reliabilityLostIfDropped())
                        .isCloseTo(asset.reliability() - asset.reliabilityBefore(), within(1e-12)));
    }
}
