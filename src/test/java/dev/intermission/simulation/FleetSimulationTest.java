package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.reliability.statistics.Estimate;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetSimulationTest {
    private static final Problem PROBLEM = ProblemReader.read(Path.of("examples/papers/diallo-t5-c100.json"));

    @Test
    void underEveryStrategyThePredictedMissionsMatchThoseCompletedWithinTheBudget() {
        SimulationReport report = run(PROBLEM, 20, 10, 1);

        assertThat(report.strategies()).hasSize(3).allSatisfy(outcome -> {
            // Each mission adds a variance of at most 1/4 to a run's surplus over its prediction.
            assertThat(outcome.missionsCompleted().mean())
                    .isCloseTo(outcome.missionsPredicted().mean(), within(3 * Math.sqrt(20 / 4.0 / 10)));
            assertThat(outcome.cost().mean())
                    .isLessThanOrEqualTo(20 * PROBLEM.window().budget());
        });
        assertThat(report.gains().get(0).missionsCompleted().lower()).isPositive();
        assertThat(SimulationPicture.svg(report)).contains("Fixed-age replacement");
    }

    @Test
    void strategiesThatCanDoNothingMeetExactlyTheSameLuck() {
        Problem idle = PROBLEM.withWindow(PROBLEM.window().withBudget(0.0))
                .withAssets(List.of(PROBLEM.assets().get(0).withComponents(List.of())));

        SimulationReport report = run(idle, 8, 6, 1);

        assertThat(report.strategies().get(0).missionsCompleted().upper())
                .isGreaterThan(report.strategies().get(0).missionsCompleted().lower());
        assertThat(report.gains())
                .allSatisfy(gain -> assertThat(gain.missionsCompleted()).isEqualTo(new Estimate(0, 0, 0)));
    }

    @Test
    void aSeedRepeats() {
        assertThat(run(PROBLEM, 5, 2, 7)).isEqualTo(run(PROBLEM, 5, 2, 7));
        assertThat(run(PROBLEM, 5, 2, 7).strategies())
                .isNotEqualTo(run(PROBLEM, 5, 2, 8).strategies());
    }

    private static SimulationReport run(Problem problem, int missions, int replications, long seed) {
        return new FleetSimulation(problem, SimulationSettings.of(missions, replications, seed, null, null, 60.0))
                .run(done -> {});
    }
}
