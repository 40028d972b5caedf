package dev.intermission.planning.workshop;

import dev.intermission.model.Replan;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One asset's time in the workshop.
 *
 * @param index its place in the problem's list
 * @param span when it can be given new work
 * @param pins by component
 */
public record Stay(
        int index,
        Menu menu,
        Span span,
        int maxPeople,
        Precedence order,
        List<Task> started,
        Map<Integer, Replan.Pin> pins) {
    public Replan.@Nullable Pin pin(int component) {
        return pins.get(component);
    }

    /** Those that must come first do, and then the longest. */
    public Comparator<Job> placingOrder() {
        return Comparator.<Job>comparingInt(job -> order.depth(job.component()))
                .thenComparing(job -> job.action().bay() == null)
                .thenComparingDouble(job -> -job.kinds().length * job.leastHours());
    }
}
