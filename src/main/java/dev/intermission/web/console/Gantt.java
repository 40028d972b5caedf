package dev.intermission.web.console;

import dev.intermission.breaks.BreakPlan;
import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.work.WorkStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A page of a plan's people, each with their tasks along the hours of the break.
 *
 * @param overtime where the break's own hours end, if work runs past them
 */
record Gantt(
        Listing<Lane> lanes,
        Scale scale,
        List<Tick> ticks,
        @Nullable Double overtime) {
    private static final int MOST_TICKS = 8;
    private static final List<Double> STEPS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 6.0, 12.0, 24.0, 48.0, 168.0, 336.0);

    record Lane(Person person, boolean contractor, double hours, List<Bar> bars) {}

    /** A task at its times, with how it has gone. */
    record Bar(Plan.Task task, Instant startsAt, Instant endsAt, WorkStatus status) {
        public double hours() {
            return task.end() - task.start();
        }

        /** The legend's sign for its status, so that the bar's colour is not all that tells. */
        public String mark() {
            return switch (status) {
                case PLANNED -> "";
                case STARTED -> "◐ ";
                case COMPLETED -> "✓ ";
                case CANCELLED, LAPSED -> "⊘ ";
            };
        }
    }

    record Tick(double hour, String label) {}

    /** The places of each person's tasks in the plan, by their start. */
    static List<Map.Entry<Person, List<Integer>>> people(Plan plan) {
        List<Plan.Task> tasks = plan.tasks();
        Map<Person, List<Integer>> byPerson = IntStream.range(0, tasks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> tasks.get(i).start()))
                .collect(Collectors.groupingBy(
                        i -> new Person(tasks.get(i).crew(), tasks.get(i).member()),
                        () -> new TreeMap<>(Person.ORDER),
                        Collectors.toList()));
        return List.copyOf(byPerson.entrySet());
    }

    /** Every page has the same time axis, so that pages can be compared. */
    static Gantt of(BreakPlan stored, double breakHours, Listing<Lane> lanes, ZoneId zone) {
        double span = Math.max(
                breakHours,
                stored.plan().tasks().stream().mapToDouble(Plan.Task::end).max().orElse(0));
        double step = STEPS.stream()
                .filter(hours -> span / hours <= MOST_TICKS)
                .findFirst()
                .orElse(24 * Math.ceil(span / 24 / MOST_TICKS));
        DateTimeFormatter clock = DateTimeFormatter.ofPattern(span > 24 ? "d MMM HH:mm" : "HH:mm", Locale.ENGLISH)
                .withZone(zone);
        List<Tick> ticks = DoubleStream.iterate(0, hour -> hour + step / 2 < span, hour -> hour + step)
                .mapToObj(hour -> new Tick(hour, clock.format(stored.at(hour))))
                .toList();
        return new Gantt(lanes, new Scale(0, span), ticks, Tolerance.fits(span, breakHours) ? null : breakHours);
    }
}
