package dev.intermission.planning.search;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Granularity;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.Region;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.FirstFit;
import dev.intermission.planning.schedule.Incumbent;
import dev.intermission.planning.schedule.Solution;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The search for one goal: prices, a rounded plan, and then the proof and the improver by turns until they meet. */
public final class Stage {
    /** Up to this much work goes into telling plans apart that differ by less than optimality asks. */
    private static final long WORK_ON_TIES = 200_000_000;

    private static final long WORK_PER_STEP = 200_000;
    private static final int STEPS_TO_MEET_REQUIREMENTS = 30;
    private static final int FIRST_FIT_ROUND = 3;
    private static final int ROUNDS_BETWEEN_FITS = 5;

    public final Instance instance;
    public final Goal goal;
    public final Tuning tuning;

    /** The relative gap at which the caller is content. */
    public final double gap;

    private final Incumbent incumbent;
    private final long workAtStart;
    private Effort effort;
    private BooleanSupplier content = () -> false;
    private @Nullable Solution best;
    private double bound;
    private @Nullable Relaxation root;
    private @Nullable BranchAndPrice tree;
    private @Nullable NeighbourhoodSearch improver;
    private int rounds;

    public Stage(Goal goal, Incumbent incumbent, double gap, Tuning tuning, Effort effort) {
        this.instance = incumbent.instance;
        this.goal = goal;
        this.incumbent = incumbent;
        this.gap = gap;
        this.tuning = tuning;
        this.effort = effort;
        workAtStart = effort.work();
        bound = goal.floor();
        // A lone asset's bounds assume its set-up cost, so doing nothing is weighed apart.
        offer(Solution.idle(instance));
        offer(incumbent.draft());
    }

    /** Ends the stage early once the condition holds. */
    public Stage until(BooleanSupplier condition) {
        content = condition;
        return this;
    }

    /** Finds prices and a first plan, and improves that for a few steps if it falls short of the requirements. */
    public void open(Effort allowed, List<Column> seeds) {
        runWithin(allowed, () -> {
            Resources resources =
                    new Resources(instance, goal, Region.whole(instance, goal), List.of()).withScarceStock();
            root = new ColumnGeneration(this, resources, tuning.frontWidth(), new double[instance.workforce.teams()])
                    .observedBy(this::observe)
                    .run(new double[0], seeds, allowed.share(0.7))
                    .orElse(null);
            Relaxation priced = root;
            prove(priced == null ? Double.POSITIVE_INFINITY : priced.bound());
            if (priced == null || isSettled()) {
                return;
            }
            BranchAndPrice proof = new BranchAndPrice(this, priced);
            tree = proof;
            fit(priced);
            Relaxation start = isBundled() || priced.mix().overdrawn()
                    ? priced
                    : proof.mostPromising().orElse(priced);
            // In a small problem the proof comes upon a good plan sooner than rounding would.
            if (hasPlan() && provingShare() > 1) {
                improver = new NeighbourhoodSearch(this, start);
            } else {
                startFrom(start);
            }
            prove(proof.bound());
            for (int step = 0;
                    step < STEPS_TO_MEET_REQUIREMENTS
                            && !hasPlan()
                            && !priced.mix().overdrawn();
                    step++) {
                improve();
            }
        });
    }

    /** Goes on until the gap is closed, the time is up, or this much more work is done. */
    public void close(Effort allowed, long work) {
        offer(incumbent.draft());
        long start = allowed.work();
        BooleanSupplier earlier = content;
        content = () -> earlier.getAsBoolean() || allowed.work() - start > work;
        runWithin(allowed, () -> {
            BranchAndPrice proof = tree;
            long proving = provingShare() < 1 ? 10_000L * instance.components : 0;
            long improving = 0;
            while (proof != null && !isSettled() && (proof.hasWork() || best != null)) {
                long before = allowed.work();
                allowed.spend(WORK_PER_STEP);
                if (proof.hasWork() && (best == null || proving <= improving * provingShare())) {
                    proof.step();
                    proving += allowed.work() - before;
                    prove(proof.bound());
                } else {
                    improve();
                    improving += allowed.work() - before;
                }
            }
        });
    }

    /** A proof is within reach only for a few dozen units; past that, better plans are what closes the gap. */
    private double provingShare() {
        return Math.max(0.1, Math.min(4, Math.pow(600.0 / instance.components, 2)));
    }

    private void runWithin(Effort allowed, Runnable work) {
        effort = allowed;
        try {
            if (!isSettled()) {
                work.run();
            }
        } catch (Effort.TimeUp timeUp) {
            // What was found is in the incumbent, and what was proved is in the bound.
        }
    }

    private void observe(Relaxation relaxation) {
        root = relaxation;
        prove(relaxation.bound());
        if (++rounds % ROUNDS_BETWEEN_FITS == FIRST_FIT_ROUND) {
            fit(relaxation);
        }
    }

    /** A quick plan from a fractional one. */
    public void fit(Relaxation relaxation) {
        List<Pattern> wishes = relaxation.mix().rounded().stream()
                .flatMap(column -> column.patterns().stream())
                .toList();
        FirstFit.of(wishes, relaxation.prices(), relaxation.mix().neededExtension(relaxation.resources()), effort)
                .ifPresent(this::offer);
    }

    private void startFrom(Relaxation relaxation) {
        improver = new NeighbourhoodSearch(this, relaxation);
        Rounding.run(this, relaxation, improver);
    }

    private void improve() {
        NeighbourhoodSearch current = improver;
        Optional<Relaxation> fresh = current != null && current.isStuck() && tree != null
                ? tree.mostPromising().filter(other -> !current.isBasedOn(other))
                : Optional.empty();
        if (fresh.isPresent()) {
            startFrom(fresh.get());
        } else if (current != null && best != null) {
            current.step(best);
        }
    }

    private void prove(double proved) {
        bound = Math.max(bound, proved);
        incumbent.report();
    }

    public void offer(Solution draft) {
        incumbent.offer(draft);
        boolean allowed = Tolerance.fits(draft.measures().cost(), goal.budget())
                && (!goal.requiredActions() || incumbent.complies(draft));
        if (allowed && (best == null || isBetter(draft.measures(), best.measures()))) {
            best = draft;
        }
    }

    private boolean isBetter(Measures one, Measures other) {
        double shortfall = goal.shortfall(one) - goal.shortfall(other);
        double loss = goal.loss(one) - goal.loss(other);
        return shortfall != 0 ? shortfall < 0 : loss != 0 ? loss < 0 : one.cost() < other.cost();
    }

    /** Whether some plan meets the goal's requirements. */
    public boolean hasPlan() {
        return best != null && goal.shortfall(best.measures()) == 0;
    }

    /** A region whose bound reaches this holds nothing that is wanted. */
    public double cutoff() {
        if (best == null || !hasPlan()) {
            return goal.ceiling();
        }
        double loss = goal.loss(best.measures());
        double wanted = Math.max(
                0.999 * gap, effort.work() - workAtStart < WORK_ON_TIES ? Goal.TIE : Tolerances.OPTIMAL_GAP / 2);
        return Math.min(goal.ceiling(), loss - goal.slack(loss, wanted));
    }

    /** What the improver must get under, with any shortfall counted at its penalty. */
    public double lossToBeat() {
        if (best == null) {
            return Double.POSITIVE_INFINITY;
        }
        double loss = goal.loss(best.measures());
        return loss - goal.slack(loss, 1e-8) + shortfallPenalty() * goal.shortfall(best.measures());
    }

    /** The first cap on the prices. It is raised only if the limits cannot be kept under it. */
    public double penalty() {
        return 5 * goal.scale();
    }

    public double shortfallPenalty() {
        return 200 * (root == null ? penalty() : root.penalty());
    }

    public boolean isSettled() {
        return bound >= cutoff() || content.getAsBoolean();
    }

    /** Whether opening ran out of time before there was anything to close. */
    public boolean failedToOpen() {
        return tree == null && !isSettled();
    }

    public boolean isBundled() {
        return tuning.bundleSize(instance.units.size()) > 1;
    }

    /** No plan that meets the goal's requirements has a lower loss. */
    public double bound() {
        double proved = Granularity.roundUp(bound, goal.step());
        double loss = best != null && hasPlan() ? goal.loss(best.measures()) : Double.POSITIVE_INFINITY;
        return loss - proved <= Goal.TIE * goal.scale() ? loss : proved;
    }

    public Optional<Relaxation> root() {
        return Optional.ofNullable(root);
    }

    public List<Column> columns() {
        return root == null ? List.of() : root.columns();
    }

    public Effort effort() {
        return effort;
    }
}
