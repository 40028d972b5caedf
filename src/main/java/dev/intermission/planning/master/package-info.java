/** The master problem: the shared limits as rows, their dual prices, and the Lagrangian bound. */
@NullMarked
package dev.intermission.planning.master;

import org.jspecify.annotations.NullMarked;
