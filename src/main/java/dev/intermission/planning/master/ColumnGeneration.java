package dev.intermission.planning.master;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.state.Context;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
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

    private final Context context;
    private final int width;

    /** The last work that each unit chose. */
    private final Pattern[] known;

    private double[] reserved = new double[0];
    private Resources resources;
    private double penalty;
    private boolean refines;
    private int raisesLeft = MOST_RAISES;
    private Consumer<Relaxation> observer = relaxation -> {};

    /** {@code width} is that to which fronts are thinned. */
    public ColumnGeneration(Context context, Resources resources, int width) {
        this.context = context;
        this.resources = resources;
        this.width = width;
        known = context.instance().units.stream().map(unit -> unit.idle).toArray(Pattern[]::new);
        penalty = FIRST_PENALTY * context.goal().scale();
    }

    /** Shows each round's state to an observer. */
    public ColumnGeneration observedBy(Consumer<Relaxation> other) {
        observer = other;
        return this;
    }

    /** Gives up on the limits once the penalty for breaking them has been raised this often. */
    public ColumnGeneration raisingAtMost(int times) {
        raisesLeft = times;
        return this;
    }

    /** Goes on with a relaxation that was ended early. */
    public Optional<Relaxation> refining(Relaxation earlier) {
        refines = true;
        return from(earlier);
    }

    /** Goes on from the relaxation of a wider region. */
    public Optional<Relaxation> from(Relaxation parent) {
        penalty = parent.penalty();
        return run(parent.prices().rows, parent.columns(), () -> false);
    }

    /**
     * The same region with so many of each team's hours held back, for the gaps that packing leaves. The bounds still hold,
     * but the fractional plan is no longer the best.
     */
    public Optional<Relaxation> reserving(double[] hours, Relaxation parent) {
        reserved = hours;
        Optional<Sample> sample = sample();
        if (sample.isEmpty()) {
            return from(parent);
        }
        penalty = parent.penalty();
        Scope scope = sample.get().amongTheRest(parent.columns(), context.goal());
        Relaxation found = new Course(scope, price(parent.prices(), scope), parent.columns(), 0)
                .run(() -> false, relaxation -> false);
        return Optional.of(new Relaxation(
                new Prices(resources, parent.prices().rows),
                parent.floors(),
                parent.bound(),
                parent.thinningLoss(),
                parent.unconverged(),
                found.mix(),
                found.columns(),
                penalty));
    }

    private Optional<Sample> sample() {
        return context.bundleSize() > 1 && !refines ? Sample.of(context.instance()) : Optional.empty();
    }

    /** Empty where some unit has no pattern at all in the region. Ends early once it is {@code impatient}. */
    public Optional<Relaxation> run(double[] startPrices, List<Column> seeds, BooleanSupplier impatient) {
        Scope all = Scope.all(context.instance());
        Optional<Sample> sample = sample();
        PricingRound first = price(
                new Prices(resources, startPrices), sample.map(Sample::scaled).orElse(all));
        List<Column> start = seeds;
        if (sample.isPresent() && !first.isImpossible()) {
            Relaxation rough = new Course(sample.get().scaled(), first, List.of(), Math.min(1, raisesLeft))
                    .run(impatient, relaxation -> false);
            PricingRound whole = price(rough.prices(), all);
            if (whole.isImpossible()) {
                return Optional.empty();
            }
            Scope corrected = sample.get().correctedBy(whole);
            first = price(
                    new Course(corrected, price(rough.prices(), corrected), rough.columns(), 0)
                            .run(impatient, relaxation -> false)
                            .prices(),
                    all);
            // The prices are now all but right, and a few changes take up what the fleet then uses too much or too
            // little.
            double proved = first.bound();
            double enough = context.goal().loss().span(proved, context.bounds().gap() / 4);
            Scope nearby = sample.get().amongTheRest(List.of(whole.column(all), first.column(all)), context.goal());
            start = new Course(nearby, first, seeds, 0)
                    .run(impatient, relaxation -> relaxation.unconverged() + relaxation.bound() - proved <= enough)
                    .columns();
        }
        if (first.isImpossible()) {
            return Optional.empty();
        }
        return Optional.of(new Course(all, first, start, raisesLeft).run(impatient, relaxation -> {
            observer.accept(relaxation);
            return relaxation.bound() >= context.bounds().cutoff();
        }));
    }

    /** The state of one run. */
    private final class Course {
        final Scope scope;
        final int bundleSize;
        int raises;
        Master master;

        /** The round that proved the highest bound, and the one that would have but for thinning. */
        PricingRound best;

        PricingRound centre;
        double smoothing = FIRST_SMOOTHING;
        int roundsOfRows;
        final TrustRegion trust = new TrustRegion();
        boolean boxIsStale = true;
        boolean confined;

        Course(Scope scope, PricingRound first, List<Column> seeds, int raises) {
            this.scope = scope;
            this.raises = raises;
            bundleSize = scope.copies() == 1
                    ? context.bundleSize()
                    : (scope.units().size() + context.tuning().bundles() - 1)
                            / context.tuning().bundles();
            best = first;
            centre = first;
            Column idle = new Column(
                    scope.units(), scope.units().stream().map(unit -> unit.idle).toList(), new int[0], scope.copies());
            master = masterOf(Stream.of(columns(first), idle.inPiecesOf(bundleSize), seeds)
                    .flatMap(List::stream)
                    .filter(column -> column.isPossibleIn(resources))
                    .toList());
        }

        /** {@code suffices} is shown each round's state, and may end the run. */
        Relaxation run(BooleanSupplier impatient, Predicate<Relaxation> suffices) {
            while (true) {
                Prices duals = solve();
                FractionalPlan mix = master.mix();
                if (suffices.test(relaxation(mix)) || impatient.getAsBoolean() || !advance(duals, mix)) {
                    return relaxation(mix);
                }
            }
        }

        private List<Column> columns(PricingRound round) {
            return round.column(scope).inPiecesOf(bundleSize);
        }

        private Master masterOf(List<Column> columns) {
            return new Master(resources, scope.fixedUsage(resources), columns, penalty, reserved);
        }

        Prices solve() {
            if (boxIsStale && TrustRegion.isNeeded(resources, scope.units().size() / bundleSize)) {
                trust.confine(master, centre.prices(), centre.patterns(), penalty);
            }
            boxIsStale = false;
            Prices duals = master.solve(context.effort());
            confined = master.isConfined();
            return duals;
        }

        Relaxation relaxation(FractionalPlan mix) {
            return new Relaxation(
                    new Prices(resources, best.prices().rows),
                    best.floors(),
                    best.bound(),
                    best.estimate() - best.bound(),
                    confined ? Double.POSITIVE_INFINITY : master.loss() - centre.estimate(),
                    mix,
                    master.columns(),
                    penalty);
        }

        /** Gives the master new columns, new rows or a higher penalty. Returns false where there is nothing to give. */
        boolean advance(Prices duals, FractionalPlan mix) {
            boolean bundled = context.bundleSize() > 1;
            double closeEnough = Math.max(
                    context.bounds().gap() / (bundled && scope.isExact() && !refines ? 2 : 10),
                    bundled ? BUNDLED_GAP : 0);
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
            if (!improved && confined) {
                trust.widen();
                boxIsStale = true;
                return true;
            }
            boolean changed = mix.overdrawn() ? raisePenalty() : addRows(mix);
            boxIsStale |= changed;
            master = changed ? masterOf(master.columns()) : master;
            return improved || changed;
        }

        private boolean addColumns(Prices duals, double weight) {
            PricingRound round = price(between(duals, centre.prices(), weight), scope);
            boolean ascended = round.estimate() > centre.estimate();
            smoothing = ascended
                    ? Math.max(FIRST_SMOOTHING, smoothing - SMOOTHING_STEP * (1 - smoothing))
                    : Math.min(MOST_SMOOTHING, smoothing + SMOOTHING_STEP * (1 - smoothing));
            trust.note(ascended);
            boxIsStale |= ascended;
            best = round.bound() > best.bound() ? round : best;
            centre = ascended ? round : centre;
            boolean added = false;
            for (Column column : columns(round)) {
                added |= master.offer(column, duals);
            }
            return added;
        }

        private boolean raisePenalty() {
            penalty *= raises > 0 ? PENALTY_GROWTH : 1;
            return raises-- > 0;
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

    private Prices between(Prices duals, Prices centre, double weight) {
        double[] rows = Arrays.copyOf(centre.rows, duals.rows.length);
        Arrays.setAll(rows, row -> weight * rows[row] + (1 - weight) * duals.rows[row]);
        return new Prices(resources, rows);
    }

    private PricingRound price(Prices prices, Scope scope) {
        PricingRound round = PricingRound.of(prices, scope, known, width, context.effort());
        for (int i = 0; i < round.patterns().size(); i++) {
            int unit = scope.units().get(i).index;
            known[unit] =
                    round.patterns().get(i).jobs.length > 0 ? round.patterns().get(i) : known[unit];
        }
        return round;
    }
}
