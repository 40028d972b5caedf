package dev.intermission.web.console.breaks;

import dev.intermission.breaks.Unserviceable;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Limit;
import dev.intermission.model.Plan;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plan's numbers mean, in a planner's words. */
record PlanReading(Plan plan) {
    private static final int MOST_LIMITS = 8;

    /** The unserviceable come first, then those that miss their target, then those that gain most. */
    static final Comparator<Plan.Outcome> BY_CONCERN = Comparator.comparing(Plan.Outcome::serviceable)
            .thenComparing(Plan.Outcome::meetsTarget)
            .thenComparingDouble(asset -> asset.meetsTarget()
                    ? asset.reliabilityBefore() - asset.reliability()
                    : asset.reliability() - asset.minReliability())
            .thenComparing(Plan.Outcome::id);

    record Cost(String kind, double amount) {}

    /** A limit that binds, and what more of it would buy. */
    record Bottleneck(String name, double used, double available, String gain) {}

    /** An asset that cannot go out is never shown as on target, even in a plan that did not put that first. */
    static boolean isReady(Plan.Outcome asset) {
        return asset.serviceable() && asset.meetsTarget();
    }

    public List<Unserviceable> unserviceable() {
        return Unserviceable.among(plan.assets());
    }

    public long ready() {
        return plan.assets().stream().filter(PlanReading::isReady).count();
    }

    public long missing() {
        return plan.assets().size() - ready();
    }

    public double meanBefore() {
        return plan.assets().stream()
                .mapToDouble(Plan.Outcome::reliabilityBefore)
                .average()
                .orElse(0);
    }

    public double meanAfter() {
        return plan.assets().stream()
                .mapToDouble(Plan.Outcome::reliability)
                .average()
                .orElse(0);
    }

    public double workHours() {
        return plan.tasks().stream()
                .mapToDouble(task -> (task.end() - task.start()) * task.people().size())
                .sum();
    }

    /** How far from the best the plan can be. */
    public String gap() {
        return PlanWords.proof(plan);
    }

    /** Null where no work is pinned or forbidden. */
    public @Nullable String priceOfPins() {
        return PlanWords.priceOfPins(plan).orElse(null);
    }

    /** The kinds that cost anything, dearest first. */
    public List<Cost> costs() {
        Plan.Costs costs = plan.costs();
        return Stream.of(
                        new Cost("Parts", costs.parts()),
                        new Cost("Labour", costs.labour()),
                        new Cost("Actions", costs.actions()),
                        new Cost("Call-out", costs.callOut()),
                        new Cost("Set-up", costs.setup()),
                        new Cost("Extension", costs.extension()))
                .filter(cost -> cost.amount() > 0)
                .sorted(Comparator.comparingDouble(Cost::amount).reversed())
                .toList();
    }

    public Scale costScale() {
        return new Scale(0, costs().stream().mapToDouble(Cost::amount).max().orElse(0));
    }

    /** Those most worth lifting come first. */
    public List<Bottleneck> bottlenecks() {
        return plan.limits().stream()
                .filter(Limit::binding)
                .sorted(Comparator.comparingDouble(Limit::marginalReadyWeight)
                        .thenComparingDouble(Limit::marginalValue)
                        .reversed())
                .limit(MOST_LIMITS)
                .map(limit -> new Bottleneck(
                        Words.capitalised(PlanWords.name(limit)),
                        limit.used(),
                        limit.available(),
                        Words.sentence(PlanWords.limit(limit, plan.objective()))))
                .toList();
    }
}
