package dev.intermission.planning.annealing;

import dev.intermission.planning.heuristics.FirstFit;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.schedule.Solution;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Simulated annealing over the work and the people together, on an augmented Lagrangian whose multipliers start at the
 * relaxation's prices. It needs no row for each person in a linear program, and no short list of whole patterns for a
 * large asset, so it serves where a core search cannot.
 */
public final class Annealing {
    private static final int FIRST_SWEEPS = 60;
    private static final int MOST_SWEEPS = 2_000;

    /** Runs side by side. It is not the number of cores, so that the plan does not depend on the machine. */
    private static final int RUNS = 2;

    private final Context context;
    private final Relaxation relaxation;
    private final Neighbourhood neighbourhood;
    private final SplittableRandom random = new SplittableRandom(1);
    private int sweeps = FIRST_SWEEPS;

    public Annealing(Context context, Relaxation relaxation) {
        this.context = context;
        this.relaxation = relaxation;
        neighbourhood = new Neighbourhood(context, relaxation);
    }

    /** Each step's runs are longer than the last, so that an early stop still has a fair plan. */
    public void step() {
        List<Supplier<Optional<Solution>>> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            SplittableRandom own = random.split();
            Start start = Start.of(context, relaxation, (run + own.nextDouble()) / RUNS, own);
            List<Neighbourhood.Layout> layouts = neighbourhood.around(start.patterns());
            runs.add(() -> run(start, layouts, own));
        }
        runs.parallelStream().map(Supplier::get).toList().forEach(found -> found.ifPresent(context.bounds()::offer));
        sweeps = Math.min(MOST_SWEEPS, 2 * sweeps);
    }

    private Optional<Solution> run(Start start, List<Neighbourhood.Layout> layouts, SplittableRandom own) {
        Prices prices = relaxation.prices();
        State state = new State(prices, start, layouts, neighbourhood.taskPrice, own);
        state.limits.stiffen(neighbourhood.taskPrice, 3, 0);
        if (!state.staff()) {
            return Optional.empty();
        }
        boolean holds = new Cooling(state, context.instance().stock.length, own, context.effort())
                .run(sweeps, neighbourhood.taskPrice);
        Optional<Solution> found = holds
                ? Solution.ofShifts(context.instance(), state.patterns(), state.shifts.worked())
                : FirstFit.of(context, state.patterns(), prices, start.extension());
        return found;
    }
}
