package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakPlan;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.web.console.frame.Scale;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkStatus;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The hours of a break, along which its tasks are laid out. Every page has the same axis, so that pages can be compared.
 *
 * @param overtime where the break's own hours end, if work runs past them
 */
record Gantt(Scale scale, List<Tick> ticks, @Nullable Double overtime) {
    private static final int MOST_TICKS = 8;
    private static final List<Double> STEPS = List.of(0.25, 0.5, 1.0, 2.0, 3.0, 6.0, 12.0, 24.0, 48.0, 168.0, 336.0);

    /**
     * The tasks of one person, bay or asset.
     *
     * @param link null where it has no page
     * @param closed when it is not there to be booked
     */
    record Lane(String name, @Nullable String link, String note, List<Period> closed, List<Placed> bars) {
        private static final int ROW = 38;

        /** Each bar goes in the first row that is free, since several people may work on one asset at once. */
        static Lane of(String name, @Nullable String link, String note, List<Period> closed, List<Bar> tasks) {
            List<Double> ends = new ArrayList<>();
            List<Placed> bars = new ArrayList<>();
            for (Bar bar :
                    tasks.stream().sorted(Comparator.comparing(Bar::startsAt)).toList()) {
                int row = IntStream.range(0, ends.size())
                        .filter(i -> Tolerance.fits(ends.get(i), bar.task().start()))
                        .findFirst()
                        .orElse(ends.size());
                if (row == ends.size()) {
                    ends.add(0.0);
                }
                ends.set(row, bar.task().end());
                bars.add(new Placed(bar, 3 + row * ROW));
            }
            return new Lane(name, link, note, closed, bars);
        }

        public double hours() {
            return bars.stream().mapToDouble(placed -> placed.bar().hours()).sum();
        }

        public int height() {
            return bars.stream().mapToInt(Placed::top).max().orElse(3) + ROW + 1;
        }
    }

    /** {@code top} is in pixels from the top of its lane. */
    record Placed(Bar bar, int top) {}

    /** Hours from the break's start. */
    record Period(double from, double until) {

        public double hours() {
            return until - from;
        }
    }

    /** A task at its times, with how it has gone. */
    record Bar(Plan.Task task, Instant startsAt, Instant endsAt, WorkStatus status) {
        public double hours() {
            return task.end() - task.start();
        }

        public String team() {
            return Words.team(task.people());
        }

        public String job() {
            return Words.job(task.component(), task.action());
        }

        public String bay() {
            return PlanWords.bay(task.bay(), task.bayNumber());
        }

        public String parts() {
            return PlanWords.parts(task.part(), task.partsTaken());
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

    static Gantt of(BreakPlan stored, double breakHours, ZoneId zone) {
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
        return new Gantt(new Scale(0, span), ticks, Tolerance.fits(span, breakHours) ? null : breakHours);
    }
}
