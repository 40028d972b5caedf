package dev.intermission.planning.workshop;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.master.Prices;
import java.util.List;

/**
 * Whom a relaxation would hire and what it would pay for their time, which guides where tasks are put.
 *
 * @param money what a unit of cost counts
 * @param hourly by pool, the price of an hour, with the wage
 * @param hires by pool. Their call-outs are in the hourly price, so they can be used at no further cost.
 * @param lastEnd likewise for the extension
 */
public record Manning(double money, double[] hourly, int[] hires, long lastEnd) {
    /** Where money counts for nothing, it still tells equal choices apart: at this share of a typical term for a typical job. */
    private static final double LEAST_MONEY = 1e-4;

    /** Plain costs, with nobody hired beforehand. */
    public static Manning atCost(Workshop workshop) {
        return new Manning(
                1,
                workshop.crew.stream()
                        .mapToDouble(pool -> pool.terms().hourlyRate())
                        .toArray(),
                new int[workshop.crew.size()],
                workshop.paidUntil);
    }

    /** {@code hires} is by team, and may be fractional. */
    public static Manning of(Workshop workshop, Prices prices, double[] hires, double extension) {
        Instance instance = workshop.instance;
        double money =
                Math.max(prices.measures.cost(), LEAST_MONEY * prices.resources.goal.scale() / instance.typicalCost);
        double[] hourly = new double[workshop.crew.size()];
        int[] planned = new int[hourly.length];
        for (CrewPool pool : workshop.crew) {
            List<Integer> teams = instance.workforce.teamsOf(pool.people().get(0));
            double share = teams.stream()
                    .mapToDouble(
                            team -> hires[team] / instance.workforce.team(team).size())
                    .max()
                    .orElseThrow();
            hourly[pool.index()] = money * pool.terms().hourlyRate()
                    + teams.stream()
                            .mapToDouble(prices::worthOfAnHour)
                            .average()
                            .orElseThrow();
            planned[pool.index()] = pool.fixedCost() == 0 || !prices.resources.goal.countsMoney()
                    ? pool.size()
                    : (int) Math.ceil(share * pool.size() - Tolerances.INTEGRALITY);
        }
        return new Manning(
                money,
                hourly,
                planned,
                workshop.grid.up(
                        instance.paidUntil + (instance.extensionRate == 0 ? instance.longestExtension : extension)));
    }
}
