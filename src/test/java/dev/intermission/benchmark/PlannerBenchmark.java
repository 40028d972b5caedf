package dev.intermission.benchmark;

import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.format.Figures;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Stored;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures the planner against its targets, a greedy rule and three general solvers, and prints the tables of
 * docs/performance.md. Each plan is made by the {@code intermission} command, in a JVM of its own.
 *
 * <p>Arguments, all optional: the number of seeds, the rivals' time limit in seconds, and which of {@code targets},
 * {@code rivals} and {@code growth} to run.
 */
public final class PlannerBenchmark {
    private record Target(Family family, int size, double gap, int seconds) {
        String name() {
            return Names.of(family) + " " + size;
        }
    }

    private static final List<Target> PROOFS =
            List.of(new Target(Family.ASSET, 100, 0, 60), new Target(Family.COST, 10, 0, 60));
    private static final List<Target> TARGETS = List.of(
            new Target(Family.ALIKE, 14, 0, 10),
            new Target(Family.ASSET, 1000, 0.005, 10),
            new Target(Family.WIDE, 20, 0.02, 30),
            new Target(Family.COST, 100, 0.0025, 5),
            new Target(Family.READY, 100, 0.0025, 5),
            new Target(Family.SHORT, 100, 0.02, 10),
            new Target(Family.COST, 1000, 0.001, 10),
            new Target(Family.READY, 1000, 0.001, 10));
    private static final List<String> SOLVERS = List.of("SCIP", "HIGHS", "CP-SAT");
    private static final List<Integer> HEAPS_MB = List.of(64, 128, 256, 512, 1024, 2048);

    private PlannerBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        Duration limit = Duration.ofSeconds(args.length > 1 ? Integer.parseInt(args[1]) : 60);
        List<String> parts =
                args.length > 2 ? List.of(args).subList(2, args.length) : List.of("targets", "rivals", "growth");
        if (parts.contains("targets")) {
            System.out.println(targets(seeds));
        }
        if (parts.contains("rivals")) {
            System.out.println(rivals(seeds, limit));
        }
        if (parts.contains("growth")) {
            System.out.println(growth());
        }
    }

    private static TextTable targets(int seeds) throws IOException, InterruptedException {
        TextTable table = new TextTable(
                "Instance",
                ">Seed",
                ">Asked",
                ">Seconds",
                ">Gap",
                ">Ready",
                ">Value",
                ">Greedy ready",
                ">Greedy value");
        for (Target target : TARGETS) {
            for (int seed = 1; seed <= seeds; seed++) {
                Problem problem = SyntheticFleets.make(target.family(), target.size(), seed);
                Plan plan = plan(problem, target, 2048).orElseThrow();
                GreedyRule.Result greedy = GreedyRule.plan(problem);
                table.row(
                        target.name(),
                        "" + seed,
                        percent(target.gap()),
                        figure(plan.solveSeconds(), 3),
                        percent(plan.gap()),
                        figure(plan.readyWeight(), 6) + " of " + figure(plan.readyWeightBound(), 6),
                        figure(plan.value(), 7),
                        figure(greedy.readyWeight(), 6),
                        figure(greedy.value(), 7));
            }
        }
        return table;
    }

    /** A solver that proves nothing counts as having taken the whole limit, which understates the ratio. */
    private static String rivals(int seeds, Duration limit) throws IOException, InterruptedException {
        TextTable table = new TextTable(Stream.concat(Stream.of("Instance", ">Seed", "Planner"), SOLVERS.stream())
                .toArray(String[]::new));
        StringBuilder ratios = new StringBuilder();
        for (Target target : PROOFS) {
            List<Double> logRatios = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Problem problem = SyntheticFleets.make(target.family(), target.size(), seed);
                Plan plan = plan(problem, target, 2048).orElseThrow();
                if (plan.readyWeight() < problem.assets().size()) {
                    continue; // The rival model has no answer where some target cannot be met.
                }
                List<BlockPatternModel.Result> results = SOLVERS.stream()
                        .map(solver -> BlockPatternModel.solve(problem, solver, limit))
                        .toList();
                Stream<String> cells =
                        results.stream().map(result -> outcome(result.value(), result.proved(), result.seconds()));
                String own = outcome(plan.value(), plan.status() == Plan.Status.OPTIMAL, plan.solveSeconds());
                table.row(Stream.concat(Stream.of(target.name(), "" + seed, own), cells)
                        .toArray(String[]::new));
                double fastest = results.stream()
                        .filter(BlockPatternModel.Result::proved)
                        .mapToDouble(BlockPatternModel.Result::seconds)
                        .min()
                        .orElse((double) limit.toSeconds());
                logRatios.add(Math.log(fastest / plan.solveSeconds()));
            }
            double logRatio = logRatios.stream().collect(Collectors.averagingDouble(ratio -> ratio));
            ratios.append(target.name())
                    .append(": ")
                    .append(figure(Math.exp(logRatio), 3))
                    .append(" times faster than the fastest solver on each seed (geometric mean)\n");
        }
        return table + "\n" + ratios;
    }

    private static TextTable growth() throws IOException, InterruptedException {
        TextTable table = new TextTable("Instance", ">Seconds", ">Gap", ">Tasks", ">Least heap, MB");
        for (Family family : List.of(Family.COST, Family.READY)) {
            int heap = 0;
            for (int size : List.of(100, 1_000, 10_000)) {
                Target target = new Target(family, size, 0.001, 120);
                Problem problem = SyntheticFleets.make(family, size, 1);
                Plan plan = plan(problem, target, 2048).orElseThrow();

                while (plan(problem, target, HEAPS_MB.get(heap)).isEmpty()) {
                    heap++;
                }
                table.row(
                        target.name(),
                        figure(plan.solveSeconds(), 3),
                        percent(plan.gap()),
                        "" + plan.tasks().size(),
                        "" + HEAPS_MB.get(heap));
            }
        }
        return table;
    }

    /** Empty where the command fails, as it does in too small a heap. */
    private static Optional<Plan> plan(Problem problem, Target target, int heapMb)
            throws IOException, InterruptedException {
        System.err.println("planning " + target.name() + " in " + heapMb + " MB");
        Path file = Files.writeString(Files.createTempFile("problem", ".json"), Json.write(problem));
        try {
            ProcessBuilder command = new ProcessBuilder(
                    "./intermission",
                    "plan",
                    file.toString(),
                    "--format",
                    "json",
                    "--gap",
                    "" + target.gap(),
                    "--time-limit",
                    "" + target.seconds());
            command.environment().put("JAVA_OPTS", "-Xmx" + heapMb + "m -XX:+ExitOnOutOfMemoryError");
            Process process =
                    command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(Stored.read(output, Plan.class)) : Optional.empty();
        } finally {
            Files.delete(file);
        }
    }

    private static String outcome(double value, boolean proved, double seconds) {
        return Double.isNaN(value)
                ? "no answer"
                : figure(value, 7) + (proved ? " proved in " + figure(seconds, 3) + " s" : " not proved");
    }

    private static String percent(double fraction) {
        return figure(100 * fraction, 2) + "%";
    }

    private static String figure(double value, int digits) {
        return Figures.rounded(value, digits);
    }
}
