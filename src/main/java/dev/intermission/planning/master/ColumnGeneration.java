package dev.intermission.planning.master;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Solves the linear relaxation of a region. The units answer prices with patterns, and the master mixes the patterns and
 * answers with new prices, until neither has anything to add. Every round proves a Lagrangian bound.
 */
public final class ColumnGeneration {
    /** The master's duals swing widely, so units are priced at a point between those and the best prices yet (Wentges). */
    private static final double FIRST_SMOOTHING = 0.5;

    private static final double MOST_SMOOTHING = 0.95;
    private static final double SMOOTHING_STEP = 0.1;
    private static final double NEARLY_SETTLED = 0.01;

    /** Bundles are never worth pricing more finely than this. */
    private static final double BUNDLED_GAP = 1e-5;

    private static final int MOST_EXTRA_ROWS = 1_500;
    private static final int MOST_ROUNDS_OF_ROWS = 20;

    /** The first cap on the prices, in typical terms of the loss. It is raised only if the limits cannot be kept under it. */
    private static final double FIRST_PENALTY = 5;

    private static final double PENALTY_GROWTH = 50;
    public static final int MOST_RAISES = 5;

    /** The units' answers to one set of prices. {@code estimate} is what the bound would be were no front thinned. */
    private record Round(Prices prices, double[] floors, double bound, double estimate, List<Column> columns) {}

    private final Context context;
    private final int width;
    private double[] reserved = new double[0];
    private Resources resources;
    private double penalty;
    private int raisesLeft = MOST_RAISES;
    private Consumer<Relaxation> observer = relaxation -> {};

    /** {@code width} is that to which fronts are thinned. */
    public ColumnGeneration(Context context, Resources resources, int width) {
        this.context = context;
        this.resources = resources;
        this.width = width;
        penalty = FIRST_PENALTY * context.goal().scale();
    }

    /** Shows each round's state to an observer. */
    public ColumnGeneration observedBy(Consumer<Relaxation> other) {
        observer = other;
        return this;
    }

    /** Holds back so many of each team's hours. The bounds still hold, but the fractional plan is no longer the best. */
    public ColumnGeneration reserving(double[] hours) {
        reserved = hours;
        return this;
    }

    /** Gives up on the limits once the penalty for breaking them has been raised this often. */
    public ColumnGeneration raisingAtMost(int times) {
        raisesLeft = times;
        return this;
    }

    /** Goes on from the relaxation of a wider region. */
    public Optional<Relaxation> from(Relaxation parent) {
        penalty = parent.penalty();
        return run(parent.prices().rows, parent.columns(), () -> false);
    }

    /** Empty where some unit has no pattern at all in the region. Ends early once it is {@code impatient}. */
    public Optional<Relaxation> run(double[] startPrices, List<Column> seeds, BooleanSupplier impatient) {
        Round first = price(new Prices(resources, startPrices));
        if (first.bound() == Double.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Course course = new Course(
                first,
                Stream.of(first.columns(), idleColumns(), seeds)
                        .flatMap(List::stream)
                        .filter(column -> column.isPossibleIn(resources))
                        .toList());
        while (true) {
            Prices duals = course.master.solve(context.effort());
            FractionalPlan mix = course.master.mix();
            observer.accept(course.relaxation(mix));
            if (course.best.bound() >= context.bounds().cutoff()
                    || impatient.getAsBoolean()
                    || !course.advance(duals, mix)) {
                return Optional.of(course.relaxation(mix));
            }
        }
    }

    /** The state of one run. */
    private final class Course {
        Master master;

        /** The round that proved the highest bound, and the one that would have but for thinning. */
        Round best;

        Round centre;
        double smoothing = FIRST_SMOOTHING;
        int roundsOfRows;

        Course(Round first, List<Column> columns) {
            best = first;
            centre = first;
            master = masterOf(columns);
        }

        Relaxation relaxation(FractionalPlan mix) {
            return new Relaxation(
                    new Prices(resources, best.prices().rows),
                    best.floors(),
                    best.bound(),
                    best.estimate() - best.bound(),
                    mix,
                    master.columns(),
                    penalty);
        }

        /** Gives the master new columns, new rows or a higher penalty. Returns false where there is nothing to give. */
        boolean advance(Prices duals, FractionalPlan mix) {
            boolean bundled = context.bundleSize() > 1;
            double closeEnough = Math.max(context.bounds().gap() / 10, bundled ? BUNDLED_GAP : 0);
            boolean improved = false;
            // A point that gives the master nothing is a mispricing, and the next lies nearer the master's own duals.
            for (double weight = smoothing; !improved && !isWithin(closeEnough); weight = Math.max(0, 2 * weight - 1)) {
                improved = addColumns(duals, weight);
                if (weight == 0) {
                    break;
                }
            }
            // Rounds are dear in a large fleet, so there the master is mended while the prices are still settling.
            if (improved && !(bundled && isWithin(NEARLY_SETTLED))) {
                return true;
            }
            boolean changed = mix.overdrawn() ? raisePenalty() : addRows(mix);
            master = changed ? masterOf(master.columns()) : master;
            return improved || changed;
        }

        private boolean addColumns(Prices duals, double weight) {
            Round round = price(between(duals, centre.prices(), weight));
            boolean ascended = round.estimate() > centre.estimate();
            smoothing = ascended
                    ? Math.max(FIRST_SMOOTHING, smoothing - SMOOTHING_STEP * (1 - smoothing))
                    : Math.min(MOST_SMOOTHING, smoothing + SMOOTHING_STEP * (1 - smoothing));
            best = round.bound() > best.bound() ? round : best;
            centre = ascended ? round : centre;
            boolean added = false;
            for (Column column : round.columns()) {
                added |= master.offer(column, duals);
            }
            return added;
        }

        private boolean raisePenalty() {
            penalty *= raisesLeft > 0 ? PENALTY_GROWTH : 1;
            return raisesLeft-- > 0;
        }

        private boolean addRows(FractionalPlan mix) {
            int room = roundsOfRows++ < MOST_ROUNDS_OF_ROWS ? MOST_EXTRA_ROWS - resources.extras.size() : 0;
            List<Resources.Extra> broken = room > 0 ? mix.brokenLimits(resources, context.effort()) : List.of();
            resources = broken.isEmpty()
                    ? resources
                    : resources.with(broken.stream().limit(room).toList());
            return !broken.isEmpty();
        }

        /** Whether the master's loss is within a relative gap of what the units' answers prove. */
        private boolean isWithin(double gap) {
            double heldBack = 0;
            for (int team = 0; team < reserved.length; team++) {
                for (Map.Entry<Integer, Double> row :
                        centre.prices().resources.labour.hoursPerUnit(team).entrySet()) {
                    heldBack += reserved[team] / row.getValue() * centre.prices().rows[row.getKey()];
                }
            }
            double allowed = Math.max(
                    context.goal().loss().span(master.loss(), gap), 0.1 * (centre.estimate() - centre.bound()));
            return master.loss() - centre.estimate() - heldBack <= allowed;
        }
    }

    private Master masterOf(List<Column> columns) {
        return new Master(resources, resources.baseUsage(), columns, penalty, reserved);
    }

    private Prices between(Prices duals, Prices centre, double weight) {
        double[] rows = Arrays.copyOf(centre.rows, duals.rows.length);
        Arrays.setAll(rows, row -> weight * rows[row] + (1 - weight) * duals.rows[row]);
        return new Prices(resources, rows);
    }

    private List<Column> idleColumns() {
        List<Unit> units = context.instance().units;
        return new Column(units, units.stream().map(unit -> unit.idle).toList(), new int[0])
                .inPiecesOf(context.bundleSize());
    }

    private Round price(Prices prices) {
        List<Unit> units = context.instance().units;
        PricingObjective objective = prices.objective();
        List<Pricer.Quote> quotes =
                Pricer.forEach(units, context.effort(), (pricer, unit) -> pricer.quote(unit, objective, width));
        double[] floors = new double[quotes.size()];
        List<Pattern> patterns = new ArrayList<>(quotes.size());
        double paid = 0;
        double least = 0;
        for (Pricer.Quote quote : quotes) {
            Pattern pattern = quote.pattern();
            if (pattern == null) {
                return new Round(prices, floors, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
            }
            floors[patterns.size()] = quote.floor();
            patterns.add(pattern);
            paid += quote.price();
            least += quote.floor();
        }
        List<Column> columns = new Column(units, patterns, prices.cheapestSource).inPiecesOf(context.bundleSize());
        double bound = prices.bound(least);
        return new Round(prices, floors, bound, bound + (paid - least), columns);
    }
}
