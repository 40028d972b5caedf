/**
 * Who does what, when and where, for a problem with stays, shifts, bays, teams or an order of work. Time is in whole
 * ticks. Alike people, and alike bays, are one cumulative resource until {@link dev.intermission.planning.workshop.Naming}.
 */
@NullMarked
package dev.intermission.planning.workshop;

import org.jspecify.annotations.NullMarked;
