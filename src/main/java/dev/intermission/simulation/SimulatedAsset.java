package dev.intermission.simulation;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.RemainingLife;
import dev.intermission.reliability.Survival;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An asset as it truly is. It draws each failure and walks the block diagram, and so shares no step with the prediction. */
public final class SimulatedAsset {
    private static final int LOCAL_DRAW = 0;
    private static final int PROPAGATED_DRAW = 1;
    private static final int PART_DRAW = 2;
    private static final int BISECTIONS = 50;

    /** What became of one mission. An asset that is down at the start does not fly. */
    public enum Flight {
        COMPLETED,
        ABORTED,
        GROUNDED
    }

    private record Failure(int component, double after, boolean propagates) {}

    private final AssetType type;
    private final Asset registered;
    private final Map<String, Integer> positions = new HashMap<>();
    private final Map<String, String> triggers = new HashMap<>();
    private final boolean[] failed;
    private final double[] ages;
    private final Usage[] usages;

    /** By component: the prediction that still holds, and the use that it has survived. */
    private final @Nullable Lifetime[] predictions;

    private final double[] sincePrediction;
    private int missionsPast;
    private double failureCostOfLastFlight;

    public SimulatedAsset(AssetType type, Asset asset) {
        List<ComponentState> states = asset.statesIn(type);
        this.type = type;
        this.registered = asset;
        this.failed = new boolean[states.size()];
        this.ages = states.stream().mapToDouble(ComponentState::age).toArray();
        this.predictions = new Lifetime[states.size()];
        this.sincePrediction = new double[states.size()];
        this.usages = states.stream().map(state -> Usage.of(state.age())).toArray(Usage[]::new);
        for (int i = 0; i < states.size(); i++) {
            positions.put(states.get(i).id(), i);
            predictions[i] = Condition.of(states.get(i)).prediction();
            failed[i] = states.get(i).status() == ComponentState.Status.FAILED;
        }
        type.dependencies()
                .forEach(dependency ->
                        dependency.dependents().forEach(dependent -> triggers.put(dependent, dependency.trigger())));
    }

    AssetType type() {
        return type;
    }

    /** The asset as a planner would see it now. Its required actions hold for the first break only. */
    public Asset asset() {
        if (hasFlown()) {
            Integer left = registered.missionsLeft();
            return withStates(i -> state(i, null, List.of()))
                    .withMissionsLeft(left == null ? null : Math.max(1, left - missionsPast));
        }
        List<ComponentState> first = registered.statesIn(type);
        return withStates(
                i -> state(i, first.get(i).requiredAction(), first.get(i).requiredAnyOf()));
    }

    /** Likewise, with a replacement required of each component that is due, as the service would have it. */
    Asset atBreak() {
        Asset asset = asset();
        List<ComponentState> states = new ArrayList<>(asset.components());
        for (int i = 0; i < states.size(); i++) {
            Component component = type.components().get(i);
            ComponentState state = states.get(i);
            if (state.requiredActions().isEmpty() && usages[i].isDue(component, registered.missionDuration())) {
                states.set(
                        i,
                        state(
                                i,
                                null,
                                component.actions().stream()
                                        .filter(action -> action.replaces() && action.appliesTo(state.status()))
                                        .map(Action::id)
                                        .toList()));
            }
        }
        return asset.withComponents(states);
    }

    private Asset withStates(IntFunction<ComponentState> state) {
        return registered.withComponents(
                IntStream.range(0, failed.length).mapToObj(state).toList());
    }

    private ComponentState state(int i, @Nullable String requiredAction, List<String> requiredAnyOf) {
        Lifetime prediction = failed[i] ? null : predictions[i];
        return new ComponentState(
                        type.components().get(i).id(),
                        failed[i] ? ComponentState.Status.FAILED : ComponentState.Status.WORKING,
                        ages[i],
                        requiredAction,
                        requiredAnyOf)
                .withRemainingLife(
                        prediction == null
                                ? null
                                : RemainingLife.after(prediction, sincePrediction[i], registered.missionDuration()));
    }

    boolean hasFlown() {
        return missionsPast > 0;
    }

    boolean isRetired() {
        Integer left = registered.missionsLeft();
        return left != null && missionsPast >= left;
    }

    double failureCostOfLastFlight() {
        return failureCostOfLastFlight;
    }

    void maintain(String component, Action action, @Nullable Part part, Luck luck) {
        int i = position(component);
        Part.Reconditioned pool = part == null || !action.replaces() ? null : part.reconditioned();
        predictions[i] = failed[i] || action.endsPrediction() ? null : predictions[i];
        failed[i] = false;
        ages[i] = pool != null && luck.of(i).of(PART_DRAW).happens(pool.share())
                ? pool.age()
                : ages[i] * action.ageFactor();
        usages[i] = action.replaces() ? usages[i].refitted(ages[i]) : usages[i];
    }

    /** Flies one mission. It ends early if the asset goes down, and a component stops ageing when it fails. */
    public Flight fly(Luck luck) {
        missionsPast++;
        failureCostOfLastFlight = 0;
        if (!isUp()) {
            return Flight.GROUNDED;
        }
        List<Failure> failures = IntStream.range(0, failed.length)
                .filter(i -> !failed[i])
                .mapToObj(i -> firstFailure(i, luck.of(i)))
                .filter(failure -> Double.isFinite(failure.after()))
                .sorted(Comparator.comparingDouble(Failure::after))
                .toList();
        for (Failure failure : failures) {
            boolean spreads = failure.propagates()
                    && !isIsolated(type.components().get(failure.component()).id());
            use(failure.component(), failure.after());
            failureCostOfLastFlight +=
                    type.components().get(failure.component()).failureCost();
            failed[failure.component()] = true;
            if (spreads || !isUp()) {
                ageSurvivors(failure.after());
                return Flight.ABORTED;
            }
        }
        ageSurvivors(registered.missionDuration());
        return Flight.COMPLETED;
    }

    boolean isUp() {
        return works(type.structure(), new HashMap<>());
    }

    private boolean works(Block block, Map<String, Boolean> known) {
        if (block instanceof Block.Gate gate) {
            int working = 0;
            for (Block member : gate.members()) {
                working += works(member, known) ? 1 : 0;
            }
            return working >= gate.needed();
        }
        String name = ((Block.Named) block).name();
        Block shared = type.blocks().get(name);
        if (shared == null) {
            return !failed[position(name)] && !isIsolated(name);
        }
        Boolean works = known.get(name);
        if (works == null) {
            works = works(shared, known);
            known.put(name, works);
        }
        return works;
    }

    private boolean isIsolated(String component) {
        String trigger = triggers.get(component);
        return trigger != null && failed[position(trigger)];
    }

    private Failure firstFailure(int i, Luck luck) {
        Component component = type.components().get(i);
        Lifetime spreading = component.propagatedLifetime();
        Lifetime prediction = predictions[i];
        double draw = luck.of(LOCAL_DRAW).uniform();
        double local = prediction == null
                ? timeToFailure(component.lifetime(), ages[i], draw)
                : timeToFailure(prediction, sincePrediction[i], draw);
        double propagated = spreading == null
                ? Double.POSITIVE_INFINITY
                : timeToFailure(spreading, ages[i], luck.of(PROPAGATED_DRAW).uniform());
        return new Failure(i, Math.min(local, propagated), propagated < local);
    }

    /** When the chance of having survived falls to the draw; infinite if that is after the mission. */
    private double timeToFailure(Lifetime lifetime, double age, double draw) {
        double mission = registered.missionDuration();
        if (lifetime instanceof Lifetime.Fixed fixed) {
            return draw > fixed.reliability()
                    ? mission * (1 - draw) / (1 - fixed.reliability())
                    : Double.POSITIVE_INFINITY;
        }
        Survival law = Survival.of(lifetime);
        double endurance = -Math.log(draw);
        return law.hazardOver(age, mission) > endurance
                ? useUntil(law, age, endurance, mission)
                : Double.POSITIVE_INFINITY;
    }

    /** The use, at most {@code most}, over which a unit of this age gathers so much hazard. */
    private static double useUntil(Survival law, double age, double hazard, double most) {
        double low = 0;
        double high = most;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (law.hazardOver(age, middle) < hazard) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private void ageSurvivors(double use) {
        IntStream.range(0, failed.length).filter(i -> !failed[i]).forEach(i -> use(i, use));
    }

    private void use(int i, double use) {
        ages[i] += use;
        sincePrediction[i] += use;
        usages[i] = usages[i].after(use);
    }

    private int position(String component) {
        return requireNonNull(positions.get(component), component);
    }
}
