package dev.intermission.benchmark;

import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.benchmark.SyntheticShapes.Shape;
import dev.intermission.format.Figures;
import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures the planner against its targets, a greedy rule and three general solvers, and prints the tables of
 * docs/contributor/performance.md. Each plan is made by the {@code intermission} command, in a JVM of its own.
 *
 * <p>Arguments, all optional: the number of seeds, the rivals' time limit in seconds, and which of {@code targets},
 * {@code shapes}, {@code rivals} and {@code growth} to run. A path among those is the command of an earlier release, which
 * then runs beside this tree.
 */
public final class PlannerBenchmark {
    private record Target(Family family, int size, double gap, int seconds) {
        String name() {
            return Names.of(family) + " " + size;
        }

        Plan plan(Problem problem, Launcher launcher) {
            System.err.println("planning " + name() + " with " + launcher.command());
            return launcher.plan(problem, gap, seconds);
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
            new Target(Family.READY, 1000, 0.001, 10),
            new Target(Family.COST, 10_000, 0.001, 120),
            new Target(Family.READY, 10_000, 0.001, 120));
    private static final List<String> PARTS = List.of("targets", "shapes", "rivals", "growth");
    private static final int RANDOM_SHAPES_PER_SEED = 10;
    private static final int SECONDS_PER_SHAPE = 10;
    private static final List<String> SOLVERS = List.of("SCIP", "HIGHS", "CP-SAT");
    private static final List<Integer> HEAPS_MB = List.of(64, 128, 256, 512, 1024, 2048);

    private PlannerBenchmark() {}

    public static void main(String[] args) {
        int seeds = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        Duration limit = Duration.ofSeconds(args.length > 1 ? Integer.parseInt(args[1]) : 60);
        List<String> words = Stream.of(args).skip(2).toList();
        List<String> parts = words.stream().anyMatch(PARTS::contains) ? words : PARTS;
        List<Launcher> launchers = Stream.concat(
                        Stream.of(Launcher.THIS_TREE),
                        words.stream().filter(word -> !PARTS.contains(word)).map(path -> new Launcher(Path.of(path))))
                .toList();
        if (parts.contains("targets")) {
            System.out.println(targets(seeds, launchers));
        }
        if (parts.contains("shapes")) {
            launchers.forEach(launcher -> System.out.println(launcher.command() + "\n" + shapes(seeds, launcher)));
        }
        if (parts.contains("rivals")) {
            System.out.println(rivals(seeds, limit));
        }
        if (parts.contains("growth")) {
            System.out.println(growth());
        }
    }

    private static TextTable targets(int seeds, List<Launcher> launchers) {
        TextTable table = new TextTable(
                "Instance",
                ">Seed",
                ">Asked",
                ">Seconds",
                ">Gap",
                ">Ready",
                ">Value",
                ">Greedy ready",
                ">Greedy value",
                ">Earlier: seconds");
        for (Target target : Stream.concat(PROOFS.stream(), TARGETS.stream()).toList()) {
            for (int seed = 1; seed <= seeds; seed++) {
                Problem problem = SyntheticFleets.make(target.family(), target.size(), seed);
                List<Plan> plans = launchers.stream()
                        .map(launcher -> target.plan(problem, launcher))
                        .toList();
                Plan plan = plans.get(0);
                Optional<GreedyRule.Result> greedy = Optional.of(problem)
                        .filter(small -> small.assets().size() <= 1000)
                        .map(GreedyRule::plan);
                table.row(
                        target.name(),
                        "" + seed,
                        percent(target.gap()),
                        figure(plan.solveSeconds(), 3),
                        percent(plan.gap()),
                        figure(plan.readyWeight(), 6) + " of " + figure(plan.readyWeightBound(), 6),
                        figure(plan.value(), 7),
                        greedy.map(result -> figure(result.readyWeight(), 6)).orElse(""),
                        greedy.map(result -> figure(result.value(), 7)).orElse(""),
                        plans.stream()
                                .skip(1)
                                .map(earlier -> figure(earlier.solveSeconds(), 3))
                                .collect(Collectors.joining(", ")));
            }
        }
        return table;
    }

    private static TextTable shapes(int seeds, Launcher launcher) {
        TextTable table = new TextTable(
                "Shape",
                ">Asked",
                ">Reached",
                ">Median seconds",
                ">Worst gap",
                ">Its seed",
                ">Most ready weight unproved");
        for (Shape shape : Shape.values()) {
            double gap = shape == Shape.DEPENDENT ? 0.001 : 0.01;
            List<Plan> plans = IntStream.rangeClosed(1, shape == Shape.RANDOM ? RANDOM_SHAPES_PER_SEED * seeds : seeds)
                    .mapToObj(seed -> launcher.plan(SyntheticShapes.make(shape, seed), gap, SECONDS_PER_SHAPE))
                    .toList();
            Plan worst = Collections.max(plans, Comparator.comparingDouble(Plan::gap));
            long reached = plans.stream()
                    .filter(plan -> plan.gap() <= gap && unproved(plan) <= Math.max(1, 0.01 * plan.readyWeightBound()))
                    .count();
            table.row(
                    Names.of(shape),
                    percent(gap),
                    reached + " of " + plans.size(),
                    figure(
                            plans.stream()
                                    .mapToDouble(Plan::solveSeconds)
                                    .sorted()
                                    .toArray()[plans.size() / 2],
                            2),
                    percent(worst.gap()),
                    "" + (1 + plans.indexOf(worst)),
                    figure(
                            plans.stream()
                                    .mapToDouble(PlannerBenchmark::unproved)
                                    .max()
                                    .orElseThrow(),
                            3));
        }
        return table;
    }

    private static double unproved(Plan plan) {
        return plan.readyWeightBound() - plan.readyWeight();
    }

    /** A solver that proves nothing counts as having taken the whole limit, which understates the ratio. */
    private static String rivals(int seeds, Duration limit) {
        TextTable table = new TextTable(Stream.concat(Stream.of("Instance", ">Seed", "Planner"), SOLVERS.stream())
                .toArray(String[]::new));
        StringBuilder ratios = new StringBuilder();
        for (Target target : PROOFS) {
            List<Double> logRatios = new ArrayList<>();
            for (int seed = 1; seed <= seeds; seed++) {
                Problem problem = SyntheticFleets.make(target.family(), target.size(), seed);
                Plan plan = target.plan(problem, Launcher.THIS_TREE);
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

    private static TextTable growth() {
        TextTable table = new TextTable("Instance", ">Seconds", ">Gap", ">Tasks", ">Least heap, MB");
        for (Family family : List.of(Family.COST, Family.READY)) {
            int heap = 0;
            for (int size : List.of(100, 1_000, 10_000)) {
                Target target = new Target(family, size, 0.001, 120);
                Problem problem = SyntheticFleets.make(family, size, 1);
                Plan plan = target.plan(problem, Launcher.THIS_TREE);

                while (Launcher.THIS_TREE
                        .plan(problem, target.gap(), target.seconds(), HEAPS_MB.get(heap))
                        .isEmpty()) {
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

    static String outcome(double value, boolean proved, double seconds) {
        return Double.isNaN(value)
                ? "no answer"
                : figure(value, 7) + (proved ? " proved in " + figure(seconds, 3) + " s" : " not proved");
    }

    static String percent(double fraction) {
        return figure(100 * fraction, 2) + "%";
    }

    static String figure(double value, int digits) {
        return Figures.rounded(value, digits);
    }
}
