package dev.intermission.simulation;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Problem;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.Survival;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The two rules that fleets run on without a planner. Both see first to required work, then to assets that are down. */
final class RuleOfThumb {
    private enum Urgency {
        REQUIRED,
        ASSET_DOWN,
        FAILED,
        DUE
    }

    private record Need(
            Asset asset, AssetType type, Component component, ComponentState state, Urgency urgency, double wear) {}

    /** The cumulative hazard at which a component is renewed; infinite to renew nothing that works. */
    private final double hazardLimit;

    private RuleOfThumb(double hazardLimit) {
        this.hazardLimit = hazardLimit;
    }

    /** Each failed component gets its cheapest repair, and nothing else is touched. */
    static RuleOfThumb repairFailed() {
        return new RuleOfThumb(Double.POSITIVE_INFINITY);
    }

    /**
     * A component is renewed when it fails, and at the last break before the age by which {@code fraction} of its kind
     * have failed, or before its {@code ageLimit} if it has one.
     */
    static RuleOfThumb fixedAge(double fraction) {
        return new RuleOfThumb(-Math.log1p(-fraction));
    }

    Work decide(Problem problem, List<SimulatedAsset> fleet) {
        Foreman foreman = new Foreman(problem);
        fleet.stream()
                .flatMap(asset -> needs(asset).stream())
                .sorted(Comparator.comparing(Need::urgency)
                        .thenComparingDouble(need -> -need.asset().weight())
                        .thenComparingDouble(need -> -need.wear()))
                .forEachOrdered(need -> foreman.bookFirstOf(
                        need.asset(), need.type(), need.component().id(), preferences(need, foreman)));
        return foreman.work();
    }

    private boolean renews() {
        return Double.isFinite(hazardLimit);
    }

    private List<Need> needs(SimulatedAsset simulated) {
        Asset asset = simulated.asset();
        Urgency ifFailed = simulated.isUp() ? Urgency.FAILED : Urgency.ASSET_DOWN;
        List<Need> needs = new ArrayList<>();
        for (int i = 0; i < asset.components().size(); i++) {
            ComponentState state = asset.components().get(i);
            Component component = simulated.type().components().get(i);
            double wear = renews() ? wear(component, state.age() + asset.missionDuration()) : 0;
            if (state.requiredAction() != null || state.status() == ComponentState.Status.FAILED) {
                needs.add(new Need(
                        asset,
                        simulated.type(),
                        component,
                        state,
                        state.requiredAction() != null ? Urgency.REQUIRED : ifFailed,
                        0));
            } else if (wear > 1) {
                needs.add(new Need(asset, simulated.type(), component, state, Urgency.DUE, wear));
            }
        }
        return needs;
    }

    /** Above 1 where the age is past that of renewal. What does not wear out is never due. */
    private double wear(Component component, double age) {
        Double limit = component.ageLimit();
        if (limit != null) {
            return age / limit;
        }
        Lifetime lifetime = component.lifetime();
        boolean wearsOut = lifetime instanceof Lifetime.Lognormal
                || (lifetime instanceof Lifetime.Weibull weibull && weibull.shape() > 1);
        return wearsOut ? Survival.of(lifetime).cumulativeHazard(age) / hazardLimit : 0;
    }

    private List<Action> preferences(Need need, Foreman foreman) {
        ComponentState state = need.state();
        ToDoubleFunction<Action> ageAfter =
                action -> Condition.after(state, action, foreman.partFor(action)).ages().stream()
                        .mapToDouble(age -> age.chance() * age.age())
                        .sum();
        Comparator<Action> youngest = Comparator.comparingDouble(ageAfter);
        Comparator<Action> cheapest = Comparator.comparingDouble(foreman::quote);
        return need.component().actions().stream()
                .filter(action -> action.appliesTo(state.status()))
                .filter(action -> state.requiredAction() == null || action.id().equals(state.requiredAction()))
                .filter(action -> need.urgency() != Urgency.DUE || ageAfter.applyAsDouble(action) < state.age())
                .sorted(renews() ? youngest.thenComparing(cheapest) : cheapest.thenComparing(youngest))
                .toList();
    }
}
