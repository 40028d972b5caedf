package dev.intermission.planning.cpsat;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.workshop.Manning;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Improves a timetable by solving one small part of it after another on CP-SAT. A part that is no worse is taken. */
public final class LargeNeighbourhoodSearch {
    private static final long WORK_PER_RUN = Effort.SECOND / 6;
    private static final long SEED = 1;
    private static final List<Neighbourhoods.Kind> KINDS = List.of(Neighbourhoods.Kind.values());

    private record Trial(Neighbourhoods.Kind kind, Subproblem subproblem, int seed) {}

    private record Result(Trial trial, @Nullable Change change, boolean solved, long work) {}

    private final Workshop workshop;
    private final Goal goal;
    private final Relaxation root;
    private final Manning manning;
    private final SplittableRandom random = new SplittableRandom(SEED);
    private final Alternatives alternatives;
    private final Neighbourhoods neighbourhoods;
    private Schedule current;

    public LargeNeighbourhoodSearch(Workshop workshop, Relaxation root, Manning manning, Schedule first) {
        this.workshop = workshop;
        this.root = root;
        this.manning = manning;
        goal = root.resources().goal;
        // It may run beside the proof, and its work is counted only if its result is used.
        alternatives = new Alternatives(root, Effort.unlimited());
        neighbourhoods = new Neighbourhoods(workshop, alternatives, random);
        current = first;
    }

    public Schedule current() {
        return current;
    }

    public void restart(Schedule other) {
        current = other;
    }

    /** Goes on from another timetable, if that is better. */
    public void consider(Schedule other) {
        current = score(other) < score(current) ? other : current;
    }

    /** Solves so many parts side by side. Returns the work done. */
    public long step(int parts, BooleanSupplier stop) {
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < parts) {
            Neighbourhoods.Kind kind = KINDS.get(random.nextInt(KINDS.size()));
            trials.add(new Trial(kind, neighbourhoods.around(current, kind), random.nextInt(Integer.MAX_VALUE)));
        }
        long work = 0;
        for (Result result :
                trials.parallelStream().map(trial -> solve(trial, stop)).toList()) {
            work += result.work();
            neighbourhoods.note(result.trial().kind(), result.solved());
            Change change = result.change();

            if (change != null) {
                current = change.applyTo(current, result.trial().subproblem().base(), workshop)
                        .filter(changed -> score(changed) <= score(current))
                        .orElse(current);
            }
        }
        return work;
    }

    private Result solve(Trial trial, BooleanSupplier stop) {
        ScheduleModel model = new ScheduleModel(workshop, trial.subproblem());
        Measures base = trial.subproblem().base().measures();
        model.limitCost(goal.budget());
        RealSum objective =
                model.loss(goal.weights()).add(model.failing(alternatives::allows), root.shortfallPenalty());
        for (Goal.Requirement requirement : goal.requirements()) {
            RealSum sum = model.loss(requirement.weights());
            double now = base.loss(requirement.weights());
            sum.limit(model.model, Math.max(now, requirement.most()));
            objective.add(
                    sum,
                    now > requirement.most() || isCount(requirement.weights())
                            ? root.shortfallPenalty() * requirement.scale()
                            : 0);
        }
        if (isCount(goal.weights())) {
            objective.add(pricedHours(model), 1);
        }
        model.model.minimize(objective.scaled(RealSum.COARSE).whole());
        SatRun run = new SatRun(
                model.model, WORK_PER_RUN, stop, parameters -> SatRun.lightly(parameters.setRandomSeed(trial.seed())));
        return new Result(trial, run.hasSolution() ? model.change(run) : null, run.isComplete(), run.work());
    }

    /** Most changes leave a count of assets as it is. Those that free scarce hours at least make room for the next. */
    private RealSum pricedHours(ScheduleModel model) {
        RealSum sum = new RealSum();
        double dearest = Arrays.stream(manning.hourly()).max().orElse(0);
        double hours = model.activities.stream()
                .mapToDouble(
                        activity -> activity.headcount() * activity.job.action().hours())
                .sum();
        for (Activity activity : model.activities) {
            activity.modes.forEach(mode -> mode.shares()
                    .forEach(share -> sum.add(
                            share.count(),
                            mode.hours()
                                    * (1
                                            + (dearest > 0
                                                    ? manning.hourly()[
                                                                    share.pool().index()]
                                                            / dearest
                                                    : 0)))));
        }
        return new RealSum().add(sum, goal.scale() / (10 * (hours + 1)));
    }

    private static boolean isCount(Measures weights) {
        return weights.ready() + weights.serviceable() + weights.deferred() > 0;
    }

    /** The loss, with a penalty on all that the goal does not allow, and a reward for assets beyond those that it requires. */
    private double score(Schedule schedule) {
        Measures measures = schedule.measures();
        double faults = goal.requirements().stream()
                .mapToDouble(requirement -> {
                    double excess = requirement.scale() * (measures.loss(requirement.weights()) - requirement.most());
                    return isCount(requirement.weights()) ? excess : Math.max(0, excess);
                })
                .sum();
        faults += goal.duty() == Goal.Duty.NONE
                ? 0
                : (double) workshop.instance.units.stream()
                        .filter(unit -> !alternatives.allows(unit, schedule.patterns()[unit.index]))
                        .count();
        return Tolerance.fits(measures.cost(), goal.budget())
                ? goal.loss().of(measures) + root.shortfallPenalty() * faults
                : Double.POSITIVE_INFINITY;
    }
}
