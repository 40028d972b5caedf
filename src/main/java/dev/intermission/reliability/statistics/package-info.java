/** Estimates and their confidence intervals, as every study reports them. */
@NullMarked
package dev.intermission.reliability.statistics;

import org.jspecify.annotations.NullMarked;
