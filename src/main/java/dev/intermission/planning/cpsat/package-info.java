/** Timetables on OR-Tools' CP-SAT: the model, the search of a whole problem, and large neighbourhood search. */
@NullMarked
package dev.intermission.planning.cpsat;

import org.jspecify.annotations.NullMarked;
