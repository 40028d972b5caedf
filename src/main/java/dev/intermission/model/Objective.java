package dev.intermission.model;

/** What a plan pursues once as much weight as possible meets its target. */
public enum Objective {
    MAX_RELIABILITY,
    MIN_COST
}
