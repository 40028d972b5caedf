package dev.intermission.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleOfThumbTest {
    /** The B10 life of both components is 32.5. The second asset is down, and the first has lost only its spare. */
    private static final String FLEET = """
            assetTypes:
              - id: t
                setupCost: 1
                structure: {parallel: [a, b]}
                components:
                  - id: a
                    lifetime: {distribution: weibull, shape: 2, scale: 100}
                    actions: &work
                      - {id: repair, when: failed, ageFactor: 1, hours: 1}
                      - {id: replace, ageFactor: 0, hours: 1, part: p}
                  - {id: b, lifetime: {distribution: weibull, shape: 2, scale: 100}, actions: *work}
            parts: [{id: p, price: 100, stock: %d}]
            crew: [{id: own, hourlyRate: 10}, {id: hired, fixedCost: 50, hourlyRate: 10}]
            assets:
              - {id: x, type: t, missionDuration: 10, components: [{id: a, status: failed, age: 5}, {id: b, age: 23}]}
              - {id: y, type: t, missionDuration: 10, components: [{id: a, status: failed, age: 5}, {id: b, status: failed, age: 5}]}
              - {id: z, type: t, missionDuration: 10, components: [{id: a, age: 22}]}
            break: {hours: 2, objective: maxReliability, budget: %d}
            """;

    @ParameterizedTest
    @CsvSource({
        "false, 9, 999, y a repair; y b repair; x a repair, 82",
        "false, 9, 30, y a repair; y b repair, 21",
        "true, 9, 999, y a replace; y b replace; x a replace; x b replace, 492",
        "true, 1, 999, y a replace; y b repair; x a repair, 182"
    })
    void aRuleSeesToAssetsThatAreDownFirstAndKeepsToHoursStockAndBudget(
            boolean fixedAge, int stock, int budget, String jobs, double cost) {
        Problem problem = ProblemReader.read(
                Documents.parse(FLEET.formatted(stock, budget).getBytes(StandardCharsets.UTF_8)));
        List<SimulatedAsset> fleet = problem.assets().stream()
                .map(asset -> new SimulatedAsset(problem.assetTypes().get(0), asset))
                .toList();

        Work work = (fixedAge ? Rival.fixedAge(0.1) : Rival.repairFailed())
                .untuned()
                .policy()
                .decide(problem, fleet);

        assertThat(work.jobs().stream()
                        .map(job -> job.asset() + " " + job.component() + " " + job.action())
                        .collect(Collectors.joining("; ")))
                .isEqualTo(jobs);
        assertThat(work.cost()).isEqualTo(cost);
    }
}
