package dev.intermission.simulation;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Age replacement after Barlow and Proschan: each component is renewed at the age T with the least cost for each unit of
 * use, (renewal + penalty · F(T)) / ∫₀ᵀ S(t) dt, where a failure's penalty is its own cost and a share of a lost mission.
 * Of several ways to replace it, such as with a new or a used part, the one with the least such cost is taken.
 */
final class BestAges implements RuleOfThumb.Renewals {
    private static final int STEPS = 200;
    private static final int PANELS = 24;

    /** Ages are tried up to the one that so few units reach. */
    private static final double FEW = 1e-3;

    /** Renewal must beat running to failure by this share, which is more than the error of the integral. */
    private static final double MARGIN = 1e-3;

    private record Key(String type, double lostMissionCost, String component) {}

    private record Renewal(@Nullable Action action, double age, double costRate) {}

    private final Campaign campaign;
    private final Foreman foreman;
    private final double inSeries;
    private final double redundant;
    private final Map<Key, Renewal> renewals = new HashMap<>();

    /** The two shares of a lost mission are for a component that stops the asset when it fails, and for any other. */
    BestAges(Campaign campaign, double inSeries, double redundant) {
        this.campaign = campaign;
        this.inSeries = inSeries;
        this.redundant = redundant;
        foreman = new Foreman(campaign.problem);
    }

    /** Due at the break that is nearest to its best age. */
    @Override
    public double wear(Asset asset, Component component, double age) {
        return (age + asset.missionDuration() / 2) / renewal(asset, component).age();
    }

    @Override
    public @Nullable Action action(Asset asset, Component component) {
        return renewal(asset, component).action();
    }

    private Renewal renewal(Asset asset, Component component) {
        AssetModel model = campaign.model(asset);
        double lostMissionCost = asset.lostMissionCostIn(model.type());
        return renewals.computeIfAbsent(new Key(asset.type(), lostMissionCost, component.id()), unused -> {
            double share = stopsAsset(model, component) ? inSeries : redundant;
            double penalty = component.failureCost() + share * lostMissionCost;
            List<Action> possible = component.actions().stream()
                    .filter(action -> action.appliesTo(ComponentState.Status.WORKING))
                    .filter(action -> action.ageFactor() < 1 && Double.isFinite(foreman.quote(action)))
                    .toList();
            double deepest =
                    possible.stream().mapToDouble(Action::ageFactor).min().orElse(0);
            return possible.stream()
                    .filter(action -> action.ageFactor() == deepest)
                    .map(action -> bestAge(
                            component,
                            action,
                            foreman.quote(action) + model.type().setupCost(),
                            penalty))
                    .min(Comparator.comparingDouble(Renewal::costRate))
                    .orElse(new Renewal(null, Double.POSITIVE_INFINITY, 0));
        });
    }

    private static boolean stopsAsset(AssetModel model, Component component) {
        List<Condition> conditions = model.type().components().stream()
                .map(other -> other.id().equals(component.id()) ? Condition.FAILED : Condition.working(0))
                .toList();
        return model.reliability(conditions, 0) == 0;
    }

    private Renewal bestAge(Component component, Action action, double price, double penalty) {
        double longest = longestLife(component);
        Renewal best =
                new Renewal(action, Double.POSITIVE_INFINITY, costRate(component, action, longest, price, penalty));
        double toBeat = (1 - MARGIN) * best.costRate();
        for (int step = 1; step < STEPS; step++) {
            double age = longest * Math.pow(step / (double) STEPS, 2);
            double rate = costRate(component, action, age, price, penalty);
            if (rate < Math.min(toBeat, best.costRate())) {
                best = new Renewal(action, age, rate);
            }
        }
        return best;
    }

    /** A cycle runs from the age that the action leaves, which is above 0 after an overhaul or with a used part. */
    private double costRate(Component component, Action action, double age, double price, double penalty) {
        Condition start = Condition.after(
                new ComponentState(component.id(), ComponentState.Status.WORKING, age, null),
                action,
                foreman.partFor(action));
        double failures = 0;
        double use = 0;
        for (Condition.Age from : start.ages()) {
            Condition unit = Condition.working(from.age());
            double span = Math.max(0, age - from.age());
            failures += from.chance() * (1 - unit.survival(component, span));
            use += from.chance() * span * meanSurvival(unit, component, span);
        }
        return (price + penalty * failures) / use;
    }

    /** By Simpson's rule. */
    private static double meanSurvival(Condition unit, Component component, double span) {
        double sum = 0;
        for (int i = 0; i <= PANELS; i++) {
            int weight = i == 0 || i == PANELS ? 1 : 2 + 2 * (i % 2);
            sum += weight * unit.survival(component, span * i / PANELS);
        }
        return sum / (3 * PANELS);
    }

    private static double longestLife(Component component) {
        double age = 1e-6;
        while (age < 1e18 && Condition.working(0).survival(component, age) > FEW) {
            age *= 1.2;
        }
        return age;
    }
}
