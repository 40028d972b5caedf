/** Primal heuristics: from the prices and the fractional plan to good whole plans. */
@NullMarked
package dev.intermission.planning.heuristics;

import org.jspecify.annotations.NullMarked;
