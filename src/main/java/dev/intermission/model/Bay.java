package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Alike places to work in, such as pits or lifts, numbered from 1 to {@code count}.
 *
 * @param taken when one of them is not to be had, as when another break has it
 * @param depot where they are; the planner does not read it
 */
public record Bay(
        String id, int count, List<Taken> taken, @Nullable String depot) {
    /** Hours from the break's start. */
    public record Taken(int number, double from, double until) {}

    public Bay {
        taken = List.copyOf(taken);
    }

    public Bay withCount(int other) {
        return new Bay(id, other, taken, depot);
    }
}
