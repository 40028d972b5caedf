package dev.intermission.lookahead;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.intermission.lookahead.JointProgram.Design;
import dev.intermission.lookahead.JointProgram.State;
import dev.intermission.lookahead.JointProgram.Unit;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Problem;
import dev.intermission.testing.Slow;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The policy that the estimate leads to, costed exactly, against the best policy there is. */
@Slow
class ExactProgramTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final List<String> ACTIONS = List.of("", "replace", "patch");

    private static final Unit PUMP = new Unit(2.5, 12, 100, 30, 0);
    private static final Unit BELT = new Unit(3.5, 17, 60, NONE, 40);
    private static final Unit SEAL = new Unit(3, 4, 50, NONE, 0);
    private static final Unit VALVE = new Unit(2.5, 5, 120, 45, 30);
    private static final Unit HOSE = new Unit(4, 6, 30, NONE, 0);

    static Stream<Arguments> designs() {
        return Stream.of(
                design("{series: [c0, c1]}", up -> up[0] && up[1], 0, 600, 36, PUMP, BELT),
                design("{series: [c0, c1]}", up -> up[0] && up[1], 300, 2000, 36, PUMP, BELT),
                design("{parallel: [c0, c1]}", up -> up[0] || up[1], 80, 5000, 36, PUMP, PUMP),
                design("{series: [c0, c1, c2]}", up -> up[0] && up[1] && up[2], 200, 900, 9, SEAL, VALVE, HOSE),
                design(
                        "{series: [c0, {parallel: [c1, c2]}]}",
                        up -> up[0] && (up[1] || up[2]),
                        60,
                        1500,
                        9,
                        HOSE,
                        VALVE,
                        SEAL),
                design(
                        "{atLeast: 2, of: [c0, c1, c2]}",
                        up -> up[0] ? up[1] || up[2] : up[1] && up[2],
                        100,
                        1200,
                        9,
                        SEAL,
                        VALVE,
                        HOSE),
                // Four components are not valued whole, so this one tries the shared set-up and the importances.
                design(
                        "{series: [c0, c1, {parallel: [c2, c3]}]}",
                        up -> up[0] && up[1] && (up[2] || up[3]),
                        100,
                        1500,
                        5,
                        new Unit(4, 5, 80, NONE, 0),
                        new Unit(3, 6, 40, NONE, 20),
                        new Unit(3, 2.5, 50, NONE, 0),
                        new Unit(3, 2.5, 50, NONE, 0)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("designs")
    void theLongRunCostIsWithinTwoPercentOfTheLeast(String structure, Design design, int oldest) {
        JointProgram exact = new JointProgram(design, oldest);
        double least = exact.leastCost();

        double cost = exact.costOf(policy(problem(structure, design)));

        assertThat(cost / least).isBetween(0.999, 1.02);
    }

    private static Function<List<State>, List<Integer>> policy(Problem problem) {
        Enumeration enumeration = new Enumeration(problem);
        return states -> {
            Asset asset = problem.assets()
                    .get(0)
                    .withComponents(IntStream.range(0, states.size())
                            .mapToObj(i -> new ComponentState(
                                    "c" + i,
                                    states.get(i).failed() ? Status.FAILED : Status.WORKING,
                                    states.get(i).age(),
                                    null))
                            .toList());
            return enumeration.best(asset).stream().map(ACTIONS::indexOf).toList();
        };
    }

    private static Arguments design(
            String structure, Predicate<boolean[]> works, double setup, double lost, int oldest, Unit... units) {
        return arguments(structure, new Design(List.of(units), works, setup, lost), oldest);
    }

    private static Problem problem(String structure, Design design) {
        String components = IntStream.range(0, design.units().size())
                .mapToObj(i -> component("c" + i, design.units().get(i)))
                .collect(Collectors.joining(", "));
        return Yaml.problem("""
                assetTypes: [{id: t, structure: %s, setupCost: %s, lostMissionCost: %s, components: [%s]}]
                crew: [{id: fitter}]
                assets: [{id: a, type: t, missionDuration: 1}]
                break: {hours: 8, objective: minTotalCost}
                """.formatted(structure, design.setup(), design.lostMission(), components));
    }

    private static String component(String id, Unit unit) {
        String patch = unit.canBePatched()
                ? ", {id: patch, when: failed, ageFactor: 1, hours: 1, cost: %s}".formatted(unit.patch())
                : "";
        return """
                {id: %s, lifetime: {distribution: weibull, shape: %s, scale: %s}, failureCost: %s, \
                actions: [{id: replace, ageFactor: 0, hours: 1, cost: %s}%s]}""".formatted(id, unit.shape(), unit.scale(), unit.failureCost(), unit.replacement(), patch);
    }
}
