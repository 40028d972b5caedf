package dev.intermission.spares;

import java.util.List;

/**
 * What a spare study found. The three policies, and those of the sensitivity table, are measured on random numbers that
 * played no part in choosing them.
 *
 * @param recommended the most desirable policy under {@code weights}
 * @param design the points of the factorial design
 * @param tradeOff the simulated policies that no other beats on both cost and availability, cheapest first
 */
public record SpareReport(
        Evaluation recommended,
        Evaluation cheapest,
        Evaluation mostAvailable,
        Weights weights,
        List<Compromise> sensitivity,
        Surface costSurface,
        Surface availabilitySurface,
        List<Evaluation> design,
        List<Evaluation> tradeOff,
        Method method,
        List<String> warnings) {

    /** The best for one pair of weights: on the surfaces, and as a whole policy by direct simulation. */
    public record Compromise(Weights weights, SurfaceOptimum surface, Evaluation simulated) {}

    /** How the figures were made. Each replication discards {@code warmUp} and then measures {@code horizon}. */
    public record Method(
            long seed,
            int replications,
            int confirmingReplications,
            double warmUp,
            double horizon,
            int policiesSimulated,
            double confidence) {}
}
