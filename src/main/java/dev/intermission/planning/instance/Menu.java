package dev.intermission.planning.instance;

import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Replan.Booking;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The options for each component of one asset, and the outlook that each gives. Option 0 leaves the component alone.
 * A <em>pick</em> is a component and one of its options, packed into an int.
 */
public final class Menu {
    public static final int LEAVE = 0;

    /** What the earlier plan had for a component when that can no longer be done, so that every option is a change. */
    private static final int NOT_ON_OFFER = -1;

    private static final int OPTION_BITS = 7;

    public final Asset asset;
    public final AssetModel model;

    /** Zero once work on the asset has begun. */
    public final double setupCost;

    /** By component and option. */
    public final double[][][] outlooks;

    /** What the asset's work leaves to be paid after the break. */
    public final Risks risks;

    public final boolean keepsServiceable;

    /** False where required work is not among the options. */
    public final boolean canComply;

    private final Job[][] jobs;
    private final int[] previous;

    /** The picks that would leave wanted work for another break. */
    private final BitSet deferring = new BitSet(0);

    /** By component, the picks that would leave its required work undone, for those that have any. */
    private final Map<Integer, List<Integer>> neglectful = new HashMap<>();

    /** {@code offered} holds the jobs of each of the type's components, whatever its status. Only a look-ahead gives it risks. */
    public Menu(
            Asset asset,
            List<List<Job>> offered,
            Catalogue catalogue,
            StartedWork started,
            boolean keepsServiceable,
            @Nullable LookAhead lookAhead) {
        this.asset = asset;
        model = catalogue.model(asset);
        Map<String, Booking> begun = started.startedOn(asset);
        setupCost = begun.isEmpty() ? model.type().setupCost() : 0;
        List<ComponentState> states = asset.statesIn(model.type());
        jobs = new Job[states.size()][];
        List<List<Condition>> conditions = new ArrayList<>();
        for (int i = 0; i < jobs.length; i++) {
            ComponentState state = states.get(i);
            Booking underWay = begun.get(state.id());
            List<Job> open = new ArrayList<>();
            List<Condition> after = new ArrayList<>();
            after.add(
                    underWay == null
                            ? Condition.of(state)
                            : conditionAfter(state, catalogue.actionOf(underWay), catalogue));
            for (Job job : offered.get(i)) {
                if (underWay == null && job.action().appliesTo(state.status())) {
                    open.add(job);
                    after.add(conditionAfter(state, job.action(), catalogue));
                }
            }
            jobs[i] = open.toArray(new Job[0]);
            conditions.add(after);
        }
        outlooks = model.outlooks(conditions, asset.missionDuration());

        previous = new int[jobs.length];
        Map<String, Booking> before = started.previousOn(asset);
        boolean possible = true;
        for (int i = 0; i < jobs.length; i++) {
            ComponentState state = states.get(i);
            if (!state.requiredActions().isEmpty()) {
                possible &= noteRequiredWork(i, state, begun.get(state.id()));
            }
            Booking underWay = begun.get(state.id());
            for (int option = 0; !state.wantedAnyOf().isEmpty() && option < options(i); option++) {
                deferring.set(
                        pick(i, option),
                        state.isDeferredBy(
                                option != LEAVE
                                        ? job(pick(i, option)).action().id()
                                        : underWay == null ? null : underWay.action()));
            }
            Booking earlier = before.get(state.id());
            int kept = earlier == null ? LEAVE : optionNamed(i, earlier.action());
            previous[i] = earlier != null && kept == LEAVE ? NOT_ON_OFFER : kept;
        }
        canComply = possible;
        this.keepsServiceable = keepsServiceable;
        risks = lookAhead == null
                ? new Risks(this)
                : new Risks(this, conditions, actions(states, begun, catalogue), lookAhead.of(asset));
    }

    /** By component and option. A component that is left alone has the action that has begun on it, if any. */
    private @Nullable Action[][] actions(List<ComponentState> states, Map<String, Booking> begun, Catalogue catalogue) {
        @Nullable Action[][] actions = new Action[jobs.length][];
        for (int i = 0; i < jobs.length; i++) {
            Booking underWay = begun.get(states.get(i).id());
            actions[i] = new Action[options(i)];
            actions[i][LEAVE] = underWay == null ? null : catalogue.actionOf(underWay);
            for (int option = 1; option < options(i); option++) {
                actions[i][option] = jobs[i][option - 1].action();
            }
        }
        return actions;
    }

    /** Returns whether any option does that work. */
    private boolean noteRequiredWork(int component, ComponentState state, @Nullable Booking underWay) {
        List<Integer> picks = new ArrayList<>();
        if (!state.isSatisfiedBy(underWay == null ? null : underWay.action())) {
            picks.add(pick(component, LEAVE));
        }
        for (int option = 1; option < options(component); option++) {
            if (!state.isSatisfiedBy(job(pick(component, option)).action().id())) {
                picks.add(pick(component, option));
            }
        }
        neglectful.put(component, picks);
        return picks.size() < options(component);
    }

    private static Condition conditionAfter(ComponentState state, Action action, Catalogue catalogue) {
        return Condition.after(state, action, catalogue.partOf(action));
    }

    /** {@link #LEAVE} where the action is not on offer. */
    public int optionNamed(int component, String action) {
        for (int i = 0; i < jobs[component].length; i++) {
            if (jobs[component][i].action().id().equals(action)) {
                return i + 1;
            }
        }
        return LEAVE;
    }

    public static int pick(int component, int option) {
        return component << OPTION_BITS | option;
    }

    public static int componentOf(int pick) {
        return pick >> OPTION_BITS;
    }

    public static int optionOf(int pick) {
        return pick & ((1 << OPTION_BITS) - 1);
    }

    public int components() {
        return jobs.length;
    }

    public int options(int component) {
        return jobs[component].length + 1;
    }

    /** The job of any pick but one that leaves its component alone. */
    public Job job(int pick) {
        return jobs[componentOf(pick)][optionOf(pick) - 1];
    }

    /** The other picks for the same component. */
    public List<Integer> rivalsOf(int pick) {
        int component = componentOf(pick);
        return IntStream.range(0, options(component))
                .map(option -> pick(component, option))
                .filter(other -> other != pick)
                .boxed()
                .toList();
    }

    /** 1 where a pick leaves wanted work for another break, and else 0. */
    public int deferred(int pick) {
        return deferring.get(pick) ? 1 : 0;
    }

    /** The option that the earlier plan had. */
    public int previous(int component) {
        return previous[component];
    }

    public String componentId(int pick) {
        return model.type().components().get(componentOf(pick)).id();
    }

    Set<Integer> neglectful(int[] components) {
        return neglectful.isEmpty()
                ? Set.of()
                : Arrays.stream(components)
                        .mapToObj(component -> neglectful.getOrDefault(component, List.of()))
                        .flatMap(List::stream)
                        .collect(Collectors.toUnmodifiableSet());
    }

    /** The whole asset's measures. {@code risk} is as {@link Risks#of(int[])} gives it, and {@code counts} has the deferred work and the changes. */
    Measures measures(double cost, double reliability, double risk, boolean complies, Measures counts) {
        boolean serviceable = complies && Tolerance.works(reliability);
        boolean ready =
                (keepsServiceable ? serviceable : complies) && Tolerance.meets(reliability, asset.minReliability());
        return new Measures(
                cost,
                risks.perReliability() * reliability - risk,
                serviceable ? asset.weight() : 0,
                ready ? asset.weight() : 0,
                counts.deferred(),
                counts.changes());
    }
}
