package dev.intermission.spares;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Runs any policy on the same random numbers, and remembers what each gave. */
final class Experiment {
    private final Workshop shop;
    private final RunLength length;
    private final long[] seeds;
    private final Map<Policy, List<Replication.Result>> runs = new HashMap<>();
    private final Map<Policy, Evaluation> evaluations = new LinkedHashMap<>();

    Experiment(Workshop shop, RunLength length, int replications, SplittableRandom source) {
        this.shop = shop;
        this.length = length;
        this.seeds = source.longs(replications).toArray();
    }

    List<Replication.Result> runs(Policy policy) {
        return runs.computeIfAbsent(
                policy,
                p -> Arrays.stream(seeds)
                        .mapToObj(seed -> Replication.run(shop, p, length, seed))
                        .toList());
    }

    Evaluation evaluate(Policy policy) {
        return evaluations.computeIfAbsent(policy, p -> Evaluation.of(p, runs(p)));
    }

    /** Every policy evaluated so far, in that order. */
    List<Evaluation> evaluations() {
        return List.copyOf(evaluations.values());
    }
}
