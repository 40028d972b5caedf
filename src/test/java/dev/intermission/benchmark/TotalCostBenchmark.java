package dev.intermission.benchmark;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Figures;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Fleet;
import dev.intermission.model.Problem;
import dev.intermission.reliability.statistics.Estimate;
import dev.intermission.simulation.FleetSimulation;
import dev.intermission.simulation.SimulationReport;
import dev.intermission.simulation.SimulationSettings;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Prints the rows of the comparison in docs/planner/studies.md: the total cost for each mission under each strategy, and the saving
 * against the best rival. The arguments name the cases to run; with none, all are.
 */
public final class TotalCostBenchmark {
    private static final int REPLICATIONS = 4;
    private static final int RANDOM_FLEETS = 10;

    private record Case(Problem problem, int missions, double trueLives) {}

    private TotalCostBenchmark() {}

    public static void main(String[] args) {
        Map<String, Case> cases = cases();
        for (String name : args.length == 0 ? List.copyOf(cases.keySet()) : List.of(args)) {
            Case chosen = requireNonNull(cases.get(name), () -> "the cases are " + cases.keySet());
            SimulationSettings settings = SimulationSettings.of(
                            chosen.problem(), chosen.missions(), REPLICATIONS, 1, null, null, null)
                    .withTrueLives(chosen.trueLives());
            System.out.println(row(name, new FleetSimulation(chosen.problem(), settings).run(done -> {})));
        }
    }

    private static Map<String, Case> cases() {
        Problem trucks = ProblemReader.read(Path.of("src/test/resources/simulation/trucks.json"));
        Map<String, Case> cases = new LinkedHashMap<>();
        for (int cost : List.of(2000, 5000, 20_000)) {
            Problem priced = trucks.withAssets(trucks.assets().stream()
                    .map(asset -> asset.withLostMissionCost((double) cost))
                    .toList());
            cases.put("lost-" + cost, new Case(priced, 200, 1));
        }
        Fleet twoPeople = new Fleet(
                trucks.assetTypes(),
                trucks.parts(),
                trucks.crew().stream().map(crew -> crew.withCount(2)).toList(),
                trucks.assets());
        Fleet oneOfEach = new Fleet(
                trucks.assetTypes(),
                trucks.parts().stream().map(part -> part.withStock(1)).toList(),
                trucks.crew(),
                trucks.assets());
        cases.put("few-people", new Case(new Problem(twoPeople, trucks.window()), 100, 1));
        cases.put("few-parts", new Case(new Problem(oneOfEach, trucks.window()), 100, 1));
        cases.put("shorter-lives", new Case(trucks, 100, 0.8));
        cases.put("longer-lives", new Case(trucks, 100, 1.2));
        for (int seed = 1; seed <= RANDOM_FLEETS; seed++) {
            cases.put("random-" + seed, new Case(RandomFleets.of(seed), 100, 1));
        }
        return cases;
    }

    private static String row(String name, SimulationReport report) {
        Estimate saving =
                requireNonNull(report.gainOverBestRival().orElseThrow().saving());
        String costs = report.strategies().stream()
                .map(outcome -> Figures.decimals(
                        requireNonNull(outcome.totalCostPerMission()).mean(), 0))
                .collect(Collectors.joining(" | "));
        return "| %s | %s | %s%% ± %s | %s"
                .formatted(
                        name,
                        costs,
                        Figures.decimals(100 * saving.mean(), 1),
                        Figures.decimals(100 * (saving.upper() - saving.mean()), 1),
                        String.join(" ", report.warnings()));
    }
}
