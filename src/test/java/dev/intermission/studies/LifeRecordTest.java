package dev.intermission.studies;

import static dev.intermission.model.ComponentState.Status.FAILED;
import static dev.intermission.model.ComponentState.Status.WORKING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.fleet.Flag;
import dev.intermission.fleet.Step;
import dev.intermission.model.Action;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.fitting.Observation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LifeRecordTest {
    private static final double MISSION = 100;

    private final LifeRecord record = new LifeRecord(new Component(
            "pump",
            new Lifetime.Exponential(1),
            List.of(new Action("repair", Action.When.FAILED, 1, 1, Map.of(), 0, null, null))));

    private ComponentState.Status status = WORKING;

    @Test
    void aFailureIsKnownToWithinItsMissionEvenIfTheCounterStoppedAtIt() {
        step(Step.Kind.REGISTRATION, WORKING, 500);
        step(Step.Kind.MISSION, WORKING, 600);
        step(Step.Kind.MISSION, FAILED, 630);
        step(Step.Kind.MISSION, FAILED, 630);
        step(Step.Kind.TASK, WORKING, 189);
        step(Step.Kind.MISSION, WORKING, 289);

        assertThat(observations())
                .containsExactly(new Observation(500, 600, 700, 1), Observation.survivor(189, 289, 1));
    }

    @Test
    void aFirstReportOfAnOldUnitOnlyStartsTheWatch() {
        step(Step.Kind.MISSION, WORKING, 5000);
        step(Step.Kind.MISSION, WORKING, 5100);

        assertThat(observations()).containsExactly(Observation.survivor(5000, 5100, 1));
    }

    @Test
    void aMistypedAgeAddsNoLife() {
        step(Step.Kind.MISSION, WORKING, 100);
        step(Step.Kind.MISSION, WORKING, 20_000, Flag.AGE_JUMP);
        step(Step.Kind.MISSION, WORKING, 900, Flag.UNRECORDED_REPLACEMENT);
        step(Step.Kind.MISSION, WORKING, 1000);

        assertThat(observations()).containsExactly(Observation.survivor(0, 100, 1), Observation.survivor(900, 1000, 1));
        assertThat(record.notes()).first().asString().contains("the age jumped");
    }

    @Test
    void anUnrecordedReplacementStartsANewUnit() {
        step(Step.Kind.MISSION, FAILED, 100);
        step(Step.Kind.MISSION, WORKING, 90, Flag.UNRECORDED_REPLACEMENT);

        assertThat(observations()).containsExactly(new Observation(0, 0, 100, 1), Observation.survivor(0, 90, 1));
        assertThat(record.notes()).isEmpty();
    }

    @Test
    void aRepairThatOnlyAFailedUnitGetsShowsAFailure() {
        step(Step.Kind.MISSION, WORKING, 100);
        step(Step.Kind.REPAIR, WORKING, 100);

        assertThat(observations()).containsExactly(new Observation(0, 100, 200, 1));
    }

    private void step(Step.Kind kind, ComponentState.Status now, double age, Flag... flags) {
        record.take(
                kind,
                false,
                new Step.Effect("pump", now, age, age, status, 0, 0, "repair", List.of(flags), "", null),
                MISSION,
                0);
        status = now;
    }

    private List<Observation> observations() {
        record.endAsset();
        return record.observations();
    }
}
