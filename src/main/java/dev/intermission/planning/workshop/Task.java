package dev.intermission.planning.workshop;

import dev.intermission.model.Action;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A job with its time and place.
 *
 * @param asset its place in the problem's list
 * @param hours how long it really takes, which its span may round up
 * @param people the pool of each person, the leader first; empty for a started task, whose people are already set aside
 */
public record Task(
        int asset,
        int component,
        Action action,
        Span span,
        double hours,
        List<CrewPool> people,
        @Nullable BayPool bay) {
    public double wages() {
        return hours
                * people.stream().mapToDouble(pool -> pool.terms().hourlyRate()).sum();
    }

    /** Pools are large records, and a task's place tells it from all others well enough. */
    @Override
    public int hashCode() {
        return (asset * 1_009 + component) * 1_009 + span.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Task task
                && asset == task.asset
                && component == task.component
                && span.equals(task.span)
                && action.equals(task.action)
                && people.equals(task.people)
                && Objects.equals(bay, task.bay);
    }

    public boolean isStarted() {
        return people.isEmpty();
    }
}
