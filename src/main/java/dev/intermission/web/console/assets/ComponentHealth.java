package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetView;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.RemainingLife;
import dev.intermission.store.ConflictException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A component as it stands, with its own chance of lasting the next mission. */
record ComponentHealth(AssetView.ComponentView state, Lifetime lifetime, double reliability) {
    private static final double SOUND_FROM = 0.99;
    private static final double WORN_FROM = 0.95;

    /** Worst first. */
    enum Band {
        FAILED,
        AT_RISK,
        WORN,
        SOUND
    }

    static final Comparator<ComponentHealth> WORST_FIRST =
            Comparator.comparing(ComponentHealth::band).thenComparingDouble(ComponentHealth::reliability);

    /** By id, in the type's order. */
    static Map<String, ComponentHealth> of(AssetView asset, AssetType type) {
        Map<String, AssetView.ComponentView> states =
                asset.components().stream().collect(Collectors.toMap(AssetView.ComponentView::id, state -> state));
        Map<String, ComponentHealth> all = new LinkedHashMap<>();
        for (Component component : type.components()) {
            AssetView.ComponentView state = states.get(component.id());
            if (state == null) {
                throw new ConflictException("the asset's type has just changed; load the page again");
            }
            AssetView.Prediction predicted = state.prediction();
            Condition condition = Condition.of(new ComponentState(
                            state.id(), state.status(), state.effectiveAge(), null)
                    .withRemainingLife(
                            predicted == null
                                    ? null
                                    : RemainingLife.after(
                                            predicted.remainingLife(), predicted.useSince(), asset.missionDuration())));
            all.put(
                    component.id(),
                    new ComponentHealth(
                            state, component.lifetime(), condition.survival(component, asset.missionDuration())));
        }
        return all;
    }

    /** Whether anything says when it may fail. */
    public boolean isRated() {
        return state.prediction() != null || !lifetime.equals(Component.NO_LIFETIME);
    }

    public Band band() {
        if (state.status() == ComponentState.Status.FAILED) {
            return Band.FAILED;
        }
        return reliability >= SOUND_FROM ? Band.SOUND : reliability >= WORN_FROM ? Band.WORN : Band.AT_RISK;
    }
}
