package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work chosen for a break, with a proof of how near the best it is.
 *
 * @param value the cost under {@code minCost}, else the sum of weight × reliability
 * @param bound no plan that readies at least as much weight has a better value
 * @param keepServiceable whether the serviceable weight came before all else. If not, its bound is only the fleet's weight.
 * @param serviceableWeight the total weight of the assets that can go out
 * @param readyWeight the total weight of the assets that meet their target
 * @param limits how much of each shared limit is used, and what more of it would buy
 */
public record Plan(
        Status status,
        Objective objective,
        boolean keepServiceable,
        double value,
        double bound,
        double gap,
        double serviceableWeight,
        double serviceableWeightBound,
        double readyWeight,
        double readyWeightBound,
        double cost,
        Costs costs,
        double solveSeconds,
        List<Outcome> assets,
        List<Task> tasks,
        List<Limit> limits) {
    public enum Status {
        OPTIMAL,
        FEASIBLE
    }

    /** The cost by kind. */
    public record Costs(double actions, double parts, double labour, double callOut, double setup, double extension) {
        public double total() {
            return actions + parts + labour + callOut + setup + extension;
        }
    }

    /**
     * What the plan does for one asset.
     *
     * @param serviceable whether its structure works and all its required work is planned
     * @param cost its tasks and its set-up
     * @param shortfall present only where the asset is unserviceable or misses its target
     */
    public record Outcome(
            String id,
            double reliabilityBefore,
            double reliability,
            double minReliability,
            boolean serviceable,
            boolean meetsTarget,
            double cost,
            @Nullable Shortfall shortfall) {

        /** Reads whether the asset is serviceable off its reliability and its shortfall. */
        public Outcome(
                String id,
                double reliabilityBefore,
                double reliability,
                double minReliability,
                boolean meetsTarget,
                double cost,
                @Nullable Shortfall shortfall) {
            this(
                    id,
                    reliabilityBefore,
                    reliability,
                    minReliability,
                    Tolerance.works(reliability)
                            && requiredActionsLeft(shortfall).isEmpty(),
                    meetsTarget,
                    cost,
                    shortfall);
        }

        /** A sentence for each of its required actions that is not planned. */
        public List<String> requiredActionsLeft() {
            return requiredActionsLeft(shortfall);
        }

        private static List<String> requiredActionsLeft(@Nullable Shortfall shortfall) {
            return shortfall == null
                    ? List.of()
                    : shortfall.obstacles().stream()
                            .filter(obstacle -> obstacle.kind() == Shortfall.Kind.REQUIRED)
                            .map(Shortfall.Obstacle::detail)
                            .toList();
        }

        public Outcome with(Shortfall explanation) {
            return new Outcome(
                    id, reliabilityBefore, reliability, minReliability, serviceable, meetsTarget, cost, explanation);
        }
    }

    /**
     * One action on one component by one person.
     *
     * @param start hours from the break's start
     * @param reliabilityLostIfDropped how much less reliable the asset would be without this task alone
     */
    public record Task(
            String asset,
            String component,
            String action,
            @Nullable String part,
            String crew,
            int member,
            double start,
            double end,
            double cost,
            double reliabilityLostIfDropped) {}

    public Plan {
        assets = List.copyOf(assets);
        tasks = List.copyOf(tasks);
        limits = List.copyOf(limits);
    }

    /** With no weights to hand, each asset counts 1 toward the serviceable weight. */
    public Plan(
            Status status,
            Objective objective,
            double value,
            double bound,
            double gap,
            double readyWeight,
            double readyWeightBound,
            double cost,
            Costs costs,
            double solveSeconds,
            List<Outcome> assets,
            List<Task> tasks,
            List<Limit> limits) {
        this(
                status,
                objective,
                false,
                value,
                bound,
                gap,
                (double) assets.stream().filter(Outcome::serviceable).count(),
                assets.size(),
                readyWeight,
                readyWeightBound,
                cost,
                costs,
                solveSeconds,
                assets,
                tasks,
                limits);
    }

    /** The assets that cannot go out. */
    public List<Outcome> unserviceable() {
        return assets.stream().filter(asset -> !asset.serviceable()).toList();
    }

    public long assetsOnTarget() {
        return assets.stream().filter(Outcome::meetsTarget).count();
    }

    /** |value − bound| / max(|value|, |bound|), and 0 where both are 0. */
    public static double gap(double value, double bound) {
        return value == bound ? 0 : Math.abs(value - bound) / Math.max(Math.abs(value), Math.abs(bound));
    }
}
