/** Where a search stands: the incumbent, and the bounds of the goal in hand. */
@NullMarked
package dev.intermission.planning.state;

import org.jspecify.annotations.NullMarked;
