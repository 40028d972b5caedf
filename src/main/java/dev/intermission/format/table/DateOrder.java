package dev.intermission.format.table;

/** How to read 01/02/2026. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
