package dev.intermission.planning.search;

import dev.intermission.planning.annealing.Annealing;
import dev.intermission.planning.branching.BranchAndPrice;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.heuristics.NeighbourhoodSearch;
import dev.intermission.planning.heuristics.Rounding;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The primal heuristics of one goal. They take turns, and the one that last found a better plan gets the larger share. */
final class Heuristics {
    private static final int STEPS_TO_MEET_REQUIREMENTS = 30;
    private static final int RUNS_TO_MEET_REQUIREMENTS = 3;
    private static final int FAVOUR = 3;

    /** Up to this many components, a core search sees nearly the whole problem, and annealing adds nothing. */
    private static final int FEW_COMPONENTS = 250;

    private final Context context;
    private final Bounds bounds;
    private final BranchAndPrice tree;
    private final boolean searchesCores;
    private final boolean anneals;
    private Relaxation base;
    private @Nullable NeighbourhoodSearch neighbourhoods;
    private @Nullable Annealing annealing;

    /** The work that annealing has had, less that of the neighbourhood search, each weighed by its share. */
    private long annealingLead;

    private boolean favoursAnnealing;

    Heuristics(Context context, BranchAndPrice tree, Relaxation base, boolean mayAnneal) {
        this.context = context;
        this.bounds = context.bounds();
        this.tree = tree;
        this.base = base;
        Instance instance = context.instance();
        searchesCores = !instance.labour.isAggregated();
        anneals = mayAnneal && (!searchesCores || (instance.components > FEW_COMPONENTS && context.bundleSize() == 1));
        annealingLead = searchesCores ? Effort.SECOND / 4 : 0;
    }

    /** Takes its prices from another region from now on. */
    void moveTo(Relaxation relaxation) {
        base = relaxation;
        neighbourhoods = null;
        annealing = null;
    }

    /** A first good plan from the fractional one. */
    void round() {
        if (searchesCores) {
            Rounding.run(context, base, neighbourhoods());
        } else if (anneals) {
            annealing().step();
        }
    }

    /** A few steps toward a plan that keeps what the earlier steps won, if there is none yet. */
    void meetRequirements() {
        for (int step = 0; searchesCores && step < STEPS_TO_MEET_REQUIREMENTS && !bounds.hasPlan(); step++) {
            searchNeighbourhood();
        }
        for (int run = 0; anneals && run < RUNS_TO_MEET_REQUIREMENTS && !bounds.hasPlan(); run++) {
            annealing().step();
        }
    }

    boolean hasWork() {
        return anneals || (searchesCores && bounds.best().isPresent());
    }

    void step() {
        long workBefore = context.effort().work();
        double lossBefore = bounds.lossToBeat(base.shortfallPenalty());
        boolean annealed = anneals
                && (!searchesCores || annealingLead <= 0 || bounds.best().isEmpty());
        if (annealed) {
            if (!searchesCores) {
                followTree();
            }
            annealing().step();
        } else {
            if (neighbourhoods().isStuck() && followTree()) {
                round();
            } else {
                searchNeighbourhood();
            }
        }
        long work = context.effort().work() - workBefore + 1;
        annealingLead += (annealed ? work : -work) * (annealed == favoursAnnealing ? 1 : FAVOUR);
        favoursAnnealing = annealed ? bounds.lossToBeat(base.shortfallPenalty()) < lossBefore : favoursAnnealing;
    }

    /** Moves to the region that now has the lowest bound. Returns whether that is another. */
    private boolean followTree() {
        Optional<Relaxation> fresh = tree.mostPromising()
                .filter(other -> searchesCores
                        ? other.bound() != base.bound()
                        : other.resources().region.longest != base.resources().region.longest
                                || other.resources().region.shortest != base.resources().region.shortest);
        fresh.ifPresent(this::moveTo);
        return fresh.isPresent();
    }

    private void searchNeighbourhood() {
        if (bounds.best().orElse(null) instanceof Rostered best) {
            neighbourhoods().step(best);
        }
    }

    private NeighbourhoodSearch neighbourhoods() {
        neighbourhoods = neighbourhoods == null ? new NeighbourhoodSearch(context, base) : neighbourhoods;
        return neighbourhoods;
    }

    private Annealing annealing() {
        annealing = annealing == null ? new Annealing(context, base) : annealing;
        return annealing;
    }
}
