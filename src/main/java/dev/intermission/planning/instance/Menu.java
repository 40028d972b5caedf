package dev.intermission.planning.instance;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Replan.Booking;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The options for each component of one asset, and the outlook that each gives. Option 0 leaves the component alone.
 * A <em>pick</em> is a component and one of its options, packed into an int.
 */
public final class Menu {
    public static final int LEAVE = 0;
    private static final int OPTION_BITS = 7;

    public final Asset asset;
    public final AssetModel model;

    /** Zero once work on the asset has begun. */
    public final double setupCost;

    /** By component and option. */
    public final double[][][] outlooks;

    /** The picks without which the asset misses its target. */
    public final int[] required;

    /** False where a required action is not among the options. */
    public final boolean canComply;

    private final Job[][] jobs;
    private final int[] previous;

    /** {@code offered} holds the jobs of each of the type's components, whatever its status. */
    public Menu(Asset asset, List<List<Job>> offered, Catalogue catalogue, StartedWork started) {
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
        List<Integer> demanded = new ArrayList<>();
        boolean possible = true;
        for (int i = 0; i < jobs.length; i++) {
            String action = states.get(i).requiredAction();
            Booking underWay = begun.get(states.get(i).id());
            if (action != null && (underWay == null || !underWay.action().equals(action))) {
                demanded.add(pick(i, optionNamed(i, action)));
                possible &= optionNamed(i, action) != LEAVE;
            }
            Booking earlier = before.get(states.get(i).id());
            previous[i] = earlier == null ? LEAVE : optionNamed(i, earlier.action());
        }
        canComply = possible;
        required = possible ? demanded.stream().mapToInt(Integer::intValue).toArray() : new int[0];
    }

    private static Condition conditionAfter(ComponentState state, Action action, Catalogue catalogue) {
        return Condition.after(state, action, catalogue.partOf(action));
    }

    private int optionNamed(int component, String action) {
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

    /** The option that the earlier plan had. */
    public int previous(int component) {
        return previous[component];
    }

    public String componentId(int pick) {
        return model.type().components().get(componentOf(pick)).id();
    }

    public boolean complies(int[] sortedPicks) {
        for (int pick : required) {
            if (Arrays.binarySearch(sortedPicks, pick) < 0) {
                return false;
            }
        }
        return canComply;
    }
}
