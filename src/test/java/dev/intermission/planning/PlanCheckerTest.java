package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan.Booking;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Catalogue;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanCheckerTest {
    private static final Problem PROBLEM = Problems.pumps(5, """
            parts: [{id: motor, price: 50, stock: 3}]
            crew:
              - {id: fitter, count: 3, absentMembers: [3], skills: [wiring], fixedCost: 10, hourlyRate: 2}
              - {id: painter}
              - {id: dealer, skills: [wiring], hourlyRate: 900}
            break: {objective: minCost, hours: 5, budget: 1000, extension: {maxHours: 2, costPerHour: 7}}
            replan: {closedAssets: [pump-5]}
            """);

    private static Booking task(int pump, String crew, int member, double start) {
        return new Booking("pump-" + pump, "motor", "replace", crew, member, start);
    }

    private static PlanChecker.Audit check(List<Booking> bookings) {
        return PlanChecker.check(PROBLEM, new Catalogue(PROBLEM)::model, null, bookings);
    }

    @Test
    void aValidPlanIsCostedByKind() {
        PlanChecker.Audit audit = check(List.of(task(1, "fitter", 1, 0), task(2, "fitter", 1, 3)));

        assertThat(audit.costs()).isEqualTo(new Plan.Costs(200, 100, 12, 10, 0, 7));
        assertThat(audit.readyWeight()).isEqualTo(2);
    }

    static Stream<Map.Entry<String, List<Booking>>> brokenPlans() {
        return Stream.of(
                Map.entry("lacks the skill", List.of(task(1, "painter", 1, 0))),
                Map.entry("not there", List.of(task(1, "fitter", 3, 0))),
                Map.entry("not there", List.of(task(1, "fitter", 4, 0))),
                Map.entry("starts too soon", List.of(task(1, "fitter", 1, -1))),
                Map.entry("ends too late", List.of(task(1, "fitter", 1, 4.001))),
                Map.entry("overlaps", List.of(task(1, "fitter", 1, 0), task(2, "fitter", 1, 2.9))),
                Map.entry("two tasks", List.of(task(1, "fitter", 1, 0), task(1, "fitter", 2, 0))),
                Map.entry(
                        "not enough in stock",
                        List.of(
                                task(1, "fitter", 1, 0),
                                task(2, "fitter", 1, 3),
                                task(3, "fitter", 2, 0),
                                task(4, "fitter", 2, 3))),
                Map.entry("is closed", List.of(task(5, "fitter", 1, 0))),
                Map.entry("over the budget", List.of(task(1, "dealer", 1, 0))));
    }

    @ParameterizedTest
    @MethodSource("brokenPlans")
    void eachBrokenRuleIsCaught(Map.Entry<String, List<Booking>> broken) {
        assertThatThrownBy(() -> check(broken.getValue())).hasMessageContaining(broken.getKey());
    }

    @Test
    void aTenthAndTwoTenthsFitInThreeTenths() {
        Plan plan = Problems.plan(Problems.yaml("""
                assetTypes:
                  - id: t
                    structure: {series: [a, b]}
                    components:
                      - {id: a, lifetime: &life {distribution: fixed, reliability: 1}, actions: [{id: fix, ageFactor: 1, hours: 0.1, cost: 0.1}]}
                      - {id: b, lifetime: *life, actions: [{id: fix, ageFactor: 1, hours: 0.2, cost: 0.2}]}
                crew: [{id: fitter}]
                assets: [{id: x, type: t, missionDuration: 1, components: [{id: a, status: failed}, {id: b, status: failed}]}]
                break: {hours: 0.3, budget: 0.3, objective: maxReliability}
                """));

        assertThat(plan.value()).isEqualTo(1);
        assertThat(plan.cost()).isEqualTo(0.3);
    }
}
