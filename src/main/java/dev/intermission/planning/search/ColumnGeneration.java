package dev.intermission.planning.search;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Master;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Step 3, column generation: the units answer prices with patterns, the master mixes the patterns and answers with new
 * prices, until neither has anything to add. Every round proves a bound.
 */
public final class ColumnGeneration {
    /** The master's prices swing widely, so units are asked at a point this far back toward the best prices yet. */
    private static final double SMOOTHING = 0.5;

    private static final double NEARLY_SETTLED = 0.01;
    private static final int MOST_EXTRA_ROWS = 1_500;
    private static final int MOST_RAISES = 5;
    private static final int MOST_ROUNDS_OF_ROWS = 20;

    /** The units' answers to one set of prices. {@code estimate} is what the bound would be were no front thinned. */
    private record Round(Prices prices, double[] floors, double bound, double estimate, List<Column> columns) {}

    private final Stage stage;
    private final int width;
    private final double[] reserved;
    private final int bundleSize;
    private Resources resources;
    private double penalty;
    private Consumer<Relaxation> observer = relaxation -> {};

    public ColumnGeneration(Stage stage, Resources resources, int width, double[] reserved) {
        this.stage = stage;
        this.resources = resources;
        this.width = width;
        this.reserved = reserved;
        bundleSize = stage.tuning.bundleSize(resources.instance.units.size());
        penalty = stage.penalty();
    }

    /** Shows each round's state to an observer. */
    public ColumnGeneration observedBy(Consumer<Relaxation> other) {
        observer = other;
        return this;
    }

    /** Goes on from the relaxation of a wider region. */
    public Optional<Relaxation> from(Relaxation parent) {
        penalty = parent.penalty();
        return run(parent.prices().rows, parent.columns(), stage.effort());
    }

    /** Empty where some unit has no pattern at all in the region. Ends early once {@code patience} is over. */
    public Optional<Relaxation> run(double[] startPrices, List<Column> seeds, Effort patience) {
        Round first = ask(new Prices(resources, startPrices));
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
            Prices duals = course.master.solve(stage.effort());
            FractionalPlan mix = course.master.mix();
            observer.accept(course.relaxation(mix));
            if (course.best.bound() >= stage.cutoff() || patience.isOver() || !course.advance(duals, mix)) {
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
        int raises;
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
            double closeEnough = Math.max(stage.gap / 10, bundleSize > 1 ? 1e-5 : 1e-13);
            boolean improved = !isWithin(closeEnough)
                    && (addColumns(duals, SMOOTHING) || (!isWithin(closeEnough) && addColumns(duals, 0)));
            // Rounds are dear in a large fleet, so there the master is mended while the prices are still settling.
            if (improved && !(bundleSize > 1 && isWithin(NEARLY_SETTLED))) {
                return true;
            }
            boolean changed = mix.overdrawn() ? raisePenalty() : addRows(mix);
            master = changed ? masterOf(master.columns()) : master;
            return improved || changed;
        }

        private boolean addColumns(Prices duals, double smoothing) {
            Round round = ask(between(duals, centre.prices(), smoothing));
            best = round.bound() > best.bound() ? round : best;
            centre = round.estimate() > centre.estimate() ? round : centre;
            boolean added = false;
            for (Column column : round.columns()) {
                added |= master.offer(column, duals);
            }
            return added;
        }

        private boolean raisePenalty() {
            penalty *= raises < MOST_RAISES ? 50 : 1;
            return raises++ < MOST_RAISES;
        }

        private boolean addRows(FractionalPlan mix) {
            int room = roundsOfRows++ < MOST_ROUNDS_OF_ROWS ? MOST_EXTRA_ROWS - resources.extras.size() : 0;
            List<Resources.Extra> broken = room > 0 ? mix.brokenLimits(resources, stage.effort()) : List.of();
            resources = resources.with(broken.stream().limit(Math.max(0, room)).toList());
            return !broken.isEmpty();
        }

        /** Whether the master's loss is within a relative gap of what the units' answers prove. */
        private boolean isWithin(double gap) {
            double heldBack = 0;
            for (int team = 0; team < reserved.length; team++) {
                for (Map.Entry<Integer, Double> row :
                        centre.prices().resources.hoursPerUnit(team).entrySet()) {
                    heldBack += reserved[team] / row.getValue() * centre.prices().rows[row.getKey()];
                }
            }
            double allowed = Math.max(
                    (stage.goal.logarithmic() ? 1 : Math.abs(master.loss())) * gap,
                    0.1 * (centre.estimate() - centre.bound()));
            return master.loss() - centre.estimate() - heldBack <= allowed;
        }
    }

    private Master masterOf(List<Column> columns) {
        return new Master(resources, resources.baseUsage(), columns, penalty, reserved);
    }

    private Prices between(Prices duals, Prices centre, double smoothing) {
        double[] rows = Arrays.copyOf(centre.rows, duals.rows.length);
        Arrays.setAll(rows, row -> smoothing * rows[row] + (1 - smoothing) * duals.rows[row]);
        return new Prices(resources, rows);
    }

    private List<Column> idleColumns() {
        List<Pattern> idle =
                resources.instance.units.stream().map(unit -> unit.idle).toList();
        return new Column(0, idle, new int[0]).inPiecesOf(bundleSize);
    }

    private Round ask(Prices prices) {
        PricingObjective tariff = prices.tariff();
        List<Pricer.Quote> quotes = Pricer.forEach(
                resources.instance.units, stage.effort(), (pricer, unit) -> pricer.quote(unit, tariff, width));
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
        List<Column> columns = new Column(0, patterns, prices.cheapestTeam).inPiecesOf(bundleSize);

        double bound = prices.bound(least);
        return new Round(prices, floors, bound, bound + (paid - least), columns);
    }
}
