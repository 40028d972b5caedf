package dev.intermission.fleet;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Tolerance;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which one report changes the components that it names.
 *
 * @param mission the length of the mission flown, where no meter has counted it; else 0
 * @param meterRise the use that the report's meter added
 * @param meterIsSound whether the asset has a meter that is not in doubt
 */
record AgeReadings(double mission, double meterRise, boolean meterIsSound, Stamp now, Marks marks) {

    /** {@code wear} has been aged by the meter already. */
    Wear apply(Wear wear, MissionReport.Reading reading) {
        Double age = reading.age();
        boolean dropped = age != null && marks.drops(Counter.ofComponent(reading.id()));
        Wear aged = age == null
                ? wear.afterUnreported(mission)
                : dropped
                        ? wear.afterUnreported(mission).with(next -> next.flag = Flag.DROPPED)
                        : withAge(wear, reading, age);
        Wear found = aged.found(requireNonNullElse(reading.status(), aged.status()));
        Lifetime life = reading.remainingLife();
        return life == null || found.failed()
                ? found
                : found.with(next ->
                        next.prediction = new Wear.Prediction(life, now.at(), found.age() + found.unreported()));
    }

    private Wear withAge(Wear given, MissionReport.Reading reading, double age) {
        double flown = given.unreported() + mission + given.metered();
        Wear wear = countsFromItsFitting(given, age, flown) ? rebased(given) : given;
        Wear.Work work = wear.lastWork();
        // It was to be replaced by the last work, and yet is at least as old as the unit that should have gone.
        if (flown == 0
                && work != null
                && wear.age() == 0
                && work.before().age() > 0
                && Tolerance.fits(work.before().age(), age)) {
            return taken(work.before(), reading, age, null).with(next -> {
                next.flag = Flag.AGE_JUMP;
                next.meterMark = wear.meterMark();
            });
        }
        Run run = wear.run();
        boolean held = run != null && run.held();
        double last = run != null && held
                ? run.last()
                : isFarUnderTheMeter(wear, age) ? wear.age() : wear.age() - wear.metered();
        // The first report on a component that was registered with no age is news, not a jump.
        boolean canJump = flown > 0 && (!wear.registered() || last > 0);
        boolean tooOldToBeNew = flown > 0 && age > Flag.JUMP_MISSIONS * flown && age > (held ? wear.age() : last) / 2;
        Judgement judged = Judgement.of(
                new Judgement.Series(
                        Counter.ofComponent(reading.id()),
                        last,
                        wear.lastRise(),
                        run,
                        flown,
                        canJump ? Flag.JUMP_MISSIONS * flown : Judgement.ANY_RISE),
                age,
                Flag.AGE_JUMP,
                tooOldToBeNew ? Flag.AGE_FALL : Flag.UNRECORDED_REPLACEMENT,
                tooOldToBeNew,
                marks);
        Run next = judged.run();
        if (next != null && next.held()) {
            return wear.with(draft -> {
                draft.run = next;
                draft.flag = Flag.AGE_FALL;
                draft.unreported = 0;
                draft.lastRise = 0;
            });
        }
        if (judged.kind() == Judgement.Kind.FALL || (held && age < wear.age())) {
            return wear.renewed(now).with(unit -> {
                unit.failed = wear.failed() && reading.status() == ComponentState.Status.FAILED;
                unit.age = age;
                unit.fittedAt = wear.registered() ? 0 : unit.fittedAt;
                unit.meterMark += ahead(age);
                unit.flag = Flag.UNRECORDED_REPLACEMENT;
                unit.run = next;
            });
        }
        return switch (judged.kind()) {
            case ROUNDING ->
                taken(wear, reading, last, next)
                        .with(draft -> draft.flag = Tolerance.fits(last, age) ? null : Flag.DROPPED);
            case JUMP -> taken(wear, reading, age, next).with(draft -> draft.flag = Flag.AGE_JUMP);
            default -> taken(wear, reading, age, next);
        };
    }

    /** An age that nobody has read for many missions may have risen, and still be that of a later unit. */
    private boolean isFarUnderTheMeter(Wear wear, double age) {
        return meterIsSound && wear.metered() > Flag.JUMP_MISSIONS * meterRise && age < wear.age() / 2;
    }

    /** A unit keeps its age when it moves, but the new position's telemetry may count from the move. */
    private static boolean countsFromItsFitting(Wear wear, double age, double flown) {
        double here = wear.age() - wear.broughtAge();
        return wear.broughtAge() > 0
                && age < wear.age() - wear.metered() - wear.broughtAge() / 2
                && age <= here + Flag.JUMP_MISSIONS * flown;
    }

    private static Wear rebased(Wear wear) {
        double brought = wear.broughtAge();
        Wear.Prediction prediction = wear.prediction();
        return wear.with(next -> {
            next.age -= brought;
            next.offset += brought;
            next.priorAge += brought;
            next.fittedAt += brought;
            next.prediction = prediction == null
                    ? null
                    : new Wear.Prediction(prediction.life(), prediction.at(), prediction.fromAge() - brought);
        });
    }

    private Wear taken(Wear wear, MissionReport.Reading reading, double age, @Nullable Run run) {
        return wear.with(next -> {
            next.lastRise = (float) (age - (wear.age() - wear.metered()));
            next.meterMark += ahead(age - wear.age());
            next.lastWork = wear.agreesWith(reading) ? wear.lastWork() : null;
            next.age = age;
            next.unreported = 0;
            next.metered = 0;
            next.broughtAge = 0;
            next.registered = false;
            next.flag = null;
            next.run = run;
        });
    }

    /** Use that an age shows before the meter does must not be counted again when the meter is next read. */
    private double ahead(double rise) {
        return meterIsSound && meterRise == 0 ? Math.max(0, Math.min(rise, Flag.JUMP_MISSIONS * mission)) : 0;
    }
}
