package dev.intermission.studies;

import dev.intermission.fleet.Flag;
import dev.intermission.fleet.Step;
import dev.intermission.model.Action;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.reliability.fitting.Observation;
import java.util.ArrayList;
import java.util.List;

/**
 * Gathers what the histories say of one component, in effective ages.
 *
 * <p>A spell runs from one piece of work to the next, or to a failure. It is watched only from the age at which it began,
 * so an overhauled, repaired or used unit is left-truncated there.
 */
final class LifeRecord {

    private final Component component;
    private final List<Observation> observations = new ArrayList<>();
    private int jumps;
    private int undatedFailures;
    private int unexplainedReplacements;
    private int unreportedFailures;

    private double entryAge;
    private double lastWorking;
    private boolean ageIsKnown;

    LifeRecord(Component component) {
        this.component = component;
    }

    /**
     * Takes the next step in one asset's history that names this component.
     *
     * @param isOrigin the step begins the history, so nothing was watched before it
     * @param mission the length of the asset's usual mission
     * @param flown how long this step's mission was, where other components show it; else 0
     */
    void take(Step.Kind kind, boolean isOrigin, Step.Effect effect, double mission, double flown) {
        // A meter ages a working unit between the steps that name it.
        if (effect.statusBefore() == ComponentState.Status.WORKING && !isOrigin) {
            lastWorking = Math.max(lastWorking, effect.effectiveAgeBefore());
        }
        switch (kind) {
            case MISSION, DEFECT -> report(effect, mission, Math.max(mission, flown));
            case INSPECTION -> report(effect, mission, 0);
            case REPAIR -> unplannedWork(effect, mission);
            case TASK, REMOVAL, FITTING, REGISTRATION, CHECKPOINT -> restartAt(effect.effectiveAge());
        }
        ageIsKnown = kind != Step.Kind.REGISTRATION || effect.age() > 0;
    }

    /** Ends one asset's history. */
    void endAsset() {
        restartAt(0);
        ageIsKnown = false;
    }

    private void report(Step.Effect effect, double mission, double leastSpan) {
        boolean wasFailed = effect.statusBefore() == ComponentState.Status.FAILED;
        boolean replaced = effect.flags().contains(Flag.UNRECORDED_REPLACEMENT);
        if (replaced) {
            unexplainedReplacements += wasFailed ? 0 : 1;
            restartAt(0);
        }
        double age = effect.effectiveAge();
        boolean leaps = age - lastWorking > Flag.JUMP_MISSIONS * mission;
        // An age of many missions on a unit not seen before says nothing of when it began to be watched.
        if (leaps && (!ageIsKnown || replaced || effect.flags().contains(Flag.AGE_JUMP))) {
            jumps += ageIsKnown ? 1 : 0;
            undatedFailures += !ageIsKnown && !wasFailed && effect.status() == ComponentState.Status.FAILED ? 1 : 0;
            restartAt(age);
        } else if (effect.status() == ComponentState.Status.WORKING) {
            lastWorking = Math.max(lastWorking, age);
        } else if (wasFailed && !replaced) {
            restartAt(age);
        } else {
            // A counter that stops at the failure shows less than the mission; ending the span there would date
            // failures early.
            fail(Math.max(age, lastWorking + leastSpan), age);
        }
    }

    /** A repair that is only for a failed unit, on one last seen working, shows a failure that no report did. */
    private void unplannedWork(Step.Effect effect, double mission) {
        boolean corrective = component
                .action(String.valueOf(effect.action()))
                .filter(action -> action.when() == Action.When.FAILED)
                .isPresent();
        if (corrective && effect.statusBefore() == ComponentState.Status.WORKING) {
            unreportedFailures++;
            fail(lastWorking + mission, effect.effectiveAge());
        } else {
            restartAt(effect.effectiveAge());
        }
    }

    private void fail(double failedBy, double nextEntryAge) {
        if (failedBy > 0) {
            observations.add(new Observation(entryAge, lastWorking, failedBy, 1));
        }
        entryAge = nextEntryAge;
        lastWorking = nextEntryAge;
    }

    private void restartAt(double age) {
        if (lastWorking > entryAge) {
            observations.add(Observation.survivor(entryAge, lastWorking, 1));
        }
        entryAge = age;
        lastWorking = age;
    }

    List<Observation> observations() {
        return observations;
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (jumps > 0) {
            notes.add("Reports left out because the age jumped: " + jumps + ".");
        }
        if (undatedFailures > 0) {
            notes.add("Failures left out because the first report showed them at an age of many missions: "
                    + undatedFailures + ".");
        }
        if (unexplainedReplacements > 0) {
            notes.add("Working units replaced with nothing on record: " + unexplainedReplacements
                    + ". They count as survivors; if they had failed, the fit is too hopeful.");
        }
        if (unreportedFailures > 0) {
            notes.add("Failures known only from their repair: " + unreportedFailures
                    + ". Each is placed within one mission of the last report.");
        }
        if (component.propagatedLifetime() != null) {
            notes.add(
                    "Reports do not tell local failures from propagated ones, so this fit covers both, and overstates the local ones alone.");
        }
        return notes;
    }
}
