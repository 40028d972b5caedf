package dev.intermission.planning.branching;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.Region;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.Selection;
import dev.intermission.planning.state.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * Closes the gap, region by region, always working where the bound is lowest.
 *
 * <p>A plan's loss exceeds a region's bound by at least what any one of its units pays above its cheapest pattern. So
 * only patterns within the gap can be in a better plan, and where they are few, a core search over them settles the
 * region. Where they are too many, the region is split, on people hired, on the extension or on one option, and each
 * part gets prices of its own.
 */
public final class BranchAndPrice {
    private static final int EARLY_SPLITS = 6;
    private static final int FEW_COMPONENTS = 5;
    private static final double FIRST_STRIDE = 0.1;
    private static final double STRIDE_GROWTH = 1.4;
    private static final int FIRST_NODES = 5_000;
    private static final int WIDEST_FRONT = 1 << 15;
    private static final int MOST_CORE_STAFFINGS = 70_000;
    private static final int MOST_CORE_ROWS = 1_500;

    private static final class Node {
        final long order;
        final Resources resources;
        Relaxation relaxation;
        boolean priced;
        boolean refined;
        int depth;
        double bound;
        int width;
        int listLength;
        long nodes = FIRST_NODES;
        double stride;

        Node(long order, Resources resources, Relaxation relaxation) {
            this.order = order;
            this.resources = resources;
            this.relaxation = relaxation;
        }
    }

    private final Context context;
    private final Instance instance;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.bound).thenComparingLong(node -> -node.order));

    /** The lowest bound of the regions on which no more can be done. */
    private double setAside = Double.POSITIVE_INFINITY;

    private long created;

    public BranchAndPrice(Context context, Relaxation root) {
        this.context = context;
        this.instance = context.instance();
        Node node = new Node(created++, root.resources(), root);
        node.priced = true;
        node.bound = root.bound();
        node.width = context.tuning().frontWidth();
        node.listLength = context.tuning().shortlist();
        open.add(node);
    }

    private double bound() {
        return open.isEmpty() ? setAside : Math.min(setAside, open.element().bound);
    }

    public boolean hasWork() {
        return !open.isEmpty() && open.element().bound < context.bounds().cutoff();
    }

    /** The prices of the region with the lowest bound, once the early splits have been made there. */
    public Optional<Relaxation> mostPromising() {
        for (int steps = 0; steps < 4 * EARLY_SPLITS && hasWork(); steps++) {
            Node node = open.element();
            if (!node.priced) {
                step();
            } else if (splitShared(node, context.bounds().cutoff() - node.relaxation.bound())) {
                open.remove(node);
            } else {
                break;
            }
        }
        return Optional.ofNullable(open.peek()).map(node -> node.relaxation);
    }

    /** If time runs out part of the way, the node goes back with the bound that it had. */
    public void step() {
        Node node = open.remove();
        boolean keep = true;
        try {
            keep = advance(node);
        } finally {
            if (keep) {
                open.add(node);
            }
            context.bounds().prove(bound());
        }
    }

    /** Returns whether the node is still to be worked on. */
    private boolean advance(Node node) {
        if (!node.priced) {
            return price(node);
        }
        Relaxation relaxation = node.relaxation;
        double gap = context.bounds().cutoff() - relaxation.bound();
        if (relaxation.thinningLoss() > gap / 4 && node.width < WIDEST_FRONT) {
            node.width *= 4;
            return price(node);
        }
        if (relaxation.unconverged() > gap / 4 && !node.refined) {
            node.refined = true;
            return price(node);
        }
        if (splitShared(node, gap)) {
            return false;
        }
        if (!fitsACore(node)) {
            if (!split(node, RegionSplits.onHires(node.relaxation))
                    && (context.bundleSize() > 1 || !split(node, RegionSplits.onOption(node.relaxation)))) {
                setAside = Math.min(setAside, node.bound);
            }
            return false;
        }
        // A search grows steeply with how far above the bound it looks, so it looks a little further each time.
        double first = FIRST_STRIDE
                * instance.typicalCost
                * relaxation.prices().measures.cost();
        node.stride = node.stride > 0
                ? node.stride
                : first > 0 && instance.components > FEW_COMPONENTS ? first : Double.POSITIVE_INFINITY;
        return search(node, gap < STRIDE_GROWTH * node.stride ? gap : node.stride);
    }

    private boolean fitsACore(Node node) {
        Workforce workforce = instance.workforce;
        int rows = instance.units.size() + (workforce.teams() > 1 ? workforce.kinds() : 0);
        return context.bundleSize() == 1
                && !instance.labour.isAggregated()
                && rows <= MOST_CORE_ROWS
                && (long) workforce.kinds() * workforce.teams() <= MOST_CORE_STAFFINGS
                && (long) node.listLength * instance.units.size()
                        <= context.tuning().mostCoreColumns();
    }

    /** A few splits on people and hours change the prices the most, and cost far less than a search. */
    private boolean splitShared(Node node, double gap) {
        return instance.components > FEW_COMPONENTS
                && ((node.depth < EARLY_SPLITS && split(node, RegionSplits.onHires(node.relaxation)))
                        || split(node, RegionSplits.onExtension(node.relaxation, gap)));
    }

    private boolean price(Node node) {
        Resources resources = node.priced ? node.relaxation.resources() : node.resources;
        ColumnGeneration generation = new ColumnGeneration(context, resources, node.width);
        Optional<Relaxation> found =
                node.priced ? generation.refining(node.relaxation) : generation.from(node.relaxation);
        if (found.isEmpty()) {
            return false;
        }
        node.relaxation = found.get();
        node.priced = true;
        node.bound = Math.max(node.bound, node.relaxation.bound());

        return true;
    }

    /** Looks for a plan within the gap of the node's bound. */
    private boolean search(Node node, double gap) {
        Relaxation relaxation = node.relaxation;
        Shortlists near = Shortlists.within(gap, node.listLength, relaxation, context);
        double reach = near.reach();
        if (reach < gap && split(node, RegionSplits.onHires(node.relaxation))) {
            return false;
        }
        Map<Unit, List<Pattern>> lists = near.patterns();
        double ceiling = relaxation.bound() + reach;
        CoreSearch.Proof proof =
                ceiling <= node.bound || lists.values().stream().anyMatch(List::isEmpty)
                        ? new CoreSearch.Proof(ceiling, true)
                        : CoreSearch.prove(
                                context,
                                new Core(relaxation.prices(), Selection.idle(instance), lists, reach),
                                ceiling,
                                node.nodes);
        node.bound = Math.max(node.bound, proof.bound());
        if (!proof.finished()) {
            node.nodes *= 4;
        } else if (reach < gap) {
            node.listLength *= 4;
        } else if (node.bound >= ceiling) {
            node.stride *= STRIDE_GROWTH;
        } else if (node.bound < context.bounds().cutoff()) {
            setAside = Math.min(setAside, node.bound); // A packing could be neither found nor ruled out.
            return false;
        }
        return true;
    }

    /** Returns whether there was a split to make. */
    private boolean split(Node parent, List<Region> halves) {
        for (Region region : halves) {
            Node child = new Node(created++, parent.relaxation.resources().in(region), parent.relaxation);
            child.bound = parent.bound;
            child.depth = parent.depth + 1;
            child.width = parent.width;
            child.stride = parent.stride;
            child.listLength = context.tuning().shortlist();
            open.add(child);
        }
        return !halves.isEmpty();
    }
}
