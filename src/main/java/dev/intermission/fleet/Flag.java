package dev.intermission.fleet;

/** Something odd about a reading, in a report that was taken all the same. */
public enum Flag {
    /** The age fell with no replacement on record. */
    UNRECORDED_REPLACEMENT,
    /** The age rose by far more than the missions flown. */
    AGE_JUMP,
    /** The age fell, but not to one that a new unit could have. It is not taken until another reading bears it out. */
    AGE_FALL,
    /** A meter rose by far more than is usual. */
    METER_JUMP,
    /** A meter fell, and the report did not say that it was replaced. */
    METER_FALL,
    /** The reading counts for nothing: the readings around it, or a person, showed it to be wrong. */
    DROPPED;

    /** An age that rises by more than this many times the missions flown has jumped. */
    public static final int JUMP_MISSIONS = 3;
}
