package dev.intermission.simulation;

import static java.util.Objects.requireNonNull;

import dev.intermission.reliability.statistics.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What each strategy achieved. Every estimate is a total over one run of the whole fleet, averaged over the replications.
 *
 * @param missionsScheduled assets × missions, less those after an asset is retired: the most that a strategy could complete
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
     * @param setting what the strategy was tuned to, in words; absent where it was not tuned
     * @param totalCostPerMission the work, the lost missions and the failures, for each mission scheduled; absent for a fleet
     *     that puts no price on failure
     */
    public record Outcome(
            Strategy strategy,
            Estimate missionsCompleted,
            Estimate missionsPredicted,
            Estimate cost,
            @Nullable Double costPerMission,
            Estimate tasks,
            List<Double> completedByMission,
            @Nullable String setting,
            @Nullable Estimate totalCostPerMission) {
        public Outcome(
                Strategy strategy,
                Estimate missionsCompleted,
                Estimate missionsPredicted,
                Estimate cost,
                @Nullable Double costPerMission,
                Estimate tasks,
                List<Double> completedByMission) {
            this(
                    strategy,
                    missionsCompleted,
                    missionsPredicted,
                    cost,
                    costPerMission,
                    tasks,
                    completedByMission,
                    null,
                    null);
        }
    }

    /**
     * The planner's figure less the other strategy's, paired by replication. A negative cost is a saving.
     *
     * @param saving the share of the other's total cost that the planner saves; absent as the total cost is
     */
    public record Gain(
            Strategy over,
            Estimate missionsCompleted,
            Estimate cost,
            @Nullable Estimate totalCostPerMission,
            @Nullable Estimate saving) {
        public Gain(Strategy over, Estimate missionsCompleted, Estimate cost) {
            this(over, missionsCompleted, cost, null, null);
        }
    }

    /** The gain over the rival with the least total cost; empty for a fleet that puts no price on failure. */
    public Optional<Gain> gainOverBestRival() {
        return gains.stream()
                .filter(gain -> gain.totalCostPerMission() != null)
                .max(Comparator.comparingDouble(
                        gain -> requireNonNull(gain.totalCostPerMission()).mean()));
    }
}
