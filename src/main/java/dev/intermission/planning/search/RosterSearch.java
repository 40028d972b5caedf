package dev.intermission.planning.search;

import dev.intermission.planning.branching.BranchAndPrice;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.heuristics.FirstFit;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The search for one goal where only the sum of each person's hours counts: the root relaxation, a first plan, and then the proof and the heuristics by turns until they meet. */
final class RosterSearch implements GoalSearch {
    /** A turn counts for at least this much work, so that one that finds nothing to do still gives way. */
    private static final long WORK_PER_TURN = 200_000;

    private static final int FIRST_FIT_ROUND = 3;
    private static final int ROUNDS_BETWEEN_FITS = 5;

    /** The share of the time for opening that the root relaxation may take, which leaves some for a first plan. */
    private static final double RELAXING_SHARE = 0.6;

    private final Context context;
    private final Bounds bounds;
    private final boolean anneals;
    private @Nullable Relaxation root;
    private @Nullable BranchAndPrice tree;
    private @Nullable Heuristics heuristics;
    private long proving;
    private long improving;
    private int rounds;

    RosterSearch(Context context, boolean anneals) {
        this.context = context;
        this.bounds = context.bounds();
        this.anneals = anneals;
        proving = provingShare() < 1 ? 10_000L * context.instance().components : 0;
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public void open(double share, List<Column> seeds, int raises) {
        context.effort().runFor(share, () -> {
            if (bounds.isSettled()) {
                return;
            }
            Relaxation priced = new ColumnGeneration(
                            context,
                            Resources.whole(context.instance(), context.goal()),
                            context.tuning().frontWidth())
                    .observedBy(this::observe)
                    .raisingAtMost(raises)
                    .run(new double[0], seeds, context.effort().alarm(RELAXING_SHARE))
                    .orElse(null);
            root = priced;
            bounds.prove(priced == null ? Double.POSITIVE_INFINITY : priced.bound());
            if (priced != null && !bounds.isSettled()) {
                FirstFit.offer(context, priced);
                if (!priced.mix().overdrawn() || raises == ColumnGeneration.MOST_RAISES) {
                    round(priced);
                }
            }
        });
    }

    private void observe(Relaxation relaxation) {
        root = relaxation;
        bounds.prove(relaxation.bound());
        if (++rounds == FIRST_FIT_ROUND
                || (rounds % ROUNDS_BETWEEN_FITS == FIRST_FIT_ROUND
                        && Integer.bitCount(rounds / ROUNDS_BETWEEN_FITS) == 1)) {
            FirstFit.offer(context, relaxation);
        }
    }

    private void round(Relaxation priced) {
        BranchAndPrice proof = new BranchAndPrice(context, priced);
        Heuristics primal = new Heuristics(context, proof, priced, anneals);
        tree = proof;
        heuristics = primal;
        if (context.bundleSize() == 1 && !priced.mix().overdrawn()) {
            proof.mostPromising().ifPresent(primal::moveTo);
        }

        // In a small problem the proof comes upon a good plan sooner than rounding would.
        if (!bounds.hasPlan() || provingShare() <= 1) {
            primal.round();
        }
        if (!priced.mix().overdrawn()) {
            primal.meetRequirements();
        }
    }

    @Override
    public void close(double share, BooleanSupplier enough) {
        BranchAndPrice proof = tree;
        Heuristics primal = heuristics;
        Effort effort = context.effort();
        effort.runFor(share, () -> {
            while (proof != null
                    && primal != null
                    && !bounds.isSettled()
                    && !enough.getAsBoolean()
                    && (proof.hasWork() || primal.hasWork())) {
                long before = effort.work();
                effort.spend(WORK_PER_TURN);
                if (proof.hasWork() && (!primal.hasWork() || proving <= improving * provingShare())) {
                    proof.step();
                    proving += effort.work() - before;

                } else {
                    primal.step();
                    improving += effort.work() - before;
                }
            }
        });
    }

    /** A proof is within reach only for a few dozen units; past that, better plans are what closes the gap. */
    private double provingShare() {
        double share = Math.max(0.1, Math.min(4, Math.pow(600.0 / context.instance().components, 2)));
        return context.instance().labour.isAggregated() ? Math.min(0.25, share) : share;
    }

    @Override
    public boolean isOpen() {
        return tree != null || bounds.isSettled();
    }

    @Override
    public Optional<Relaxation> root() {
        return Optional.ofNullable(root);
    }
}
