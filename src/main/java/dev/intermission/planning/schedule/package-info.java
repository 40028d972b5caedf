/** Whole plans: who does which task, and when. */
@NullMarked
package dev.intermission.planning.schedule;

import org.jspecify.annotations.NullMarked;
