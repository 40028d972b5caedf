package dev.intermission.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
        return new Bay(
                id,
                other,
                taken.stream().filter(hours -> hours.number() <= other).toList(),
                depot);
    }

    /** Such as "pit at north". Each depot has its own bays of a kind, so the id alone does not tell two entries apart. */
    public String key() {
        return key(kind(), depot);
    }

    public static String key(String kind, @Nullable String depot) {
        return depot == null ? kind : kind + " at " + depot;
    }

    /** The id, less the depot that it names in a problem with the bays of several. */
    public String kind() {
        String place = key("", depot);
        return id.endsWith(place) ? id.substring(0, id.length() - place.length()) : id;
    }

    /** The bays of the kind that an asset of the depot uses: the depot's own, or else those of no depot. */
    public static Optional<Bay> serving(List<Bay> bays, String kind, @Nullable String depot) {
        return bays.stream()
                .filter(bay -> bay.id().equals(kind)
                        && (bay.depot() == null || bay.depot().equals(depot)))
                .min(Comparator.comparing(bay -> bay.depot() == null));
    }

    public Bay withTaken(List<Taken> others) {
        return new Bay(id, count, others, depot);
    }
}
