/** A dual simplex for small linear programs that are solved again and again. */
@NullMarked
package dev.intermission.planning.lp;

import org.jspecify.annotations.NullMarked;
