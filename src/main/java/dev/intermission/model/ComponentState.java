package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A component of one asset at the start of the break.
 *
 * @param age the effective age
 * @param requiredAction the asset misses its target unless this action is planned
 * @param requiredAnyOf likewise, unless any one of these is; empty where none is required
 */
public record ComponentState(
        String id, Status status, double age, @Nullable String requiredAction, List<String> requiredAnyOf) {

    public enum Status {
        WORKING,
        FAILED
    }

    public ComponentState {
        requiredAnyOf = List.copyOf(requiredAnyOf);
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

    public static ComponentState asNew(String id) {
        return new ComponentState(id, Status.WORKING, 0, null);
    }
}
