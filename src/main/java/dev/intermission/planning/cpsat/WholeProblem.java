package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.branching.Shortlists;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Loss;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Workshop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The proof: the whole problem on CP-SAT, with each unit's patterns that a better plan could have. Each run gets more work
 * than the last, or longer lists.
 */
public final class WholeProblem {
    private static final long FIRST_WORK = Effort.SECOND;
    private static final int GROWTH = 4;

    /** Past so many patterns or pairs of a job and a pool, no proof is within reach. */
    private static final int MOST_PATTERNS = 20_000;

    private static final int MOST_PAIRS = 6_000;

    /** A run that is ready to be made, on any thread. */
    public final class Attempt {
        private final ScheduleModel model;
        private final RealSum.Scaled objective;
        private final double reach;
        private final boolean listsAll;
        private final double enough;
        private @Nullable SatRun run;

        private Attempt(Schedule base, Map<Unit, List<Pattern>> lists, double reach, boolean listsAll) {
            this.reach = reach;
            this.listsAll = listsAll;
            Goal goal = context.goal();
            model = new ScheduleModel(workshop, Subproblem.of(workshop, base, lists));
            model.limitCost(goal.budget());
            goal.requirements()
                    .forEach(requirement -> model.loss(requirement.weights()).limit(model.model, requirement.most()));
            RealSum loss = model.loss(goal.weights());
            loss.limit(model.model, goal.loss().ceiling());
            objective = loss.scaled(RealSum.FINE);
            model.model.minimize(objective.whole());
            enough = goal.loss().kind() == Loss.Kind.THRESHOLD
                    ? Double.POSITIVE_INFINITY
                    : goal.loss()
                            .span(
                                    Math.min(Math.abs(root.bound()), Math.abs(bounds.cutoff())),
                                    Tolerances.JUST_INSIDE * bounds.gap());
        }

        /** Returns whether it leaves nothing to search for. */
        public boolean run() {
            run = new SatRun(
                    model.model,
                    work,
                    context.effort()::isOver,
                    parameters -> parameters
                            .setAbsoluteGapLimit(Math.min(RealSum.FINE, enough / objective.unit()))
                            .setRandomSeed(runs));
            return run.isComplete() && listsAll;
        }

        /** Hands on its plan and its bound. Returns the work done. */
        public long report() {
            SatRun ended = requireNonNull(run);
            model.schedule(ended).ifPresent(schedule -> bounds.offer(schedule.trimmed(workshop)));
            // Where times were rounded toward safety, timetables were lost, and the solver's bound speaks only of the
            // rest.
            if (workshop.grid.exact()) {
                bounds.prove(Math.min(objective.real(ended.bound()), root.bound() + reach));
            }

            exhausted = ended.isComplete() && listsAll;
            longest *= ended.isComplete() ? GROWTH : 1;
            work *= ended.isComplete() ? 1 : GROWTH;
            runs++;
            return ended.work();
        }
    }

    private final Workshop workshop;
    private final Context context;
    private final Bounds bounds;
    private final Relaxation root;
    private long work = FIRST_WORK;
    private int longest;
    private int runs;
    private boolean outOfReach;
    private boolean exhausted;

    /** {@code root} relaxes every plan that the goal allows. */
    public WholeProblem(Workshop workshop, Context context, Relaxation root) {
        this.workshop = workshop;
        this.context = context;
        this.root = root;
        bounds = context.bounds();
        longest = context.tuning().shortlist();
        outOfReach =
                (long) context.instance().components * workshop.crew.size() > MOST_PAIRS || context.bundleSize() > 1;
    }

    /** Whether no timetable on the grid of ticks is better than the best that has been offered. */
    public boolean isExhausted() {
        return exhausted;
    }

    public boolean isFirstRun() {
        return runs == 0;
    }

    /** The most work that the next run may do. */
    public long work() {
        return work;
    }

    /** Empty once the problem has proved too large. */
    public Optional<Attempt> next(Schedule best) {
        if (outOfReach) {
            return Optional.empty();
        }
        double gap = bounds.cutoff() - root.bound();
        Shortlists shortlists = Shortlists.within(gap, longest, root, context);
        Map<Unit, List<Pattern>> lists = new LinkedHashMap<>();
        shortlists
                .patterns()
                .forEach((unit, patterns) -> lists.put(
                        unit,
                        Stream.concat(
                                        patterns.stream(),
                                        Stream.of(best.patterns()[unit.index])
                                                .filter(pattern -> root.prices()
                                                                .objective()
                                                                .of(unit, pattern)
                                                        != Workforce.CANNOT))
                                .distinct()
                                .toList()));
        outOfReach = longest > MOST_PATTERNS
                || lists.values().stream().mapToInt(List::size).sum() > MOST_PATTERNS;
        return outOfReach
                ? Optional.empty()
                : Optional.of(new Attempt(best, lists, shortlists.reach(), shortlists.reach() >= gap));
    }
}
