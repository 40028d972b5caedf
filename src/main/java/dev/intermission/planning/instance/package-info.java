/** A problem laid out for the search: units that choose among jobs, and what they share. */
@NullMarked
package dev.intermission.planning.instance;

import org.jspecify.annotations.NullMarked;
