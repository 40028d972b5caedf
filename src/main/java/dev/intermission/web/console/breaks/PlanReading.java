package dev.intermission.web.console.breaks;

import dev.intermission.breaks.Unserviceable;
import dev.intermission.format.Figures;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plan's numbers mean, in a planner's words. */
record PlanReading(Plan plan) {
    private static final int MOST_LIMITS = 8;
    private static final double NOTICEABLE = 1e-6;

    /** The unserviceable come first, then those that miss their target, then those that gain most. */
    static final Comparator<Plan.Outcome> BY_CONCERN = Comparator.comparing(Plan.Outcome::serviceable)
            .thenComparing(Plan.Outcome::meetsTarget)
            .thenComparingDouble(asset -> asset.meetsTarget()
                    ? asset.reliabilityBefore() - asset.reliability()
                    : asset.reliability() - asset.minReliability())
            .thenComparing(Plan.Outcome::id);

    record Cost(String kind, double amount) {}

    /** A limit that binds, and what more of it would buy. */
    record Bottleneck(String name, String use, String gain) {}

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

    /** Whether reliability says more of any asset than that it works. */
    public boolean rated() {
        return plan.assets().stream()
                .anyMatch(asset -> Scale.isTelling(asset.reliabilityBefore(), asset.minReliability())
                        || Scale.isTelling(asset.reliability(), 0));
    }

    /** How good the plan is, in a sentence that needs no terms of art. */
    public String verdict() {
        if (plan.status() == Plan.Status.OPTIMAL) {
            return "This is the best plan there is.";
        }
        if (plan.readyWeight() < plan.readyWeightBound()
                || (plan.keepServiceable() && plan.serviceableWeight() < plan.serviceableWeightBound())) {
            return Words.worded("This is the best plan found in the time. One that gets more assets ready may exist.");
        }
        return "This plan is within " + Figures.rounded(100 * plan.gap(), 2) + "% of the best there could be.";
    }

    /** The bounds behind {@link #verdict}. */
    public String proof() {
        return Words.worded(PlanWords.proof(plan));
    }

    /** Null where no work is pinned or forbidden. */
    public @Nullable String priceOfPins() {
        return plan.unpinned() == null
                ? null
                : priceOfPins(
                        new Plan.Figures(
                                plan.serviceableWeight(),
                                plan.readyWeight(),
                                plan.value(),
                                plan.cost(),
                                plan.tasks().size()),
                        plan.unpinned(),
                        plan.objective());
    }

    /** What a planner's own choices change, beside the best plan without them. An asset counts by its importance. */
    static String priceOfPins(Plan.Figures chosen, Plan.Figures free, Objective objective) {
        double fit = chosen.serviceableWeight() - free.serviceableWeight();
        double ready = chosen.readyWeight() - free.readyWeight();
        List<String> effects = Stream.of(
                        change(-fit, "leaves %s %s unserviceable", amount -> Words.counted(amount, "asset"), "fewer"),
                        change(
                                Math.abs(ready - fit) < NOTICEABLE ? 0 : -ready,
                                "leaves %s %s under target",
                                amount -> Words.counted(amount, "asset"),
                                "fewer"),
                        change(chosen.cost() - free.cost(), "costs %s %s", Words::money, "less"),
                        switch (objective) {
                            case MIN_COST -> Optional.<String>empty();
                            case MIN_TOTAL_COST ->
                                change(
                                        chosen.value() - free.value(),
                                        "comes to %s %s with breakdowns and later work",
                                        Words::money,
                                        "less");
                            case MAX_RELIABILITY ->
                                change(
                                        chosen.value() - free.value(),
                                        "completes %s %s on average",
                                        amount -> Words.counted(amount, "mission"),
                                        "fewer");
                        })
                .flatMap(Optional::stream)
                .toList();
        return Words.worded(
                effects.isEmpty()
                        ? "Your choices cost nothing."
                        : "With your choices, the plan " + Words.listed(effects) + ".");
    }

    private static Optional<String> change(double rise, String sentence, DoubleFunction<String> figure, String less) {
        return Math.abs(rise) < NOTICEABLE
                ? Optional.empty()
                : Optional.of(sentence.formatted(figure.apply(Math.abs(rise)), rise > 0 ? "more" : less));
    }

    /** The kinds that cost anything, dearest first. */
    public List<Cost> costs() {
        Plan.Costs costs = plan.costs();
        return Stream.of(
                        new Cost("Parts", costs.parts()),
                        new Cost("Labour", costs.labour()),
                        new Cost("Other costs", costs.actions()),
                        new Cost("Call-out", costs.callOut()),
                        new Cost("Set-up", costs.setup()),
                        new Cost("Overtime", costs.extension()))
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
                        limit.kind() == Limit.Kind.HOURS
                                ? Words.worded("Hours of the break")
                                : Words.capitalised(PlanWords.name(limit)),
                        amount(limit, limit.used()) + " of " + amount(limit, limit.available()),
                        gain(limit)))
                .toList();
    }

    private static String amount(Limit limit, double value) {
        return switch (limit.kind()) {
            case BUDGET -> Words.money(value);
            case HOURS, SHIFT -> Words.inUnit(value, "h");
            case CREW, STOCK, BAY -> Words.figure(value);
        };
    }

    private String gain(Limit limit) {
        String more = switch (limit.kind()) {
            case BUDGET -> "Each further " + Words.money(1);
            case HOURS, SHIFT -> "One more hour";
            case CREW -> "One more person";
            case STOCK -> "One more";
            case BAY -> "One more bay";
        };
        if (limit.marginalReadyWeight() > 0) {
            return more + " would ready about " + roughly(limit.marginalReadyWeight(), "asset") + " more.";
        }
        return more
                + (plan.objective().isCost()
                        ? " would save about " + Words.money(limit.marginalValue())
                        : " would complete about " + roughly(limit.marginalValue(), "mission") + " more")
                + ".";
    }

    private static String roughly(double count, String noun) {
        return Words.countOf(Double.valueOf(Figures.rounded(count, 2)), noun);
    }
}
