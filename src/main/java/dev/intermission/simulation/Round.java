package dev.intermission.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * One break and the mission after it, for the whole fleet.
 *
 * @param hours by skill, and under no skill for work that anyone can do
 * @param parts how many of each were taken
 * @param scheduled the assets that are not yet retired
 * @param available those that were up when the break ended
 * @param predicted the sum of the assets' reliabilities as the mission began
 * @param missionRisk the cost of the missions that were expected to be lost, given the state in which they began
 * @param lostMissionCost of those that were
 * @param failureCost of the failures that happened
 */
record Round(
        int tasks,
        Map<Optional<String>, Double> hours,
        Map<String, Integer> parts,
        double spend,
        int scheduled,
        int available,
        int completed,
        double predicted,
        double missionRisk,
        double lostMissionCost,
        double failureCost) {
    int lost() {
        return scheduled - completed;
    }

    double costIncurred() {
        return spend + lostMissionCost + failureCost;
    }

    /** It has the mean of the cost incurred, with far less noise. */
    double totalCost() {
        return spend + missionRisk + failureCost;
    }

    static double sum(List<Round> rounds, ToDoubleFunction<Round> figure) {
        return rounds.stream().mapToDouble(figure).sum();
    }
}
