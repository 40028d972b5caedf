package dev.intermission.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component of one asset at the start of the break.
 *
 * @param age the effective age
 * @param requiredAction the asset misses its target unless this action is planned
 * @param requiredAnyOf likewise, unless any one of these is; empty where none is required
 * @param wantedAnyOf one of these is planned if the break has room for it, once the targets are met
 * @param remainingLife a prediction, counted from now, in place of the component's lifetime
 * @param note for whoever works on it, such as what a driver reported. Its task carries it.
 * @param doubt why its state may be wrong. Its task carries it.
 * @param fittedAt the planner reads neither this nor what follows
 * @param fittedAtMeter gives the age where that is left out
 * @param serial of the fitted unit
 */
public record ComponentState(
        String id,
        Status status,
        double age,
        @Nullable String requiredAction,
        List<String> requiredAnyOf,
        List<String> wantedAnyOf,
        @Nullable Lifetime remainingLife,
        @Nullable String note,
        @Nullable String doubt,
        @Nullable Instant fittedAt,
        @Nullable Double fittedAtMeter,
        @Nullable String serial) {

    public enum Status {
        WORKING,
        FAILED
    }

    public ComponentState {
        requiredAnyOf = List.copyOf(requiredAnyOf);
        wantedAnyOf = List.copyOf(wantedAnyOf);
    }

    public ComponentState(
            String id, Status status, double age, @Nullable String requiredAction, List<String> requiredAnyOf) {
        this(id, status, age, requiredAction, requiredAnyOf, List.of(), null, null, null, null, null, null);
    }

    public ComponentState(String id, Status status, double age, @Nullable String requiredAction) {
        this(id, status, age, requiredAction, List.of());
    }

    /** The actions of which one must be planned, however that was said. Empty where no work is required. */
    public List<String> requiredActions() {
        return requiredAction == null ? requiredAnyOf : List.of(requiredAction);
    }

    /** Whether this action, or none, leaves no required work undone. */
    public boolean isSatisfiedBy(@Nullable String action) {
        List<String> required = requiredActions();
        return required.isEmpty() || (action != null && required.contains(action));
    }

    /** Whether this action, or none, leaves wanted work for another break. */
    public boolean isDeferredBy(@Nullable String action) {
        return !wantedAnyOf.isEmpty() && (action == null || !wantedAnyOf.contains(action));
    }

    /** Any one of these is required; with none, no work is. */
    public ComponentState requiring(List<String> actions) {
        return new ComponentState(
                id,
                status,
                age,
                actions.size() == 1 ? actions.get(0) : null,
                actions.size() == 1 ? List.of() : actions,
                wantedAnyOf,
                remainingLife,
                note,
                doubt,
                fittedAt,
                fittedAtMeter,
                serial);
    }

    public ComponentState wanting(List<String> actions) {
        return new ComponentState(
                id,
                status,
                age,
                requiredAction,
                requiredAnyOf,
                actions,
                remainingLife,
                note,
                doubt,
                fittedAt,
                fittedAtMeter,
                serial);
    }

    public ComponentState withRemainingLife(@Nullable Lifetime other) {
        return new ComponentState(
                id,
                status,
                age,
                requiredAction,
                requiredAnyOf,
                wantedAnyOf,
                other,
                note,
                doubt,
                fittedAt,
                fittedAtMeter,
                serial);
    }

    public ComponentState withRemarks(@Nullable String otherNote, @Nullable String otherDoubt) {
        return new ComponentState(
                id,
                status,
                age,
                requiredAction,
                requiredAnyOf,
                wantedAnyOf,
                remainingLife,
                otherNote,
                otherDoubt,
                fittedAt,
                fittedAtMeter,
                serial);
    }

    /** With whatever the other says of which unit is fitted, and since when. */
    public ComponentState withFittingOf(ComponentState other) {
        return new ComponentState(
                id,
                status,
                age,
                requiredAction,
                requiredAnyOf,
                wantedAnyOf,
                remainingLife,
                note,
                doubt,
                other.fittedAt == null ? fittedAt : other.fittedAt,
                other.fittedAtMeter == null ? fittedAtMeter : other.fittedAtMeter,
                other.serial == null ? serial : other.serial);
    }

    public static ComponentState asNew(String id) {
        return new ComponentState(id, Status.WORKING, 0, null);
    }
}
