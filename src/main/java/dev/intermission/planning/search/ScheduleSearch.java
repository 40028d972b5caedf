package dev.intermission.planning.search;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.cpsat.LargeNeighbourhoodSearch;
import dev.intermission.planning.cpsat.WholeProblem;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import dev.intermission.planning.state.Incumbent;
import dev.intermission.planning.workshop.ListScheduling;
import dev.intermission.planning.workshop.Manning;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Workshop;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The search for one goal in a workshop. The problem with only people's hours is a relaxation: its bound holds, and its
 * plans say what work to wish for. List scheduling makes timetables of those, and CP-SAT improves them and, in a small
 * problem, proves the best.
 */
final class ScheduleSearch implements GoalSearch {
    private static final int CORES = 2;

    /** The relaxation gets one part of the work for so many that CP-SAT gets. */
    private static final int PARTS_TO_RELAXING = 5;

    private static final long WORK_PER_TURN = Effort.SECOND / 4;
    private static final int FIRST_SWEEPS = 30;
    private static final int MOST_SWEEPS = 64 * FIRST_SWEEPS;

    /** Up to this many components, the proof always has one of the cores. */
    private static final double FEW_COMPONENTS = 100;

    private final Workshop workshop;
    private final Schedule pinned;
    private final Context context;
    private final Bounds bounds;
    private final Effort effort;
    private final RosterSearch relaxed;
    private final SplittableRandom random = new SplittableRandom(1);
    private @Nullable Improvement improvement;

    ScheduleSearch(Workshop workshop, Schedule pinned, Context context, boolean matters) {
        this.workshop = workshop;
        this.pinned = pinned;
        this.context = context;
        bounds = context.bounds();
        effort = context.effort();
        Instance instance = context.instance();
        Bounds ofRosters = new Bounds(
                instance,
                context.goal(),
                new Incumbent(instance, Rostered.idle(instance), () -> {}),
                () -> bounds.gap() / 2);
        ofRosters.settleWhen(() -> {
            bounds.prove(ofRosters.lower());
            return bounds.isSettled();
        });
        relaxed = new RosterSearch(new Context(instance, context.goal(), ofRosters, context.tuning(), effort), matters);
    }

    @Override
    public Context context() {
        return context;
    }

    @Override
    public void open(double share, List<Column> seeds, int raises) {
        effort.runFor(share, () -> {
            if (bounds.isSettled()) {
                return;
            }
            relaxed.open(0.5, seeds, raises);
            bounds.prove(relaxed.context().bounds().lower());
            relaxed.root().filter(unused -> !bounds.isSettled()).ifPresent(root -> {
                Improvement first = new Improvement(root);
                improvement = first;
                first.schedule(0);
                if (!bounds.isSettled() && (!root.mix().overdrawn() || raises == ColumnGeneration.MOST_RAISES)) {
                    first.level();
                }
            });
        });
    }

    @Override
    public void close(double share, BooleanSupplier enough) {
        Improvement going = improvement;
        effort.runFor(share, () -> {
            while (going != null && !bounds.isSettled() && !going.whole.isExhausted() && !enough.getAsBoolean()) {
                going.step();
            }
        });
    }

    @Override
    public boolean isOpen() {
        return (improvement != null && relaxed.isOpen()) || bounds.isSettled();
    }

    @Override
    public Optional<Relaxation> root() {
        return relaxed.root();
    }

    private Optional<Rostered> roster() {
        Bounds ofRosters = relaxed.context().bounds();
        return ofRosters.best().filter(unused -> ofRosters.hasPlan()).map(Rostered.class::cast);
    }

    private Schedule best() {
        return (Schedule) bounds.best().orElse(pinned);
    }

    /** The methods that share the time once there are prices, and the work that each has had. */
    private final class Improvement {
        final Relaxation root;
        final WholeProblem whole;
        final LargeNeighbourhoodSearch neighbourhoods;
        int sweeps = FIRST_SWEEPS;
        Optional<Rostered> levelled = Optional.empty();
        long relaxing;
        long levelling;
        long proving;
        long improving;

        Improvement(Relaxation root) {
            this.root = root;
            whole = new WholeProblem(workshop, context, root);
            neighbourhoods = new LargeNeighbourhoodSearch(
                    workshop,
                    root,
                    Manning.of(
                            workshop,
                            root.prices(),
                            root.mix().hires(),
                            root.mix().extension()),
                    best());
        }

        void step() {
            neighbourhoods.consider(best());
            long before = effort.work();
            boolean small = context.instance().components <= FEW_COMPONENTS;
            if (!relaxed.context().bounds().isSettled() && relaxing < improving / PARTS_TO_RELAXING) {
                relaxed.close(1, () -> effort.work() - before > WORK_PER_TURN);
                bounds.prove(relaxed.context().bounds().lower());
                relaxing += Math.max(WORK_PER_TURN, effort.work() - before);
            } else if (((!small && sweeps < MOST_SWEEPS) || !roster().equals(levelled))
                    && levelling < Effort.SECOND + improving / 4) {
                level();
            } else {
                Optional<WholeProblem.Attempt> attempt = small
                                || proving + whole.work()
                                        <= improving * Math.pow(FEW_COMPONENTS / context.instance().components, 2)
                        ? whole.next(best())
                        : Optional.empty();
                long work =
                        attempt.map(this::improveBeside).orElseGet(() -> neighbourhoods.step(CORES, effort::isOver));
                improving += work;
                bounds.offer(neighbourhoods.current());
                effort.spend(work);
            }
        }

        /** If the proof ends the search, what was found beside it is thrown away: how far that got differs from run to run. */
        private long improveBeside(WholeProblem.Attempt attempt) {
            AtomicBoolean ended = new AtomicBoolean();
            BooleanSupplier stop = () -> ended.get() || effort.isOver();
            long allowed = whole.isFirstRun() ? 0 : whole.work();
            CompletableFuture<Void> proof = CompletableFuture.runAsync(
                    () -> ended.set(attempt.run()), task -> new Thread(task, "cp-sat-proof").start());
            long work = 0;
            while (work < allowed && !stop.getAsBoolean()) {
                work += neighbourhoods.step(1, stop);
            }
            proof.join();
            long done = attempt.report();
            proving += done;
            if (ended.get()) {
                neighbourhoods.restart(best());
            }
            return ended.get() ? done : done + work;
        }

        void level() {
            long before = effort.work();
            schedule(sweeps);
            sweeps = Math.min(MOST_SWEEPS, 2 * sweeps);
            levelling += effort.work() - before;
        }

        /** Schedules the work of the best roster. Where there is none, that of the fractional plan or of the best timetable. */
        void schedule(int withSweeps) {
            levelled = roster();
            Rostered roster = levelled.orElse(null);
            Manning manning = roster == null
                    ? Manning.of(
                            workshop,
                            root.prices(),
                            root.mix().hires(),
                            root.mix().neededExtension(root.resources()))
                    : Manning.of(
                            workshop,
                            root.prices(),
                            roster.shifts().stream().mapToDouble(List::size).toArray(),
                            roster.extension());
            Schedule schedule = new ListScheduling(workshop, pinned, root.prices(), manning, effort)
                    .run(
                            roster != null
                                    ? roster.patterns()
                                    : bounds.hasPlan() && withSweeps > 0 && random.nextBoolean()
                                            ? best().patterns()
                                            : root.mix().rounded(),
                            withSweeps,
                            random);

            bounds.offer(schedule);
            neighbourhoods.consider(schedule);
        }
    }
}
