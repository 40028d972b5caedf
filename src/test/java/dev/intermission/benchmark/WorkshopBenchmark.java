package dev.intermission.benchmark;

import static dev.intermission.benchmark.PlannerBenchmark.figure;
import static dev.intermission.benchmark.PlannerBenchmark.outcome;
import static dev.intermission.benchmark.PlannerBenchmark.percent;

import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures the planner in workshops, beside the whole problem on CP-SAT as one model, and prints the tables of
 * docs/contributor/performance.md. Arguments, both optional: the seed, and a folder of multi-skill project files ({@code .dzn}).
 */
public final class WorkshopBenchmark {
    private static final int SECONDS = 30;
    private static final int SECONDS_PER_PROJECT = 20;
    private static final List<Integer> SIZES = List.of(20, 100, 300);
    private static final int LARGE = 1_000;

    private WorkshopBenchmark() {}

    public static void main(String[] args) throws IOException {
        System.out.println(planted(args.length > 0 ? Integer.parseInt(args[0]) : 1));
        if (args.length > 1) {
            System.out.println(projects(Path.of(args[1])));
        }
    }

    private static TextTable planted(int seed) {
        TextTable table = new TextTable(
                "Instance",
                ">Tasks",
                ">Seconds",
                ">Ready",
                ">Planted ready",
                ">Value",
                ">Worse than planted",
                ">Gap",
                "One model");
        for (Family family : List.of(Family.COST, Family.READY)) {
            for (int size : Stream.concat(SIZES.stream(), Stream.of(LARGE)).toList()) {
                Problem fleet = SyntheticFleets.make(family, size, seed);
                Plan planted = Launcher.THIS_TREE.plan(fleet, 0.001, SECONDS);
                Problem workshop = PlantedWorkshops.around(fleet, planted, seed);
                Plan plan = Launcher.THIS_TREE.plan(
                        size == LARGE ? PlantedWorkshops.inShifts(workshop) : workshop, 0, SECONDS);
                // The one model has no answer where a target cannot be met, and cannot sum the reliabilities of several
                // assets.
                BlockPatternModel.Result rival = family == Family.COST && size < LARGE && planted.readyWeight() == size
                        ? WholeModel.solve(workshop, SECONDS)
                        : null;
                table.row(
                        Names.of(family) + " " + size + (size == LARGE ? ", in shifts" : ""),
                        "" + plan.tasks().size(),
                        figure(plan.solveSeconds(), 3),
                        figure(plan.readyWeight(), 6),
                        figure(planted.readyWeight(), 6),
                        figure(plan.value(), 7),
                        size == LARGE
                                ? ""
                                : percent((plan.value() / planted.value() - 1) * (family == Family.COST ? 1 : -1)),
                        percent(plan.gap()),
                        rival == null ? "" : outcome(rival.value(), rival.proved(), rival.seconds()));
            }
        }
        return table;
    }

    private static TextTable projects(Path folder) throws IOException {
        TextTable table = new TextTable("Project", "Planner's makespan", "One model's");
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".dzn"))
                    .sorted()
                    .toList()) {
                Problem problem = ProjectFile.read(file);
                Plan plan = Launcher.THIS_TREE.plan(problem, 0, SECONDS_PER_PROJECT);
                BlockPatternModel.Result rival = WholeModel.solve(problem, SECONDS_PER_PROJECT);
                table.row(
                        file.getFileName().toString(),
                        outcome(plan.value() + 1, plan.status() == Plan.Status.OPTIMAL, plan.solveSeconds()),
                        outcome(rival.value() + 1, rival.proved(), rival.seconds()));
            }
        }
        return table;
    }
}
