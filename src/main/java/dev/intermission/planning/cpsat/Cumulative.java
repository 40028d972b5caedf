package dev.intermission.planning.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import dev.intermission.planning.workshop.Profile;
import dev.intermission.planning.workshop.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A resource that several tasks can use at once, beside what the frozen tasks take of it. */
final class Cumulative {
    private record Use(IntervalVar interval, LinearArgument demand) {}

    private final CpModel model;
    private final List<Use> uses = new ArrayList<>();
    private @Nullable Span reach;

    Cumulative(CpModel model) {
        this.model = model;
    }

    /** The interval lies somewhere in the span. */
    void add(IntervalVar interval, LinearArgument demand, Span span) {
        uses.add(new Use(interval, demand));
        reach = reach == null ? span : reach.spanning(span);
    }

    /** All the time in which anything could use it. */
    Optional<Span> reach() {
        return Optional.ofNullable(reach);
    }

    void limit(LinearArgument capacity, Profile frozen) {
        if (reach != null) {
            CumulativeConstraint constraint = model.addCumulative(capacity);
            uses.forEach(use -> constraint.addDemand(use.interval(), use.demand()));
            frozen.segments(reach)
                    .forEach(segment -> constraint.addDemand(
                            model.newFixedInterval(
                                    segment.span().from(), segment.span().length(), ""),
                            segment.load()));
        }
    }
}
