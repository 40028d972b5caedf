package dev.intermission.fleet;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Tolerance;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One component position of one asset, and the rules by which reports and repairs change it.
 *
 * @param age the use of the fitted unit since it was fitted
 * @param offset what completed work adds to the age, or takes from it, to give the effective age
 * @param priorAge the use that the unit had before it was fitted here; no overhaul lowers it
 * @param fittedAt the use that the position had seen, under earlier units, when this one was fitted
 * @param unreported the planned length of the missions flown since a report last named the component
 * @param registered no event has touched it yet
 * @param flag from the latest report that named it
 * @param lastWork the work that left it as it is; null once a report has found it otherwise
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
record Wear(
        boolean failed,
        double age,
        double offset,
        double priorAge,
        double fittedAt,
        double unreported,
        boolean registered,
        @Nullable String requiredAction,
        @Nullable List<String> requiredAnyOf,
        @Nullable Flag flag,
        @Nullable Work lastWork) {
    static final Wear NEW = new Wear(false, 0, 0, 0, 0, 0, true, null, null, null, null);

    /** A repair, by its id in the history, and the component as it was just before. */
    record Work(String eventId, Wear before) {}

    static Wear of(ComponentState state) {
        boolean failed = state.status() == ComponentState.Status.FAILED;
        List<String> anyOf = state.requiredAnyOf().isEmpty() ? null : state.requiredAnyOf();
        return new Wear(failed, state.age(), 0, 0, 0, 0, true, state.requiredAction(), anyOf, null, null);
    }

    ComponentState.Status status() {
        return failed ? ComponentState.Status.FAILED : ComponentState.Status.WORKING;
    }

    double effectiveAge() {
        return Math.max(0, age + offset);
    }

    /** After a report that names the component, at the end of a mission planned to be this long. */
    Wear after(MissionReport.Reading reading, double mission) {
        boolean down = reading.status() == ComponentState.Status.FAILED;
        if (!Tolerance.fits(age, reading.age())) {
            double refittedAt = registered ? 0 : fittedAt + age;
            return new Wear(
                    down, reading.age(), 0, 0, refittedAt, 0, false, null, null, Flag.UNRECORDED_REPLACEMENT, null);
        }
        double flown = unreported + mission;
        if (flown == 0 && lastWork != null && findsOldUnit(reading.age())) {
            return lastWork.before().asFound(reading, Flag.AGE_JUMP);
        }
        // The first report on a component that was registered with no age is news, not a jump.
        boolean ageWasKnown = !registered || age > 0;
        Flag odd = ageWasKnown && flown > 0 && reading.age() - age > Flag.JUMP_MISSIONS * flown ? Flag.AGE_JUMP : null;
        return asFound(reading, odd);
    }

    /** Whether it was to be replaced by the last work, and yet is at least as old as the unit that should have gone. */
    private boolean findsOldUnit(double reportedAge) {
        double oldAge = lastWork == null ? 0 : lastWork.before().age();
        return age == 0 && oldAge > 0 && Tolerance.fits(oldAge, reportedAge);
    }

    boolean agreesWith(MissionReport.Reading reading) {
        return reading.status() == status() && Tolerance.fits(reading.age(), age) && Tolerance.fits(age, reading.age());
    }

    private Wear asFound(MissionReport.Reading reading, @Nullable Flag odd) {
        boolean down = reading.status() == ComponentState.Status.FAILED;
        Work standing = agreesWith(reading) ? lastWork : null;
        return new Wear(
                down,
                reading.age(),
                offset,
                priorAge,
                fittedAt,
                0,
                false,
                requiredAction,
                requiredAnyOf,
                odd,
                standing);
    }

    Wear afterUnreported(double mission) {
        return with(unreported + mission, lastWork);
    }

    Wear after(Repair repair) {
        Work work = new Work(repair.position().id(), with(unreported, null));
        if (repair.ageFactor() == 0) {
            double used = repair.fittedAge();
            return new Wear(false, 0, used, used, fittedAt + age, 0, false, null, null, null, work);
        }
        double lowered = repair.ageFactor() == 1 ? offset : repair.ageFactor() * effectiveAge() - age;
        String stillRequired = repair.action().equals(requiredAction) ? null : requiredAction;
        List<String> stillAnyOf =
                requiredAnyOf == null || requiredAnyOf.contains(repair.action()) ? null : requiredAnyOf;
        return new Wear(
                false, age, lowered, priorAge, fittedAt, unreported, false, stillRequired, stillAnyOf, null, work);
    }

    private Wear with(double flownUnseen, @Nullable Work work) {
        return new Wear(
                failed,
                age,
                offset,
                priorAge,
                fittedAt,
                flownUnseen,
                registered,
                requiredAction,
                requiredAnyOf,
                flag,
                work);
    }

    /** As the planner sees it. Required work is forgotten where the type no longer lists its action. */
    ComponentState asState(Component component) {
        Predicate<String> listed = action -> component.action(action).isPresent();
        return new ComponentState(
                component.id(),
                status(),
                effectiveAge(),
                requiredAction != null && listed.test(requiredAction) ? requiredAction : null,
                requiredAnyOf == null
                        ? List.of()
                        : requiredAnyOf.stream().filter(listed).toList());
    }

    /** Whether this is the last break before the component's age limit or its next block replacement. */
    boolean isDue(Component component, double mission) {
        Double limit = component.ageLimit();
        if (limit != null && priorAge + age > 0 && !Tolerance.fits(priorAge + age + mission, limit)) {
            return true;
        }
        Double interval = component.blockInterval();
        if (interval == null || age == 0) {
            return false;
        }
        // The last multiple that the next mission passes. A unit fitted within a mission of it was fitted for it.
        double multiple = interval * (Math.ceil((fittedAt + age + mission) / interval - Tolerance.EPSILON) - 1);
        return multiple > 0 && Tolerance.fits(fittedAt + mission, multiple);
    }
}
