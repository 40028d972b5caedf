/** What every part of the search shares: its clock, its sizes and its tolerances. */
@NullMarked
package dev.intermission.planning.common;

import org.jspecify.annotations.NullMarked;
