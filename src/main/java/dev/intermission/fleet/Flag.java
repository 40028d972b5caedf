package dev.intermission.fleet;

/** Something odd about a report, which was taken all the same. */
public enum Flag {
    /** The age fell with no replacement on record. */
    UNRECORDED_REPLACEMENT,
    /** The age rose by far more than the missions flown. */
    AGE_JUMP;

    /** An age that rises by more than this many times the missions flown has jumped. */
    public static final int JUMP_MISSIONS = 3;
}
