package dev.intermission.planning.annealing;

import dev.intermission.planning.heuristics.FirstFit;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.schedule.Rostered;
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
    private static final int FIRST_SWEEPS = 80;
    private static final int MOST_SWEEPS = 1_000;

    /** Runs side by side. It is not the number of cores, so that the plan does not depend on the machine. */
    private static final int RUNS = 2;

    /** How the caution of the rounding changes after a run that needed more than it started with, and after one that did not. */
    private static final double WARIER = 0.4;

    private static final double BOLDER = 0.3;

    private record Result(Optional<Rostered> found, boolean sufficed) {}

    private final Context context;
    private final Relaxation relaxation;
    private final Neighbourhood neighbourhood;
    private final SplittableRandom random = new SplittableRandom(1);
    private int sweeps = FIRST_SWEEPS;
    private double caution = 0.25;

    public Annealing(Context context, Relaxation relaxation) {
        this.context = context;
        this.relaxation = relaxation;
        neighbourhood = new Neighbourhood(context, relaxation);
    }

    /** Each step's runs are longer than the last, so that an early stop still has a fair plan. */
    public void step() {
        List<Supplier<Result>> runs = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            SplittableRandom own = random.split();
            Start start = Start.of(context, relaxation, caution + (run + own.nextDouble()) / RUNS - 0.5, own);
            List<Neighbourhood.Layout> layouts = neighbourhood.around(start.patterns());
            runs.add(() -> run(start, layouts, own));
        }
        for (Result result : runs.parallelStream().map(Supplier::get).toList()) {
            result.found().ifPresent(context.bounds()::offer);
            caution = Math.max(-0.5, caution + (result.sufficed() ? -BOLDER : WARIER));
        }
        sweeps = Math.min(MOST_SWEEPS, 2 * sweeps);
    }

    private Result run(Start start, List<Neighbourhood.Layout> layouts, SplittableRandom own) {
        Prices prices = relaxation.prices();
        State state = new State(prices, start, layouts, neighbourhood.taskPrice, own);
        boolean holds = new Cooling(state, context.instance().stock.length, own, context.effort())
                .run(sweeps, neighbourhood.taskPrice);
        Optional<Rostered> found = holds
                ? Rostered.ofShifts(context.instance(), state.patterns(), state.shifts.worked())
                : FirstFit.of(context, state.patterns(), prices, start.extension());
        return new Result(found, holds && !state.shifts.usesSpares());
    }
}
