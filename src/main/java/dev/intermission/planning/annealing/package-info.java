/** A primal heuristic for crews in which everyone differs, and for assets of very many components. */
@NullMarked
package dev.intermission.planning.annealing;

import org.jspecify.annotations.NullMarked;
