package dev.intermission.planning.cpsat;

import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.CrewPool;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Span;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;

/** Cuts subproblems out of a timetable. Each kind grows while its subproblems are solved in full, and shrinks when not. */
final class Neighbourhoods {
    enum Kind {
        /** Assets that are in at the same time choose their work again. */
        ASSETS,
        /** All the work of a few people can move, which lets a gap at one end of a shift be used at the other. */
        LANES,
        /** One or two assets choose again, and the tasks around them make way. */
        WINDOW
    }

    private static final double FIRST_SIZE = 20;
    private static final double LEAST_SIZE = 6;
    private static final double GROWTH = 1.06;
    private static final int MOST_POOLS = 10;

    /** A task that can only move adds less to a subproblem than one that can also go. */
    private static final double SIZE_OF_A_MOVE = 0.5;

    private final Workshop workshop;
    private final Alternatives alternatives;
    private final SplittableRandom random;

    /** About how many jobs a subproblem of each kind has. */
    private final Map<Kind, Double> sizes = new EnumMap<>(Kind.class);

    Neighbourhoods(Workshop workshop, Alternatives alternatives, SplittableRandom random) {
        this.workshop = workshop;
        this.alternatives = alternatives;
        this.random = random;
    }

    void note(Kind kind, boolean solved) {
        sizes.put(
                kind,
                Math.max(
                        LEAST_SIZE,
                        Math.min(
                                4.0 * workshop.instance.components,
                                sizes.getOrDefault(kind, FIRST_SIZE) * (solved ? GROWTH : 1 / GROWTH))));
    }

    Subproblem around(Schedule schedule, Kind kind) {

        Cut cut = new Cut(schedule, sizes.getOrDefault(kind, FIRST_SIZE));
        Unit seed = mostRegretful(schedule);
        cut.free(seed);
        Span stay = workshop.stayOf(seed).span();
        Comparator<Task> nearest = nearest(stay.from() + (long) (random.nextDouble() * stay.length()));
        switch (kind) {
            case ASSETS ->
                shuffled(workshop.instance.units).stream()
                        .sorted(Comparator.comparing(unit ->
                                workshop.stayOf(unit).span().within(stay).length() <= 0))
                        .takeWhile(unused -> cut.hasRoom())
                        .forEachOrdered(cut::free);
            case LANES -> {
                for (int lanes = 0; cut.hasRoom() && lanes < schedule.tasks().size(); lanes++) {
                    cut.takeLane(stay);
                }
            }
            case WINDOW -> {
                List<Task> around = shuffled(schedule.tasks()).stream()
                        .limit(4 * (long) cut.size)
                        .sorted(nearest)
                        .toList();
                around.stream().limit(1).map(workshop::unitOf).forEach(cut::free);
                around.stream().takeWhile(unused -> cut.hasRoom()).forEachOrdered(cut::loosen);
            }
        }
        return cut.subproblem();
    }

    private static Comparator<Task> nearest(long time) {
        return Comparator.comparingLong(
                task -> Math.max(task.span().from() - time, time - task.span().until()));
    }

    /** The winner of a tournament of random size. */
    private Unit mostRegretful(Schedule schedule) {
        List<Unit> units = workshop.instance.units;
        return random.ints(1L << random.nextInt(6), 0, units.size())
                .mapToObj(units::get)
                .max(Comparator.comparingDouble(unit -> alternatives.regret(unit, schedule.patterns()[unit.index])))
                .orElseThrow();
    }

    private <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }

    /** A subproblem in the making. */
    private final class Cut {
        final Schedule schedule;
        final double size;
        final Map<Unit, List<Pattern>> options = new LinkedHashMap<>();
        final Set<Task> loose = new LinkedHashSet<>();
        double taken;

        Cut(Schedule schedule, double size) {
            this.schedule = schedule;
            this.size = size;
        }

        boolean hasRoom() {
            return taken < size;
        }

        void free(Unit unit) {
            if (!options.containsKey(unit)) {
                List<Pattern> patterns = alternatives.of(unit, schedule.patterns()[unit.index], random);
                options.put(unit, patterns);
                taken += (double) patterns.stream()
                        .flatMapToInt(pattern -> Arrays.stream(pattern.picks))
                        .distinct()
                        .count();
            }
        }

        void loosen(Task task) {
            taken += loose.add(task) && !options.containsKey(workshop.unitOf(task)) ? SIZE_OF_A_MOVE : 0;
        }

        /** Tasks that one person could do one after another, through a span if any task lies there. One of their units chooses again. */
        void takeLane(Span through) {
            List<Task> tasks = shuffled(schedule.tasks());
            tasks.removeIf(loose::contains);
            tasks.stream()
                    .max(Comparator.comparing(
                            task -> task.span().within(through).length() > 0))
                    .ifPresent(first -> {
                        tasks.removeIf(
                                task -> !task.people().contains(first.people().get(0))
                                        || task.span().length() == 0);
                        List<Task> lane = new ArrayList<>(List.of(first));
                        follow(
                                tasks,
                                first,
                                lane,
                                (last, next) -> next.span().from() - last.span().until());
                        follow(
                                tasks,
                                first,
                                lane,
                                (last, next) -> last.span().from() - next.span().until());
                        lane.forEach(this::loosen);
                        if (hasRoom()) {
                            free(workshop.unitOf(lane.get(random.nextInt(lane.size()))));
                        }
                    });
        }

        private void follow(List<Task> tasks, Task first, List<Task> lane, ToLongBiFunction<Task, Task> wait) {
            Optional<Task> last = Optional.of(first);
            while (last.isPresent() && lane.size() < size) {
                Task from = last.get();
                last = tasks.stream()
                        .filter(next -> wait.applyAsLong(from, next) >= 0)
                        .min(Comparator.comparingLong(next -> wait.applyAsLong(from, next)));
                last.ifPresent(lane::add);
            }
        }

        Subproblem subproblem() {
            schedule.tasks().stream()
                    .filter(task -> options.containsKey(workshop.unitOf(task)))
                    .forEach(loose::add);
            loose.stream()
                    .map(workshop::unitOf)
                    .forEach(unit -> options.putIfAbsent(unit, List.of(schedule.patterns()[unit.index])));
            Set<CrewPool> pools = loose.stream()
                    .flatMap(task -> task.people().stream())
                    .collect(Collectors.toCollection(HashSet::new));
            pools.addAll(shuffled(workshop.crew).subList(0, Math.min(workshop.crew.size(), MOST_POOLS)));
            return new Subproblem(schedule, options, loose, pools::contains);
        }
    }
}
