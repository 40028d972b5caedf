package dev.intermission.lookahead;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The work that a fleet asks for at one break, in the long run. */
final class Demand {
    private record Stream(Job job, double rate) {}

    private final List<Stream> streams = new ArrayList<>();
    private double visits;
    private double setups;
    private long assets;

    /** Adds so many assets that are kept in this way. */
    void add(Equilibrium equilibrium, int count) {
        List<List<Job>> jobs = equilibrium.regime.jobs();
        for (int place = 0; place < jobs.size(); place++) {
            for (int job = 0; job < jobs.get(place).size(); job++) {
                streams.add(new Stream(jobs.get(place).get(job), count * equilibrium.rate(place, job)));
            }
        }
        visits += count * equilibrium.visits();
        setups +=
                count * equilibrium.visits() * equilibrium.regime.duty().type().setupCost();
        assets += count;
    }

    double mean(ToDoubleFunction<Job> amount) {
        return streams.stream()
                .mapToDouble(stream -> stream.rate() * amount.applyAsDouble(stream.job()))
                .sum();
    }

    /** The standard deviation, were jobs to arrive as Poisson streams. */
    double deviation(ToDoubleFunction<Job> amount) {
        return Math.sqrt(mean(job -> Math.pow(amount.applyAsDouble(job), 2)));
    }

    double setups() {
        return setups;
    }

    /** The chance that no other asset is worked on at the same break as a given one. */
    double chanceAlone() {
        return assets == 0 ? 1 : Math.pow(1 - Math.min(1, visits / assets), assets - 1.0);
    }
}
