/** Breaks, their schedules and their plans. */
@NullMarked
package dev.intermission.web.console.breaks;

import org.jspecify.annotations.NullMarked;
