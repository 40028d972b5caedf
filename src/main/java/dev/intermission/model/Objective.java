package dev.intermission.model;

/** What a plan pursues once as much weight as possible meets its target. */
public enum Objective {
    MAX_RELIABILITY,
    MIN_COST,
    /** The cost of the work, of what may go wrong on the next mission, and of all later breaks and missions. */
    MIN_TOTAL_COST;

    /** Whether a plan's value is an amount of money, so that less is better. */
    public boolean isCost() {
        return this != MAX_RELIABILITY;
    }
}
