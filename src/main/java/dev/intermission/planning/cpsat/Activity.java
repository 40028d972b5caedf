package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.intermission.model.Replan;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.workshop.CrewPool;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Span;
import dev.intermission.planning.workshop.Stay;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables of a job that may get a task: whether it does, when, and with how many people of each pool. */
final class Activity {
    /** How many people a pool gives, from none to {@code most}. */
    record Share(CrewPool pool, IntVar count, int most) {}

    /** One length that the task can have, with the pools that are quick enough for it. */
    record Mode(double hours, long length, BoolVar chosen, IntervalVar interval, List<Share> shares) {}

    final Stay stay;
    final Job job;

    /** All the time that the task could take up. */
    final Span reach;

    final BoolVar present;
    final IntVar start;
    final List<Mode> modes = new ArrayList<>();

    private final CpModel model;
    private final Workshop workshop;

    Activity(CpModel model, Occupancy frozen, Stay stay, Job job, Predicate<CrewPool> open) {
        this.model = model;
        this.stay = stay;
        this.job = job;
        workshop = frozen.workshop;
        Span window = frozen.window(stay, job.component());
        reach = new Span(window.from(), Math.max(window.from(), window.until()));
        present = model.newBoolVar("");
        long latest = Math.min(reach.until(), frozen.latestStart(stay, job.component()));
        start = model.newIntVar(reach.from(), Math.max(reach.from(), latest), "");
        List<CrewPool> able = window.length() < 0 || latest < reach.from()
                ? List.of()
                : workshop.crew.stream()
                        .filter(pool -> pool.terms().canDo(job.action()))
                        .filter(open)
                        .toList();
        able.stream()
                .mapToDouble(this::hours)
                .distinct()
                .sorted()
                .forEach(hours -> addMode(
                        frozen,
                        hours,
                        able.stream()
                                .filter(pool -> headcount() > 1 ? hours(pool) <= hours : hours(pool) == hours)
                                .toList()));
        model.addEquality(LinearExpr.sum(modes.stream().map(Mode::chosen).toArray(BoolVar[]::new)), present);
        // Otherwise the search would try each start of a task that is not there.
        model.addEquality(start, reach.from()).onlyEnforceIf(present.not());
    }

    int headcount() {
        return job.action().headcount();
    }

    private double hours(CrewPool pool) {
        return pool.terms().hoursFor(job.action());
    }

    private void addMode(Occupancy frozen, double hours, List<CrewPool> pools) {
        long length = workshop.grid.up(hours);
        Map<CrewPool, long[][]> starts = new LinkedHashMap<>();
        for (CrewPool pool : pools) {
            long[][] ranges = pool.free().stream()
                    .map(reach::within)
                    .flatMap(free -> frozen.load(pool).openings(free, length, pool.size() - 1).stream())
                    .map(span -> new long[] {span.from(), span.until() - length})
                    .toArray(long[][]::new);
            if (ranges.length > 0) {
                starts.put(pool, ranges);
            }
        }
        if (starts.keySet().stream().mapToLong(CrewPool::size).sum() < headcount()) {
            return;
        }
        BoolVar chosen = model.newBoolVar("");
        Mode mode = new Mode(
                hours,
                length,
                chosen,
                model.newOptionalFixedSizeIntervalVar(start, length, chosen, ""),
                new ArrayList<>());
        starts.forEach((pool, ranges) -> {
            int most = Math.min(pool.size(), headcount());
            BoolVar used = model.newBoolVar("");
            IntVar count = most == 1 ? used : model.newIntVar(0, most, "");
            if (most > 1) {
                model.addEquality(count, 0).onlyEnforceIf(used.not());
                model.addLessOrEqual(used, count);
            }
            model.addLinearExpressionInDomain(start, Domain.fromIntervals(ranges))
                    .onlyEnforceIf(used);
            mode.shares().add(new Share(pool, count, most));
        });
        fillRoles(mode);
        modes.add(mode);
    }

    /** By Hall's theorem, a team can fill the roles when each set of skills has as many people who hold one of them as it has roles. */
    private void fillRoles(Mode mode) {
        model.addEquality(people(mode, pool -> true), LinearExpr.term(mode.chosen(), headcount()));
        Map<String, Integer> needs = job.action().needs();
        for (Set<String> skills : subsets(List.copyOf(needs.keySet()))) {
            long roles = skills.stream()
                    .mapToLong(skill -> requireNonNull(needs.get(skill)))
                    .sum();
            model.addGreaterOrEqual(
                    people(mode, pool -> !Collections.disjoint(pool.terms().skills(), skills)),
                    LinearExpr.term(mode.chosen(), roles));
        }
        Replan.Pin pin = stay.pin(job.component());
        if (pin != null) {
            model.addGreaterOrEqual(people(mode, pool -> pool.mayLead(pin)), mode.chosen());
        }
    }

    /** All but the empty one. */
    static List<Set<String>> subsets(List<String> skills) {
        return IntStream.range(1, 1 << skills.size())
                .mapToObj(mask -> IntStream.range(0, skills.size())
                        .filter(i -> (mask >> i & 1) == 1)
                        .mapToObj(skills::get)
                        .collect(Collectors.toSet()))
                .toList();
    }

    private static LinearExpr people(Mode mode, Predicate<CrewPool> counted) {
        return LinearExpr.sum(mode.shares().stream()
                .filter(share -> counted.test(share.pool()))
                .map(Share::count)
                .toArray(IntVar[]::new));
    }

    /** Zero where there is no task. */
    LinearExpr length() {
        return LinearExpr.weightedSum(
                modes.stream().map(Mode::chosen).toArray(BoolVar[]::new),
                modes.stream().mapToLong(Mode::length).toArray());
    }

    /** Says that the task, if there is one, has ended by a time, wherever the conditions hold. */
    void endsBy(LinearArgument time, Literal... conditions) {
        long shortest = modes.stream().mapToLong(Mode::length).min().orElse(0);
        for (Mode mode : modes) {
            Literal applies = mode.length() == shortest ? present : mode.chosen();
            model.addLessOrEqual(LinearExpr.affine(start, 1, mode.length()), time)
                    .onlyEnforceIf(Stream.concat(Stream.of(applies), Arrays.stream(conditions))
                            .toArray(Literal[]::new));
        }
    }

    /** The pool of each person on the task. */
    List<CrewPool> team(SatRun run) {
        return modes.stream()
                .flatMap(mode -> mode.shares().stream())
                .flatMap(share -> Collections.nCopies((int) run.value(share.count()), share.pool()).stream())
                .toList();
    }

    /** Null stands for no task. */
    void hint(@Nullable Task task) {
        model.addHint(present, task == null ? 0 : 1);
        model.addHint(start, task == null ? reach.from() : task.span().from());
        for (Mode mode : modes) {
            boolean chosen = task != null && task.hours() == mode.hours();
            model.addHint(mode.chosen(), chosen ? 1 : 0);
            mode.shares()
                    .forEach(share -> model.addHint(
                            share.count(), task != null && chosen ? Occupancy.headcount(task, share.pool()) : 0));
        }
    }
}
