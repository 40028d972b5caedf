/** Branch and price for one step of the objective, and the steps in their order. */
@NullMarked
package dev.intermission.planning.search;

import org.jspecify.annotations.NullMarked;
