/** Who and what is free for a break, given absences, other breaks and its own work so far. */
@NullMarked
package dev.intermission.work.availability;

import org.jspecify.annotations.NullMarked;
