package dev.intermission.lookahead;

import dev.intermission.model.Component;
import java.util.List;

/**
 * All that the values of one kind of asset depend on, and so the key under which they are kept.
 *
 * @param keepServiceable whether an asset that is down is repaired whatever that costs
 * @param jobs for each component, with at least one that repairs it
 */
record Regime(Duty duty, boolean keepServiceable, double setupCost, List<List<Job>> jobs, Resolution resolution) {
    int size() {
        return jobs.size();
    }

    Component component(int place) {
        return duty.type().components().get(place);
    }

    /** A charge for one mission that makes any work on the component worth doing at once. It stands for a rule. */
    double deterrent(int place) {
        double dearest = jobs.get(place).stream().mapToDouble(Job::price).max().orElse(0);
        return 2 * (dearest + setupCost + component(place).failureCost());
    }
}
