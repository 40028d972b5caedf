package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.Json;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.reliability.RemainingLife;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictionTest {
    /** A young bearing, renewed for 100, whose failure loses a mission worth 2,000. */
    private static boolean isRenewed(String lifetime, double medianLife) {
        return !Problems.plan(Problems.yaml("""
        assetTypes: [{id: t, lostMissionCost: 2000, components: [{id: bearing, %s actions: [{id: renew, ageFactor: 0, hours: 1, cost: 100}]}]}]
        crew: [{id: fitter}]
        assets: [{id: a, type: t, missionDuration: 10, components: [{id: bearing, age: 300, remainingLife: {distribution: weibull, shape: 3, scale: %s}}]}]
        break: {hours: 8, objective: minTotalCost}
        """.formatted(lifetime, medianLife)))
                .tasks()
                .isEmpty();
    }

    /** At a scale of 35 the next mission risks 46, far less than a renewal. But the renewal is owed within two missions anyway. */
    @ParameterizedTest
    @ValueSource(strings = {"lifetime: {distribution: weibull, shape: 3, scale: 2000},", ""})
    void aUnitNearItsPredictedEndIsRenewedBeforeItsRiskAloneWouldPayForThat(String lifetime) {
        assertThat(isRenewed(lifetime, 35)).isTrue();
        assertThat(isRenewed(lifetime, 400)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 40, 150, 600})
    void aPredictionThatHasBeenSurvivedForAWhileKeepsTheExactRiskOfTheNextMission(double survived) {
        double exact = Math.exp(Math.pow(survived / 100, 2.5) - Math.pow((survived + 10) / 100, 2.5));

        assertThat(RemainingLife.survival(RemainingLife.after(new Lifetime.Weibull(2.5, 100), survived, 10), 10))
                .isCloseTo(exact, within(1e-12));
    }

    @Test
    void aPredictionIsRefusedWhereFailuresPropagate() {
        assertThatThrownBy(() -> Problems.yaml("""
        assetTypes: [{id: t, components: [{id: c, lifetime: &life {distribution: exponential, mean: 9}, propagatedLifetime: *life}]}]
        crew: []
        assets: [{id: a, type: t, missionDuration: 1, components: [{id: c, remainingLife: *life}]}]
        break: {hours: 1, objective: minCost}
        """))
                .hasMessageStartingWith("assets[0].components[0].remainingLife: \"c\" has a propagatedLifetime");
    }

    @ParameterizedTest
    @ValueSource(strings = {"minCost", "maxReliability", "minTotalCost"})
    void aTypeWithOnlyServicesIsWrittenReadAndPlanned(String objective) {
        Problem problem = Problems.yaml("""
        assetTypes: [{id: t, lostMissionCost: 5, services: [{id: oil, everyTime: P6M, hours: 1}]}]
        crew: [{id: fitter}]
        assets: [{id: a, type: t, missionDuration: 1, statesAt: 2026-03-01, services: [{id: oil, doneAt: 2026-01-31}]}]
        break: {hours: 1, objective: %s}
        """.formatted(objective));

        assertThat(ProblemReader.read(Json.tree(problem))).isEqualTo(problem);
        assertThat(Problems.plan(problem))
                .returns(1.0, Plan::serviceableWeight)
                .returns(Plan.Status.OPTIMAL, Plan::status);
    }
}
