package dev.intermission.planning.instance;

import dev.intermission.model.Action;
import java.util.Arrays;
import java.util.Objects;

/**
 * An action on one component, as the search sees it: what it takes of the shared resources.
 *
 * @param component its place in the type's list
 * @param kinds for each person that it takes, a row in the workforce's table of hours
 * @param part its place in the problem's parts, or {@link #NO_PART}
 * @param quantity how many of the part
 * @param material the action's cost and the parts' price
 * @param leastHours with the quickest people
 * @param stay when its asset can be worked on
 * @param asset its id, where the workshop has rules; else empty, since a type's assets then share their jobs
 * @param signature the same for jobs that can stand in for each other. Summed, it identifies a set of jobs whatever their order.
 */
public record Job(
        int component,
        Action action,
        int[] kinds,
        int part,
        int quantity,
        double material,
        double leastHours,
        Interval stay,
        String asset,
        long signature) {
    public static final int NO_PART = -1;

    /** A job that is {@code unique} has a place in an order of work, or a pin, so no other can stand in for it. */
    static long signature(int component, Action action, int[] kinds, int part, double material, boolean unique) {
        long mixed = 0;
        for (long term : new long[] {
            Arrays.hashCode(kinds),
            part,
            action.partsTaken(),
            Double.doubleToLongBits(material),
            Objects.hashCode(action.bay()),
            unique ? component : -1
        }) {
            mixed = (mixed + term + 2) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
            mixed ^= mixed >>> 27;
        }
        return mixed;
    }

    Job on(String otherAsset, Interval otherStay) {
        return new Job(
                component, action, kinds, part, quantity, material, leastHours, otherStay, otherAsset, signature);
    }

    /** The kind of task of the one who leads it. */
    public int lead() {
        return kinds[0];
    }

    /** How much of it lies inside a window, wherever in the stay it is put. */
    public double hoursInside(Interval window) {
        return Math.min(
                new Interval(stay.from(), stay.from() + leastHours).overlap(window),
                new Interval(stay.until() - leastHours, stay.until()).overlap(window));
    }
}
