/** The pricing problem: the pattern of work with the least reduced cost for one unit. */
@NullMarked
package dev.intermission.planning.pricing;

import org.jspecify.annotations.NullMarked;
