package dev.intermission.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of an earlier plan that binds or guides the next one.
 *
 * @param elapsedHours no new task starts before this hour of the break
 * @param started tasks begun or done: they stay as they are, and use their share of stock and budget. The problem's
 *     component states are those from before these tasks.
 * @param previous tasks not yet begun: among equal plans, the one that keeps most of them wins
 * @param closedAssets these get no work beyond what has started
 */
public record Replan(double elapsedHours, List<Booking> started, List<Booking> previous, List<String> closedAssets) {
    public static final Replan NONE = new Replan(0, List.of(), List.of(), List.of());

    /**
     * A task as an earlier plan had it.
     *
     * @param end when a started task really ended, which frees its person; its cost stays as planned
     */
    public record Booking(
            String asset,
            String component,
            String action,
            String crew,
            int member,
            double start,
            @Nullable Double end) {
        public Booking(String asset, String component, String action, String crew, int member, double start) {
            this(asset, component, action, crew, member, start, null);
        }
    }

    public Replan {
        started = List.copyOf(started);
        previous = List.copyOf(previous);
        closedAssets = List.copyOf(closedAssets);
    }
}
