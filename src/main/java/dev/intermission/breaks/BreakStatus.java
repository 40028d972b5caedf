package dev.intermission.breaks;

/** Where a break stands. */
public enum BreakStatus {
    SCHEDULED,
    PLANNING,
    AWAITING_APPROVAL,
    PLANNED,
    FAILED,
    MISSED,
    CANCELLED
}
