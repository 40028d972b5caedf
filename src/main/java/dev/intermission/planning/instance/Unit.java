package dev.intermission.planning.instance;

import dev.intermission.reliability.Subsystem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A piece of the problem that is tied to the rest only by shared resources. It has a pricing problem of its own. */
public abstract sealed class Unit permits AssetUnit, BlockUnit {
    /** Stands in for log 0. It is below the log of any reliability that matters, so bounds stay valid. */
    public static final double LOG_OF_ZERO = -700;

    public final int index;
    public final Menu menu;
    public final List<Subsystem> factors;

    /** In rising order. */
    public final int[] components;

    public final Pattern idle;

    /** The picks that would leave required work undone. */
    public final Set<Integer> neglectful;

    private final int earlierTasks;
    private final int wanted;

    Unit(int index, Menu menu, List<Subsystem> factors, int[] components) {
        this.index = index;
        this.menu = menu;
        this.factors = factors;
        this.components = components;
        neglectful = menu.neglectful(components);
        earlierTasks = (int) Arrays.stream(components)
                .filter(component -> menu.previous(component) != Menu.LEAVE)
                .count();
        wanted = Arrays.stream(components)
                .map(component -> menu.deferred(Menu.pick(component, Menu.LEAVE)))
                .sum();
        idle = pattern(new int[0]);
    }

    public static double log(double reliability) {
        return Math.max(LOG_OF_ZERO, Math.log(reliability));
    }

    /** What a pattern adds to each measure. Its own measures hold only the cost of its materials, its deferred work and its changes. */
    abstract Measures measures(Pattern unrated);

    /** The pattern of these sorted picks. */
    public Pattern pattern(int[] picks) {
        Pattern unrated = new Pattern(picks, new Job[0], 0, Measures.ZERO);
        double reliability = 1;
        for (Subsystem factor : factors) {
            reliability *= factor.evaluate(component -> menu.outlooks[component][unrated.optionOn(component)])[
                    Subsystem.WORKS];
        }
        return pattern(picks, reliability);
    }

    /** The pattern of these sorted picks, whose reliability is known. */
    public Pattern pattern(int[] picks, double reliability) {
        Job[] jobs = new Job[picks.length];
        double materials = 0;
        int changes = earlierTasks;
        int deferred = wanted;
        for (int i = 0; i < picks.length; i++) {
            jobs[i] = menu.job(picks[i]);
            materials += jobs[i].material();
            deferred += menu.deferred(picks[i]) - menu.deferred(Menu.pick(Menu.componentOf(picks[i]), Menu.LEAVE));
            int before = menu.previous(Menu.componentOf(picks[i]));
            changes += before == Menu.LEAVE ? 1 : before == Menu.optionOf(picks[i]) ? -1 : 0;
        }
        return new Pattern(
                picks,
                jobs,
                reliability,
                measures(new Pattern(picks, jobs, reliability, new Measures(materials, 0, 0, 0, deferred, changes))));
    }

    public boolean doesRequiredWork(Pattern pattern) {
        return !pattern.makesAny(neglectful);
    }

    /** The pattern with one component given another option. */
    public Pattern changed(Pattern pattern, int pick) {
        IntStream others =
                Arrays.stream(pattern.picks).filter(kept -> Menu.componentOf(kept) != Menu.componentOf(pick));
        return pattern(IntStream.concat(others, IntStream.of(pick))
                .filter(kept -> Menu.optionOf(kept) != Menu.LEAVE)
                .sorted()
                .toArray());
    }

    /** The work that the earlier plan had, as far as it is still on offer. */
    public Pattern previous() {
        return pattern(Arrays.stream(components)
                .filter(c -> menu.previous(c) > Menu.LEAVE)
                .map(c -> Menu.pick(c, menu.previous(c)))
                .toArray());
    }

    /** Every job on offer to the unit's components. */
    public void forEachJob(Consumer<Job> visitor) {
        for (int component : components) {
            for (int option = 1; option < menu.options(component); option++) {
                visitor.accept(menu.job(Menu.pick(component, option)));
            }
        }
    }
}
