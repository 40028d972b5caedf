package dev.intermission.planning.instance;

import dev.intermission.model.Action;

/**
 * An action as the search sees it: what it takes of the shared resources.
 *
 * @param kind its row in the workforce's table of hours
 * @param part its place in the problem's parts, or {@link #NO_PART}
 * @param material the action's cost and the part's price
 */
public record Job(Action action, int kind, int part, double material) {
    public static final int NO_PART = -1;

    /** The same for jobs that take the same resources. Summed, it identifies a set of jobs whatever their order. */
    public long signature() {
        long mixed = (((long) kind << 32) + part + 2) * 0x9E3779B97F4A7C15L + Double.doubleToLongBits(material);
        mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
