/**
 * Chooses the work for a break, and proves how near the best that choice is, by branch and price. docs/contributor/method.md tells
 * how, and what each package below this one is for.
 *
 * <p>{@link dev.intermission.planning.Planner} and {@link dev.intermission.planning.TradeOff} are the ways in. The
 * packages below are the planner's own: what is public there is no part of the library.
 */
@NullMarked
package dev.intermission.planning;

import org.jspecify.annotations.NullMarked;
