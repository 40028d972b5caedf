package dev.intermission.planning.lp;

import dev.intermission.model.Problem;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.master.Supply;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import dev.intermission.planning.state.Incumbent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** The master problem of a real column generation, recorded so that any solver can be taken through it again. */
public final class MasterProblem {
    private record Variable(double cost, double least, double most, double[] entries) {}

    /** A change of one variable's range, after which the program is solved. */
    private record Branch(int variable, double least, double most) {}

    private static final int BRANCHES = 200;
    private static final int DEEPEST = 8;

    private final double[] limits;
    private final int firstEquality;
    private final double scale;
    private final List<Variable> shared = new ArrayList<>();
    private final List<List<Variable>> rounds = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();

    /** The root of the step that the problem reports as its value, with every asset ready. */
    public MasterProblem(Problem problem) {
        Instance instance = new Instance(problem, new Catalogue(problem), Tuning.STANDARD);
        Goal goal = instance.decomposition.keeping(
                instance.decomposition.minimising(instance.valueStep(), instance),
                Step.READY,
                instance.leastLoss(Step.READY),
                instance);
        Bounds bounds =
                new Bounds(instance, goal, new Incumbent(instance, Rostered.idle(instance), () -> {}), () -> 1e-3);
        List<Relaxation> seen = new ArrayList<>();
        Relaxation last = new ColumnGeneration(
                        new Context(instance, goal, bounds, Tuning.STANDARD, Effort.unlimited()),
                        Resources.whole(instance, goal),
                        Tuning.STANDARD.frontWidth())
                .observedBy(seen::add)
                .run(new double[0], List.of(), () -> false)
                .orElseThrow();

        Resources resources = last.resources();
        List<Integer> bundles =
                last.columns().stream().map(Column::first).distinct().sorted().toList();
        scale = goal.scale();
        firstEquality = resources.size() - 1;
        limits = new double[firstEquality + bundles.size()];
        double[] available = resources.limits();
        double[] base = resources.baseUsage();
        Arrays.setAll(limits, row -> row < firstEquality ? available[row + 1] - base[row + 1] : 1);
        for (Supply supply : resources.labour.supplies()) {
            double[] usage = new double[resources.size()];
            IntStream.range(0, supply.rows().length).forEach(i -> usage[supply.rows()[i]] += supply.entries()[i]);
            shared.add(variable(usage, supply.least(), supply.most()));
        }
        for (int row = 1; row < resources.size(); row++) {
            double[] overdraft = new double[resources.size()];
            overdraft[Resources.LOSS] = last.shortfallPenalty();
            overdraft[row] = -1;
            shared.add(variable(overdraft, 0, Double.POSITIVE_INFINITY));
        }
        Set<Column> known = new HashSet<>();
        for (Relaxation round : seen) {
            rounds.add(round.columns().stream()
                    .filter(known::add)
                    .map(column -> {
                        Variable variable = variable(column.usage(resources), 0, 2);
                        variable.entries()[firstEquality + bundles.indexOf(column.first())] = 1;
                        return variable;
                    })
                    .toList());
        }
        try (LinearSolver solver = start(LinearSolver.Own::new)) {
            generateColumns(solver);
            recordBranches(solver, known.size(), 0);
        }
    }

    private Variable variable(double[] usage, double least, double most) {
        return new Variable(usage[Resources.LOSS], least, most, Arrays.copyOfRange(usage, 1, limits.length + 1));
    }

    /** Depth first, taking and then refusing a column that is partly in use. */
    private void recordBranches(LinearSolver solver, int columns, int depth) {
        OptionalInt partial = depth == DEEPEST || Double.isInfinite(solver.solve())
                ? OptionalInt.empty()
                : IntStream.range(shared.size(), shared.size() + columns)
                        .filter(column -> Math.abs(solver.value(column) - 0.5) < 0.49)
                        .findFirst();
        if (partial.isEmpty() || branches.size() > BRANCHES) {
            return;
        }
        for (Branch branch : List.of(
                new Branch(partial.getAsInt(), 1, 1),
                new Branch(partial.getAsInt(), 0, 0),
                new Branch(partial.getAsInt(), 0, 2))) {
            solver.setRange(branch.variable(), branch.least(), branch.most());
            branches.add(branch);
            if (branch.least() == branch.most()) {
                recordBranches(solver, columns, depth + 1);
            }
        }
    }

    public int rows() {
        return limits.length;
    }

    public LinearSolver start(LinearSolver.Factory factory) {
        LinearSolver solver = factory.of(limits, firstEquality, scale);
        add(shared, solver);
        return solver;
    }

    private static void add(List<Variable> variables, LinearSolver solver) {
        variables.forEach(
                variable -> solver.add(variable.cost(), variable.least(), variable.most(), variable.entries()));
    }

    /** The least loss after each round's columns. */
    public double[] generateColumns(LinearSolver solver) {
        return rounds.stream()
                .mapToDouble(round -> {
                    add(round, solver);
                    return solver.solve();
                })
                .toArray();
    }

    /** The least loss after each branch, once the columns are in. */
    public double[] branch(LinearSolver solver) {
        return branches.stream()
                .mapToDouble(branch -> {
                    solver.setRange(branch.variable(), branch.least(), branch.most());
                    return solver.solve();
                })
                .toArray();
    }
}
