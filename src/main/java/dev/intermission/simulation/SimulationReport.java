package dev.intermission.simulation;

import dev.intermission.reliability.statistics.Estimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each strategy achieved. Every estimate is a total over one run of the whole fleet, averaged over the replications.
 *
 * @param missionsScheduled assets × missions: the most that a strategy could complete
 */
public record SimulationReport(
        SimulationSettings settings,
        long missionsScheduled,
        double confidence,
        List<Outcome> strategies,
        List<Gain> gains,
        List<String> warnings) {
    /**
     * One strategy.
     *
     * @param missionsPredicted the sum of the reliabilities that the model gave as each mission began
     * @param costPerMission the cost for each mission completed; absent where none was
     * @param completedByMission for each mission in turn, the share of the fleet that completed it
     */
    public record Outcome(
            Strategy strategy,
            Estimate missionsCompleted,
            Estimate missionsPredicted,
            Estimate cost,
            @Nullable Double costPerMission,
            Estimate tasks,
            List<Double> completedByMission) {}

    /** The planner's figure less the other strategy's, paired by replication. A negative cost is a saving. */
    public record Gain(Strategy over, Estimate missionsCompleted, Estimate cost) {}
}
