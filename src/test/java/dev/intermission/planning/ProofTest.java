package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.model.Problem;
import dev.intermission.model.Replan.Booking;
import dev.intermission.planning.check.BoundCheck;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of a bound that has crossed a valid plan. */
class ProofTest {
    private static final Problem PROBLEM = Problems.pumps(2, """
            parts: [{id: motor, price: 50}]
            crew: [{id: fitter, skills: [wiring]}]
            break: {objective: minCost, hours: 4}
            """);
    private static final Instance INSTANCE = new Instance(PROBLEM, new Catalogue(PROBLEM), Tuning.STANDARD);
    private static final PlanChecker.Audit ONE_PUMP_FOR_150 = PlanChecker.check(
            PROBLEM,
            INSTANCE.catalogue::model,
            null,
            List.of(new Booking("pump-1", "motor", "replace", "fitter", 1, 0)));

    private static Proof proof(double ready, double cost, BoundCheck check) {
        return Proof.of(
                INSTANCE, ONE_PUMP_FOR_150, step -> step == Step.COST ? cost : step == Step.READY ? -ready : -2, check);
    }

    @Test
    void aBoundThatDiffersOnlyByRoundingIsThePlansValue() {
        assertThat(proof(1, 150 + 1e-9, BoundCheck.STANDARD)).isEqualTo(new Proof(-2, -1, 150, true));
    }

    @Test
    void aBoundShortOfThePlanStandsAsItIs() {
        assertThat(proof(1, 149.99, BoundCheck.STANDARD)).isEqualTo(new Proof(-2, -1, 149.99, false));
    }

    @ParameterizedTest
    @CsvSource({"1, 150.001", "0.999, 150"})
    void inATestACrossedBoundStopsTheRun(double ready, double cost) {
        assertThatThrownBy(() -> proof(ready, cost, BoundCheck.STANDARD))
                .hasMessageContaining("has crossed a valid plan");
    }

    @Test
    void inProductionItIsCountedAndThePlanGoesOutWithSafeBounds() {
        long before = Planner.crossedBounds();

        Proof proof = proof(1, 151, new BoundCheck(false));

        assertThat(proof).isEqualTo(new Proof(-2, -2, 0, false));
        assertThat(Planner.crossedBounds()).isEqualTo(before + 1);
    }
}
