package dev.intermission.planning.instance;

import dev.intermission.model.Asset;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A piece of the problem that is tied to the rest only by shared resources: an asset of a fleet, or one series block of
 * a lone asset. A block's merit is its log reliability, which adds up along the series.
 */
public final class Unit {
    /** Stands in for log 0. It is below the log of any reliability that matters, so bounds stay valid. */
    public static final double LOG_OF_ZERO = -700;

    /** More factors than this are priced in groups, which keeps the search along the series small. */
    private static final int MOST_FACTORS = 400;

    public final int index;
    public final Menu menu;
    public final List<Subsystem> factors;
    public final int[] components;
    public final boolean isBlock;
    public final Pattern idle;

    private Unit(int index, Menu menu, List<Subsystem> factors, boolean isBlock) {
        this.index = index;
        this.menu = menu;
        this.factors = factors;
        this.isBlock = isBlock;
        components = isBlock
                ? factors.get(0).components().sorted().toArray()
                : IntStream.range(0, menu.components()).toArray();
        idle = pattern(new int[0]);
    }

    public static Unit ofAsset(int index, Menu menu) {
        List<Subsystem> factors = menu.model.factors();
        if (factors.size() > MOST_FACTORS) {
            int size = (int) Math.sqrt(factors.size());
            List<Subsystem> groups = new ArrayList<>();
            for (int from = 0; from < factors.size(); from += size) {
                groups.add(Subsystem.series(factors.subList(from, Math.min(factors.size(), from + size))));
            }
            factors = groups;
        }
        return new Unit(index, menu, factors, false);
    }

    public static Unit ofBlock(int index, Menu menu) {
        return new Unit(index, menu, List.of(menu.model.factors().get(index)), true);
    }

    public static double log(double reliability) {
        return Math.max(LOG_OF_ZERO, Math.log(reliability));
    }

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
        double cost = isBlock || picks.length == 0 ? 0 : menu.setupCost;
        int changes = 0;
        for (int component : components) {
            changes += menu.previous(component) == Menu.LEAVE ? 0 : 1;
        }
        for (int i = 0; i < picks.length; i++) {
            jobs[i] = menu.job(picks[i]);
            cost += jobs[i].material();
            int before = menu.previous(Menu.componentOf(picks[i]));
            changes += before == Menu.LEAVE ? 1 : before == Menu.optionOf(picks[i]) ? -1 : 0;
        }
        Asset asset = menu.asset;
        boolean ready = !isBlock && menu.complies(picks) && Tolerance.meets(reliability, asset.minReliability());
        double merit = isBlock ? log(reliability) : asset.weight() * reliability;
        return new Pattern(picks, jobs, reliability, new Measures(cost, merit, ready ? asset.weight() : 0, changes));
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
                .filter(c -> menu.previous(c) != Menu.LEAVE)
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
