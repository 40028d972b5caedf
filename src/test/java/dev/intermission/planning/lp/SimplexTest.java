package dev.intermission.planning.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.benchmark.SyntheticFleets;
import dev.intermission.benchmark.SyntheticFleets.Family;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the planner's simplex to OR-Tools' GLOP. */
class SimplexTest {
    @ParameterizedTest
    @CsvSource({"COST, 40", "READY, 30", "SHORT, 30", "ASSET, 100"})
    void itAgreesOnRealMasterProblemsThroughNewColumnsAndBranches(Family family, int size) {
        MasterProblem master = new MasterProblem(SyntheticFleets.make(family, size, 1));

        try (LinearSolver own = master.start(LinearSolver.Own::new);
                LinearSolver glop = master.start(
                        (limits, firstEquality, scale) -> new LinearSolver.Glop(limits, firstEquality, true))) {
            assertAgree(master.generateColumns(own), master.generateColumns(glop));
            assertAgree(master.branch(own), master.branch(glop));
        }
    }

    /** Small whole coefficients make ties, degenerate pivots and infeasible programs common. */
    @Test
    void itAgreesOnRandomProgramsThroughChangesOfRange() {
        SplittableRandom random = new SplittableRandom(1);
        int infeasible = 0;
        int solves = 0;
        for (int program = 0; program < 300; program++) {
            double[] limits =
                    random.ints(random.nextInt(1, 12), -1, 8).asDoubleStream().toArray();
            int firstEquality = Math.max(0, limits.length - random.nextInt(3));
            try (LinearSolver own = new LinearSolver.Own(limits, firstEquality, 1);
                    LinearSolver glop = new LinearSolver.Glop(limits, firstEquality, true)) {
                for (int added = 1; added <= 20; added++, solves++) {
                    double[] entries =
                            random.ints(limits.length, -2, 4).asDoubleStream().toArray();
                    double cost = random.nextInt(-5, 6);
                    int changed = random.nextInt(added);
                    double least = random.nextInt(5) == 0 ? 1 : 0;
                    double most = least + random.nextInt(3);
                    for (LinearSolver solver : List.of(own, glop)) {
                        solver.add(cost, 0, 3, entries);
                        solver.setRange(changed, least, most);
                    }
                    double expected = glop.solve();
                    assertAgree(new double[] {own.solve()}, new double[] {expected});
                    infeasible += Double.isInfinite(expected) ? 1 : 0;
                }
            }
        }
        assertThat(infeasible).as("both outcomes are well tried").isBetween(solves / 10, solves * 9 / 10);
    }

    private static void assertAgree(double[] own, double[] glop) {
        assertThat(own).isNotEmpty().hasSameSizeAs(glop);
        for (int i = 0; i < own.length; i++) {
            assertThat(own[i])
                    .as("solve %d", i)
                    .isCloseTo(glop[i], within(Double.isInfinite(glop[i]) ? 0 : 1e-6 * (1 + Math.abs(glop[i]))));
        }
    }
}
