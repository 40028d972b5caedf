/**
 * Chooses the work for a break, and proves how near the best that choice is. docs/method.md tells how.
 *
 * <p>{@link Planner} and {@link TradeOff} are the ways in. The rest reads best in this order:
 *
 * <ul>
 *   <li>the problem laid out: {@code Instance}, {@code Workforce}, {@code Menu}, {@code Unit}, {@code Pattern};
 *   <li>the course of a search: {@code LexicographicSearch}, {@code Goal}, {@code Stage}, {@code Incumbent}, {@code Effort};
 *   <li>prices: {@code Resources}, {@code Prices}, {@code ColumnGeneration}, {@code Master}, {@code Simplex};
 *   <li>a unit's answer: {@code Pricer}, {@code FrontBuilder}, {@code SeriesSearch};
 *   <li>whole plans: {@code Rounding}, {@code NeighbourhoodSearch}, {@code Balancer}, {@code Roster}, {@code Packer};
 *   <li>the proof: {@code BranchAndPrice}, {@code Region}, {@code Core}, {@code CoreSearch};
 *   <li>the result: {@code Timetable}, {@code PlanChecker}, {@code Shortfalls}, {@code Marginals}.
 * </ul>
 */
@NullMarked
package dev.intermission.planning;

import org.jspecify.annotations.NullMarked;
