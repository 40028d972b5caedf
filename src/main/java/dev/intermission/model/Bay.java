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

    /** Each depot registers its own bays of a kind, so the id alone does not tell two entries apart. */
    public String key() {
        return key(id, depot);
    }

    /** An id is quoted only where it could otherwise be read as an id and a depot. */
    public static String key(String id, @Nullable String depot) {
        String kind = id.matches("\".*|.* at( .*)?") ? '"' + id.replace("\"", "\"\"") + '"' : id;
        return depot == null ? kind : kind + " at " + depot;
    }
}
