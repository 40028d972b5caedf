/**
 * Estimates what the state that a break leaves will cost at later breaks and missions.
 *
 * <p>Maintaining a fleet for ever is a Markov decision process far too large to solve. It is weakly coupled, though: its
 * components meet only in the structure, in the set-up that they share, and in scarce people, parts and money. So each
 * component, or each small block, is solved alone by dynamic programming, with the rest standing in as prices and odds.
 *
 * <ol>
 *   <li>{@code Duty} sorts the assets into the few kinds that need values of their own.
 *   <li>{@code ShadowPrices} prices each action, with a surcharge on whatever would be short at every break.
 *   <li>{@code Equilibrium} finds how the components of one kind of asset fare side by side.
 *   <li>{@code Valuation} solves each group of components against that, by {@code ValueIteration}.
 *   <li>{@link dev.intermission.lookahead.LaterCosts} reads one asset's figures from those tables.
 * </ol>
 */
@NullMarked
package dev.intermission.lookahead;

import org.jspecify.annotations.NullMarked;
