package dev.intermission.simulation;

import static java.util.Objects.requireNonNull;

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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The rules that fleets run on without a planner. All see first to required work, then to assets that are down. */
final class RuleOfThumb implements Policy {
    /** When each component is renewed, and how. */
    interface Renewals {
        /** Above 1 where the component is due at this break. */
        double wear(Asset asset, Component component, double age);

        /** Null for whichever action leaves it youngest. */
        default @Nullable Action action(Asset asset, Component component) {
            return null;
        }
    }

    /** What a component gets that fails before it is due. */
    enum OnFailure {
        CHEAPEST_REPAIR,
        RENEWAL
    }

    private enum Urgency {
        REQUIRED,
        ASSET_DOWN,
        FAILED,
        DUE
    }

    private record Need(
            Asset asset, AssetType type, Component component, ComponentState state, Urgency urgency, double wear) {}

    private final Renewals renewals;
    private final OnFailure onFailure;

    RuleOfThumb(Renewals renewals, OnFailure onFailure) {
        this.renewals = renewals;
        this.onFailure = onFailure;
    }

    /** Nothing that works is touched. */
    static RuleOfThumb repairFailed(OnFailure onFailure) {
        return new RuleOfThumb((asset, component, age) -> 0, onFailure);
    }

    /**
     * A component is renewed at the last break before the age by which {@code fraction} of its kind have failed. What does
     * not wear out is never due.
     */
    static RuleOfThumb fixedAge(double fraction, OnFailure onFailure) {
        double hazardLimit = -Math.log1p(-fraction);
        return new RuleOfThumb(
                (asset, component, age) -> wearsOut(component.lifetime())
                        ? Survival.of(component.lifetime()).cumulativeHazard(age + asset.missionDuration())
                                / hazardLimit
                        : 0,
                onFailure);
    }

    private static boolean wearsOut(Lifetime lifetime) {
        return lifetime instanceof Lifetime.Lognormal
                || (lifetime instanceof Lifetime.Weibull weibull && weibull.shape() > 1);
    }

    @Override
    public Work decide(Problem problem, List<SimulatedAsset> fleet) {
        List<Need> needs = new ArrayList<>();
        Map<String, AssetType> types = new HashMap<>();
        problem.assetTypes().forEach(type -> types.put(type.id(), type));
        for (int i = 0; i < fleet.size(); i++) {
            Asset asset = problem.assets().get(i);
            needs.addAll(needs(
                    asset, requireNonNull(types.get(asset.type())), fleet.get(i).isUp()));
        }
        needs.sort(Comparator.comparing(Need::urgency)
                .thenComparingDouble(need -> -need.asset().weight())
                .thenComparingDouble(need -> need.urgency() == Urgency.DUE ? -need.wear() : 0));
        Foreman foreman = new Foreman(problem);
        for (Need need : needs) {
            foreman.bookFirstOf(need.asset(), need.type(), need.component().id(), preferences(need, foreman));
        }
        return foreman.work();
    }

    private List<Need> needs(Asset asset, AssetType type, boolean up) {
        List<ComponentState> states = asset.statesIn(type);
        List<Need> needs = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            ComponentState state = states.get(i);
            Component component = type.components().get(i);
            double wear = renewals.wear(asset, component, state.age());
            Urgency urgency = Urgency.DUE;
            if (!state.requiredActions().isEmpty()) {
                urgency = Urgency.REQUIRED;
            } else if (state.status() == ComponentState.Status.FAILED) {
                urgency = up ? Urgency.FAILED : Urgency.ASSET_DOWN;
            }
            if (urgency != Urgency.DUE || wear > 1) {
                needs.add(new Need(asset, type, component, state, urgency, wear));
            }
        }
        return needs;
    }

    private List<Action> preferences(Need need, Foreman foreman) {
        ComponentState state = need.state();
        ToDoubleFunction<Action> ageAfter =
                action -> Condition.after(state, action, foreman.partFor(action)).ages().stream()
                        .mapToDouble(age -> age.chance() * age.age())
                        .sum();
        Action usual = renewals.action(need.asset(), need.component());
        Comparator<Action> usualFirst = Comparator.comparing(action -> !action.equals(usual));
        Comparator<Action> youngest = Comparator.comparingDouble(ageAfter);
        Comparator<Action> cheapest = Comparator.comparingDouble(foreman::quote);
        boolean renews = onFailure == OnFailure.RENEWAL || need.wear() > 1;
        return need.component().actions().stream()
                .filter(action -> action.appliesTo(state.status()) && state.isSatisfiedBy(action.id()))
                .filter(action -> need.urgency() != Urgency.DUE || ageAfter.applyAsDouble(action) < state.age())
                .sorted(
                        renews
                                ? usualFirst.thenComparing(youngest).thenComparing(cheapest)
                                : cheapest.thenComparing(youngest))
                .toList();
    }
}
