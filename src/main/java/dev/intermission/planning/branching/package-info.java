/** Branch and price over regions, and branch and bound over the few patterns that could be in a better plan. */
@NullMarked
package dev.intermission.planning.branching;

import org.jspecify.annotations.NullMarked;
