package dev.intermission.model;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The work chosen for a break, with a proof of how near the best it is.
 *
 * @param value the sum of weight × reliability under {@code maxReliability}, the cost under {@code minCost}, and the cost
 *     with the expected costs under {@code minTotalCost}
 * @param bound no plan that readies at least as much weight has a better value
 * @param keepServiceable whether the serviceable weight came before all else. If not, its bound is only the fleet's weight.
 * @param serviceableWeight the total weight of the assets that can go out
 * @param readyWeight the total weight of the assets that meet their target
 * @param limits how much of each shared limit is used, and what more of it would buy
 * @param expectedCosts present only under {@code minTotalCost}
 * @param nearlyWorthDoing under {@code minTotalCost}, the work left out that comes nearest to paying for itself
 * @param unpinned present where work is pinned or forbidden: the best plan found with no such choice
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
        List<Limit> limits,
        @Nullable ExpectedCosts expectedCosts,
        List<Candidate> nearlyWorthDoing,
        @Nullable Figures unpinned) {
    public enum Status {
        OPTIMAL,
        FEASIBLE
    }

    /** What another plan of the same break comes to, and how many tasks it has. */
    public record Figures(double serviceableWeight, double readyWeight, double value, double cost, int tasks) {}

    /** The cost by kind. */
    public record Costs(double actions, double parts, double labour, double callOut, double setup, double extension) {
        public double total() {
            return actions + parts + labour + callOut + setup + extension;
        }
    }

    /**
     * What the fleet is expected to cost once the work is done.
     *
     * @param lostMissions Σ lostMissionCost · (1 − reliability), for the next mission
     * @param failures Σ failureCost · the chance that the component fails in the next mission
     * @param later an estimate for all later breaks and missions, above that of new assets
     */
    public record ExpectedCosts(double lostMissions, double failures, double later) {
        public double total() {
            return lostMissions + failures + later;
        }
    }

    /**
     * What one piece of work takes off the expected costs, with the rest of the plan as it is. Either may be negative.
     *
     * @param now off the lost missions and the failures of the next mission
     */
    public record Savings(double now, double later) {
        public double total() {
            return now + later;
        }
    }

    /**
     * Work that is not in the plan.
     *
     * @param cost what it would add, with the set-up if its asset has no other work
     */
    public record Candidate(String asset, String component, String action, double cost, Savings savings) {}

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
     * One action on one component, by the person who leads it and any helpers.
     *
     * @param start hours from the break's start
     * @param reliabilityLostIfDropped how much less reliable the asset would be without this task alone
     * @param savings present only under {@code minTotalCost}
     * @param bayNumber which of the bays of that kind
     * @param partQuantity present only where it takes more than one of its part
     * @param after the components of the asset whose tasks in this plan must end first
     * @param note the component's, from the problem
     * @param doubt likewise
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
            double reliabilityLostIfDropped,
            @Nullable Savings savings,
            List<Member> helpers,
            @Nullable String bay,
            @Nullable Integer bayNumber,
            @Nullable Integer partQuantity,
            List<String> after,
            @Nullable String note,
            @Nullable String doubt) {

        public Task {
            helpers = List.copyOf(helpers);
            after = List.copyOf(after);
        }

        public Task(
                String asset,
                String component,
                String action,
                @Nullable String part,
                String crew,
                int member,
                double start,
                double end,
                double cost,
                double reliabilityLostIfDropped) {
            this(
                    asset,
                    component,
                    action,
                    part,
                    crew,
                    member,
                    start,
                    end,
                    cost,
                    reliabilityLostIfDropped,
                    null,
                    List.of(),
                    null,
                    null,
                    null,
                    List.of(),
                    null,
                    null);
        }

        /** The one who leads, and then the helpers. */
        public List<Member> people() {
            return Stream.concat(Stream.of(new Member(crew, member)), helpers.stream())
                    .toList();
        }

        public int partsTaken() {
            return part == null ? 0 : requireNonNullElse(partQuantity, 1);
        }
    }

    public Plan {
        assets = List.copyOf(assets);
        tasks = List.copyOf(tasks);
        limits = List.copyOf(limits);
        nearlyWorthDoing = List.copyOf(nearlyWorthDoing);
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
                limits,
                null,
                List.of(),
                null);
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
