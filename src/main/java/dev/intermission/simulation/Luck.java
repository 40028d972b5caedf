package dev.intermission.simulation;

import java.util.SplittableRandom;

/**
 * Random draws addressed by what they decide, not by the order in which they are taken. Two strategies that ask about the
 * same component on the same mission get the same draw, whatever else they have done.
 */
public record Luck(long seed) {
    /** The luck of one part of this: a replication, a mission, an asset or a component. */
    public Luck of(long index) {
        return new Luck(new SplittableRandom(new SplittableRandom(seed).nextLong() + index).nextLong());
    }

    public boolean happens(double chance) {
        return uniform() <= chance;
    }

    /** Above 0, and at most 1. */
    double uniform() {
        return 1 - new SplittableRandom(seed).nextDouble();
    }
}
