package dev.intermission.benchmark;

import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.format.Figures;
import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.planning.lp.LinearSolver;
import dev.intermission.planning.lp.MasterProblem;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Times the planner's simplex and GLOP on the same master problems, for docs/contributor/performance.md. */
public final class SimplexBenchmark {
    private static final int REPEATS = 7;

    /** The mean microseconds of a solve, in the fastest of the repeats. */
    private record Times(double afterColumns, double afterBranch) {
        Times fastest(Times other) {
            return new Times(Math.min(afterColumns, other.afterColumns), Math.min(afterBranch, other.afterBranch));
        }
    }

    private SimplexBenchmark() {}

    public static void main(String[] args) {
        TextTable table =
                new TextTable("Master of", ">Rows", ">New columns: own, µs", ">GLOP", ">Branch: own, µs", ">GLOP");
        for (Map.Entry<Family, Integer> fleet : List.of(
                Map.entry(Family.ASSET, 100),
                Map.entry(Family.SHORT, 10),
                Map.entry(Family.COST, 100),
                Map.entry(Family.READY, 300),
                Map.entry(Family.COST, 1000))) {
            MasterProblem master = new MasterProblem(SyntheticFleets.make(fleet.getKey(), fleet.getValue(), 1));
            Times own = time(master, LinearSolver.Own::new);
            // GLOP gets the better of its two methods for each kind of change.
            Times glop = time(
                            master,
                            (limits, firstEquality, scale) -> new LinearSolver.Glop(limits, firstEquality, true))
                    .fastest(time(
                            master,
                            (limits, firstEquality, scale) -> new LinearSolver.Glop(limits, firstEquality, false)));
            table.row(
                    Names.of(fleet.getKey()) + " " + fleet.getValue(),
                    "" + master.rows(),
                    Figures.rounded(own.afterColumns(), 2),
                    Figures.rounded(glop.afterColumns(), 2),
                    Figures.rounded(own.afterBranch(), 2),
                    Figures.rounded(glop.afterBranch(), 2));
        }
        System.out.println(table);
    }

    private static Times time(MasterProblem master, LinearSolver.Factory factory) {
        return IntStream.range(0, REPEATS)
                .mapToObj(repeat -> {
                    try (LinearSolver solver = master.start(factory)) {
                        return new Times(
                                microsEach(() -> master.generateColumns(solver)),
                                microsEach(() -> master.branch(solver)));
                    }
                })
                .reduce(Times::fastest)
                .orElseThrow();
    }

    private static double microsEach(Supplier<double[]> solves) {
        long start = System.nanoTime();
        int count = solves.get().length;
        return (System.nanoTime() - start) / 1e3 / count;
    }
}
