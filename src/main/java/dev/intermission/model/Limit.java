package dev.intermission.model;

import org.jspecify.annotations.Nullable;

/**
 * A limit that the assets share, and about what one more unit of it would buy.
 *
 * @param id the crew entry, the part or the kind of bay; null for the break's hours and the budget
 * @param binding whether one more unit would buy anything
 * @param marginalValue the estimated gain: expected missions added under {@code maxReliability}, else money saved
 * @param marginalReadyWeight the estimated gain in weight that meets its target
 */
public record Limit(
        Kind kind,
        @Nullable String id,
        double used,
        double available,
        boolean binding,
        double marginalValue,
        double marginalReadyWeight) {
    public enum Kind {
        /** The length of the break; a unit is one hour. */
        HOURS,
        /** The people of a crew entry; a unit is one person. */
        CREW,
        STOCK,
        BUDGET,
        /** The bays of one kind; a unit is one bay. */
        BAY,
        /** The end of a crew entry's last shift; a unit is one hour later. */
        SHIFT
    }
}
