package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.JointRisk;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * The Pareto front of price against reliability for a subsystem, merged up through its layers. One builder
 * serves one thread and reuses its arrays.
 *
 * <p>A choice is remembered as a <em>trace</em>: 0 for no work, the complement of a pick, or a pair of traces.
 */
final class FrontBuilder {
    /** Caps choices × vector length, which bounds the memory of a front over a large decision diagram. */
    private static final int MOST_CHANCES = 1 << 19;

    private static final int MOST_CANDIDATES_PER_CHOICE = 16;
    private static final long CHANGE_SIGNATURE = 0x2545F4914F6CDD1DL;

    /**
     * What a front is built for.
     *
     * @param margin keep every choice that is less than this much dearer than one that beats it
     * @param width thin a front that has more choices than this
     * @param slope the most that a rise of 1 in the unit's reliability can earn
     * @param ceiling no choice of a higher price is wanted
     * @param optimistic see {@link ParetoFront#thin}
     */
    record Order(
            Menu menu,
            PricingObjective objective,
            Set<Integer> bans,
            double slope,
            double ceiling,
            double margin,
            int width,
            boolean optimistic) {}

    private final Effort effort;
    private final Deque<ParetoFront> spare = new ArrayDeque<>();
    private int[] pairs = new int[1024];
    private int pairsUsed;
    private double thinning;
    private long work;

    private double[] keys = new double[128];
    private int[] heap = new int[128];
    private int[] cursors = new int[128];

    FrontBuilder(Effort effort) {
        this.effort = effort;
    }

    /** The front of each factor. This forgets the traces of the fronts built before. */
    List<ParetoFront> build(List<Subsystem> factors, Order order) {
        pairsUsed = 2;
        thinning = 0;
        List<ParetoFront> fronts = new ArrayList<>(factors.size());
        for (Subsystem factor : factors) {
            fronts.add(build(factor, order));
        }
        settle();
        return fronts;
    }

    boolean wasThinned() {
        return thinning > 0;
    }

    void recycle(ParetoFront front) {
        spare.push(front);
    }

    /** The sorted picks of a set of traces. */
    int[] picks(int[] traces) {
        int[] picks = new int[8];
        int count = 0;
        int[] open = traces.clone();
        for (int waiting = open.length; waiting > 0; ) {
            int trace = open[--waiting];
            if (trace < 0) {
                picks = count == picks.length ? Arrays.copyOf(picks, 2 * count) : picks;
                picks[count++] = ~trace;
            } else if (trace > 0) {
                open = waiting + 2 > open.length ? Arrays.copyOf(open, 2 * waiting + 4) : open;
                open[waiting++] = pairs[trace];
                open[waiting++] = pairs[trace + 1];
            }
        }
        picks = Arrays.copyOf(picks, count);
        Arrays.sort(picks);
        return picks;
    }

    private ParetoFront build(Subsystem subsystem, Order order) {
        JointRisk joint = order.menu().risks.jointOn(subsystem);
        if (joint != null) {
            return combinations(joint, order);
        }
        ParetoFront front = fresh(1, Double.POSITIVE_INFINITY);
        front.vectors[0] = 1;
        front.keep(0, 0, 0, 0);
        for (Subsystem.Layer layer : subsystem.layers()) {
            ParetoFront input = layer.input() instanceof Subsystem.Leaf leaf
                    ? options(leaf.component(), order)
                    : build(((Subsystem.Nested) layer.input()).subsystem(), order);
            int width = Math.max(1, Math.min(order.width(), MOST_CHANCES / layer.width(input.length)));
            int room = MOST_CANDIDATES_PER_CHOICE * width;
            if ((long) front.size * input.size > room) {
                thin(input, Math.max(room / front.size, (int) Math.sqrt(room)), order);
                thin(front, Math.max(1, room / input.size), order);
            }
            ParetoFront merged = merge(front, input, layer, order);
            thin(merged, width, order);
            recycle(front);
            recycle(input);
            front = merged;
        }
        return front;
    }

    /** Infinite for a pick that cannot be made. */
    private static double price(int pick, Order order) {
        if (!order.bans().isEmpty() && order.bans().contains(pick)) {
            return Workforce.CANNOT;
        }
        Menu menu = order.menu();
        Measures worth = order.objective().measures();
        int option = Menu.optionOf(pick);
        return (option == Menu.LEAVE ? 0 : order.objective().jobs().applyAsDouble(menu.job(pick)))
                + (option == menu.previous(Menu.componentOf(pick)) ? 0 : worth.changes())
                + worth.deferred() * menu.deferred(pick)
                + worth.merit() * menu.risks.of(pick);
    }

    /** The same for picks that do the same to every row of the master problem. */
    private static long signature(int pick, Order order) {
        if (order.margin() == 0) {
            return 0;
        }
        Menu menu = order.menu();
        int option = Menu.optionOf(pick);
        boolean changed = order.objective().measures().changes() > 0 && option != menu.previous(Menu.componentOf(pick));
        return (option == Menu.LEAVE ? 0 : menu.job(pick).signature())
                + (changed ? CHANGE_SIGNATURE : 0)
                + menu.deferred(pick) * Long.reverse(CHANGE_SIGNATURE)
                + signature(menu.risks.of(pick));
    }

    private static long signature(double risk) {
        return Long.rotateLeft(Double.doubleToLongBits(risk) * CHANGE_SIGNATURE, 29) * CHANGE_SIGNATURE;
    }

    /** A block whose risk is no sum over its components cannot be built up in layers, so each of its combinations is tried. */
    private ParetoFront combinations(JointRisk joint, Order order) {
        double[] prices = joint.sums(pick -> price(pick, order));
        double bestBuy = Double.POSITIVE_INFINITY;
        for (int i = 0; i < prices.length; i++) {
            prices[i] += order.objective().measures().merit() * joint.risk(i);
            bestBuy = joint.works(i) > 0 && joint.works(i) < 1
                    ? Math.min(bestBuy, prices[i] + order.slope() * (1 - joint.works(i)))
                    : bestBuy;
        }
        int count = 0;
        reserve(prices.length);
        for (int i = 0; i < prices.length; i++) {
            if (prices[i] != Workforce.CANNOT && prices[i] - order.margin() <= bestBuy) {
                keys[count] = prices[i];
                heap[count++] = i;
            }
        }
        for (int parent = count / 2 - 1; parent >= 0; parent--) {
            sink(parent, keys[parent], heap[parent], count);
        }
        work += 10L * prices.length + 40L * count;
        ParetoFront front = fresh(2, order.slope());
        while (count > 0) {
            double price = keys[0];
            int combination = heap[0];
            count--;
            sink(0, keys[count], heap[count], count);
            int slot = front.slot();
            front.vectors[slot + Subsystem.WORKS] = joint.works(combination);
            front.vectors[slot + Subsystem.SAFE] = joint.safe(combination);
            // Each combination has a risk of its own, so only the margin can drop one.
            if (!front.beats(price, Long.MIN_VALUE, order.margin())) {
                int trace = 0;
                for (int pick : joint.picks(combination)) {
                    trace = pair(trace, ~pick);
                }
                front.keep(price, signature(combination + 1.0 + pairsUsed), trace, order.margin());
            }
        }
        return front;
    }

    private void reserve(int size) {
        if (size > heap.length) {
            keys = new double[2 * size];
            heap = new int[2 * size];
            cursors = new int[2 * size];
        }
    }

    private ParetoFront options(int component, Order order) {
        Menu menu = order.menu();
        int count = 0;
        for (int option = 0; option < menu.options(component); option++) {
            double price = price(Menu.pick(component, option), order);
            if (price != Workforce.CANNOT) {
                int at = count++;
                for (; at > 0 && keys[at - 1] > price; at--) {
                    keys[at] = keys[at - 1];
                    heap[at] = heap[at - 1];
                }
                keys[at] = price;
                heap[at] = option;
            }
        }
        ParetoFront front = fresh(menu.outlooks[component][Menu.LEAVE].length, Double.POSITIVE_INFINITY);
        for (int i = 0; i < count; i++) {
            int option = heap[i];
            int pick = Menu.pick(component, option);
            int slot = front.slot();
            System.arraycopy(menu.outlooks[component][option], 0, front.vectors, slot, front.length);
            long signature = signature(pick, order);
            boolean buysNothing = i > 0
                    && heap[0] == Menu.LEAVE
                    && order.objective().measures().changes() == 0
                    && menu.risks.of(pick) >= 0
                    && menu.deferred(pick) >= menu.deferred(Menu.pick(component, Menu.LEAVE))
                    && isNoBetter(menu.outlooks[component], option);
            if (!buysNothing && !front.beats(keys[i], signature, order.margin())) {
                front.keep(keys[i], signature, option == Menu.LEAVE ? 0 : ~pick, order.margin());
            }
        }
        return front;
    }

    private static boolean isNoBetter(double[][] outlooks, int option) {
        for (int k = 0; k < outlooks[option].length; k++) {
            if (outlooks[option][k] > outlooks[Menu.LEAVE][k]) {
                return false;
            }
        }
        return true;
    }

    /** Pairs every choice below with every choice of the input, cheapest pair first, by a heap with a cursor for each input. */
    private ParetoFront merge(ParetoFront below, ParetoFront input, Subsystem.Layer layer, Order order) {
        double margin = order.margin();
        // Between dependents a choice counts twice: through the structure, and through the race.
        boolean races = layer.width(input.length) > layer.width(2);
        ParetoFront merged = fresh(layer.width(input.length), (races ? 2 : 1) * order.slope());
        int open = below.size == 0 ? 0 : input.size;
        reserve(open);
        for (int i = 0; i < open; i++) {
            keys[i] = input.prices[i] + below.prices[0];
            heap[i] = i;
            cursors[i] = 0;
        }
        while (open > 0 && keys[0] <= order.ceiling() && !merged.isPointless(keys[0], margin)) {
            double price = keys[0];
            int own = heap[0];
            int other = cursors[own]++;
            int slot = merged.slot();
            layer.step(
                    below.vectors,
                    other * below.length,
                    below.length,
                    input.vectors,
                    own * input.length,
                    input.length,
                    merged.vectors,
                    slot);
            long signature = below.signatures[other] + input.signatures[own];
            if (!merged.beats(price, signature, margin)) {
                merged.keep(price, signature, pair(below.traces[other], input.traces[own]), margin);
            }
            if (other + 1 < below.size) {
                sink(0, input.prices[own] + below.prices[other + 1], own, open);
            } else {
                open--;
                sink(0, keys[open], heap[open], open);
            }
            work += 20 + 4L * merged.length;
            if (work > 1 << 20) {
                settle();
            }
        }
        return merged;
    }

    private void sink(int from, double key, int value, int size) {
        int at = from;
        for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            heap[at] = heap[child];
            at = child;
        }
        keys[at] = key;
        heap[at] = value;
    }

    private void thin(ParetoFront front, int most, Order order) {
        if (front.size > most) {
            work += 100L * front.size * front.length;
            thinning = front.thin(most, order.optimistic(), thinning > 0 ? thinning / 1.5 : 0.01 / most);
            settle();
        }
    }

    private int pair(int first, int second) {
        if (first == 0 || second == 0) {
            return first + second;
        }
        pairs = pairsUsed == pairs.length ? Arrays.copyOf(pairs, 2 * pairsUsed) : pairs;
        pairs[pairsUsed++] = first;
        pairs[pairsUsed++] = second;
        return pairsUsed - 2;
    }

    private ParetoFront fresh(int length, double slope) {
        ParetoFront front = spare.isEmpty() ? new ParetoFront() : spare.pop();
        front.reset(length, slope);
        return front;
    }

    private void settle() {
        long done = work;
        work = 0;
        effort.spend(done);
    }
}
