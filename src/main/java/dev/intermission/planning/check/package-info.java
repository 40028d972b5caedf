/** Recomputes a plan from its bookings, with no code of the search. */
@NullMarked
package dev.intermission.planning.check;

import org.jspecify.annotations.NullMarked;
