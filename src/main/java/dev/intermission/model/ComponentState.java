package dev.intermission.model;

import org.jspecify.annotations.Nullable;

/**
 * A component of one asset at the start of the break.
 *
 * @param age the effective age
 * @param requiredAction the asset misses its target unless this action is planned
 */
public record ComponentState(
        String id, Status status, double age, @Nullable String requiredAction) {
    public enum Status {
        WORKING,
        FAILED
    }

    public static ComponentState asNew(String id) {
        return new ComponentState(id, Status.WORKING, 0, null);
    }
}
