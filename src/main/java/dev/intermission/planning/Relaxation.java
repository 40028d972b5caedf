package dev.intermission.planning;

import java.util.List;

/**
 * The best fractional plan of a region, and the prices that prove a bound there.
 *
 * @param floors the least that each unit pays at these prices
 * @param haze how much lower the bound is because fronts were thinned
 * @param columns a good start for a search nearby
 */
record Relaxation(
        Prices prices, double[] floors, double bound, double haze, Mix mix, List<Column> columns, double penalty) {
    Resources resources() {
        return prices.resources;
    }
}
