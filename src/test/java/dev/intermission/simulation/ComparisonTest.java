package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.testing.Slow;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The comparison of total costs. The long runs are in {@code TotalCostBenchmark}. */
@Slow
class ComparisonTest {
    @Test
    void thePlannerIsATenthCheaperThanTheBestTunedRivalOnTheTrucks() {
        Problem fleet = ProblemReader.read(Path.of("src/test/resources/simulation/trucks.json"));
        Problem few = fleet.withAssets(fleet.assets().subList(0, 4));

        SimulationReport report =
                new FleetSimulation(few, SimulationSettings.of(few, 100, 3, 1, null, null, 60.0)).run(done -> {});

        SimulationReport.Gain best = report.gainOverBestRival().orElseThrow();
        assertThat(report.strategies())
                .extracting(SimulationReport.Outcome::strategy)
                .containsExactly(Strategy.values());
        assertThat(best.over()).isEqualTo(Strategy.BEST_AGES);
        assertThat(best.saving().mean()).isGreaterThan(0.1);
        assertThat(SimulationPicture.svg(report)).contains("What the planner saves");
    }

    @Test
    void totalsFollowTheTrueLivesWhileThePredictionFollowsTheGivenOnes() {
        Problem problem = ProblemReader.read(Documents.parse("""
                assetTypes: [{id: t, structure: c, lostMissionCost: 100, components: [{id: c,
                  lifetime: {distribution: exponential, mean: 10}, actions: [{id: mend, ageFactor: 1, hours: 0}]}]}]
                crew: [{id: fitter}]
                assets: [{id: a, type: t, missionDuration: 1, missionsLeft: 4}]
                break: {hours: 8, objective: minTotalCost}
                """.getBytes(StandardCharsets.UTF_8)));
        SimulationSettings settings = SimulationSettings.of(6, 2, 1, null, null, null);

        SimulationReport report = new FleetSimulation(problem, settings.withTrueLives(0.5)).run(done -> {});

        assertThat(report.missionsScheduled()).isEqualTo(4);
        assertThat(report.strategies()).allSatisfy(outcome -> {
            assertThat(outcome.missionsPredicted().mean()).isCloseTo(4 * Math.exp(-0.1), withinPercentage(1e-6));
            assertThat(outcome.totalCostPerMission().mean()).isCloseTo(-100 * Math.expm1(-0.2), withinPercentage(1e-6));
        });
    }

    @Test
    void everyStrategyIsHeldToTheWorkshopsOnePit() {
        Problem problem = ProblemReader.read(Documents.parse("""
        assetTypes: [{id: t, structure: c, lostMissionCost: 100, components: [{id: c, lifetime: {distribution: fixed, reliability: 1}, actions: [{id: mend, ageFactor: 1, hours: 5, bay: pit}]}]}]
        bays: [{id: pit}]
        crew: [{id: fitter, count: 2}]
        assets:
          - {id: a, type: t, missionDuration: 1, components: &down [{id: c, status: failed}]}
          - {id: b, type: t, missionDuration: 1, components: *down}
        break: {hours: 8, objective: minTotalCost}
        """.getBytes(StandardCharsets.UTF_8)));

        SimulationReport report =
                new FleetSimulation(problem, SimulationSettings.of(2, 2, 1, null, null, null)).run(done -> {});

        assertThat(report.strategies())
                .isNotEmpty()
                .allSatisfy(outcome ->
                        assertThat(outcome.missionsPredicted().mean()).isEqualTo(3));
    }
}
