package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Effort;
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
 * Step 2: the Pareto front of price against reliability for a subsystem, merged up through its layers. One builder
 * serves one thread and reuses its arrays.
 *
 * <p>A choice is remembered as a <em>trace</em>: 0 for no work, the complement of a pick, or a pair of traces.
 */
public final class FrontBuilder {
    /** Caps choices × vector length, which bounds the memory of a front over a large decision diagram. */
    private static final int MOST_CHANCES = 1 << 19;

    private static final int MOST_CANDIDATES_PER_CHOICE = 16;
    private static final long CHANGE_SIGNATURE = 0x2545F4914F6CDD1DL;

    /**
     * What a front is built for.
     *
     * @param margin keep every choice that is less than this much dearer than one that beats it
     * @param width thin a front that has more choices than this
     * @param optimistic see {@link ParetoFront#thin}
     */
    public record Order(
            Menu menu, PricingObjective tariff, Set<Integer> bans, double margin, int width, boolean optimistic) {}

    private final Effort effort;
    private final Deque<ParetoFront> spare = new ArrayDeque<>();
    private int[] pairs = new int[1024];
    private int pairsUsed;
    private double thinning;
    private long work;

    private double[] keys = new double[128];
    private int[] heap = new int[128];
    private int[] cursors = new int[128];

    public FrontBuilder(Effort effort) {
        this.effort = effort;
    }

    /** The front of each factor. This forgets the traces of the fronts built before. */
    public List<ParetoFront> build(List<Subsystem> factors, Order order) {
        pairsUsed = 2;
        thinning = 0;
        List<ParetoFront> fronts = new ArrayList<>(factors.size());
        for (Subsystem factor : factors) {
            fronts.add(build(factor, order));
        }
        settle();
        return fronts;
    }

    public boolean wasThinned() {
        return thinning > 0;
    }

    public void recycle(ParetoFront front) {
        spare.push(front);
    }

    /** The sorted picks of a set of traces. */
    public int[] picks(int[] traces) {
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
        ParetoFront front = fresh(1);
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
            ParetoFront merged = merge(front, input, layer, order.margin());
            thin(merged, width, order);
            recycle(front);
            recycle(input);
            front = merged;
        }
        return front;
    }

    private ParetoFront options(int component, Order order) {
        Menu menu = order.menu();
        double changePrice = order.tariff().measures().changes();
        int count = 0;
        for (int option = 0; option < menu.options(component); option++) {
            int pick = Menu.pick(component, option);
            double price = option == Menu.LEAVE ? 0 : order.tariff().jobs().applyAsDouble(menu.job(pick));
            price += option == menu.previous(component) ? 0 : changePrice;
            if (price != Workforce.CANNOT
                    && (order.bans().isEmpty() || !order.bans().contains(pick))) {
                int at = count++;
                for (; at > 0 && keys[at - 1] > price; at--) {
                    keys[at] = keys[at - 1];
                    heap[at] = heap[at - 1];
                }
                keys[at] = price;
                heap[at] = option;
            }
        }
        ParetoFront front = fresh(menu.outlooks[component][Menu.LEAVE].length);
        for (int i = 0; i < count; i++) {
            int option = heap[i];
            int pick = Menu.pick(component, option);
            int slot = front.slot();
            System.arraycopy(menu.outlooks[component][option], 0, front.vectors, slot, front.length);
            long signature = option == Menu.LEAVE || order.margin() == 0
                    ? 0
                    : menu.job(pick).signature();
            signature += changePrice > 0 && option != menu.previous(component) ? CHANGE_SIGNATURE : 0;
            boolean buysNothing =
                    i > 0 && heap[0] == Menu.LEAVE && changePrice == 0 && isNoBetter(menu.outlooks[component], option);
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
    private ParetoFront merge(ParetoFront below, ParetoFront input, Subsystem.Layer layer, double margin) {
        ParetoFront merged = fresh(layer.width(input.length));
        int open = below.size == 0 ? 0 : input.size;
        if (open > heap.length) {
            keys = new double[2 * open];
            heap = new int[2 * open];
            cursors = new int[2 * open];
        }
        for (int i = 0; i < open; i++) {
            keys[i] = input.prices[i] + below.prices[0];
            heap[i] = i;
            cursors[i] = 0;
        }
        while (open > 0) {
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
                sink(input.prices[own] + below.prices[other + 1], own, open);
            } else {
                open--;
                sink(keys[open], heap[open], open);
            }
            work += 20 + 4L * merged.length;
            if (work > 1 << 20) {
                settle();
            }
        }
        return merged;
    }

    private void sink(double key, int value, int size) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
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

    private ParetoFront fresh(int length) {
        ParetoFront front = spare.isEmpty() ? new ParetoFront() : spare.pop();
        front.reset(length);
        return front;
    }

    private void settle() {
        long done = work;
        work = 0;
        effort.spend(done);
    }
}
