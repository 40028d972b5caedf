package dev.intermission.model;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of an earlier plan that binds or guides the next one.
 *
 * @param elapsedHours no new task starts before this hour of the break
 * @param started tasks begun or done: they stay as they are, and use their share of stock and budget. The problem's
 *     component states are those from before these tasks.
 * @param previous tasks not yet begun: among equal plans, the one that keeps most of them wins
 * @param closedAssets these get no work beyond what has started
 * @param pinned work that a planner wants in the plan, whatever it costs
 * @param forbidden work that a planner wants left out
 */
public record Replan(
        double elapsedHours,
        List<Booking> started,
        List<Booking> previous,
        List<String> closedAssets,
        List<Pin> pinned,
        List<Forbidden> forbidden) {
    public static final Replan NONE = new Replan(0, List.of(), List.of(), List.of());

    /**
     * A task as an earlier plan had it.
     *
     * @param end when a started task really ended, which frees its person; its cost stays as planned
     * @param helpers those beside the one who leads
     * @param bayNumber which bay of the kind that the action needs
     */
    public record Booking(
            String asset,
            String component,
            String action,
            String crew,
            int member,
            double start,
            @Nullable Double end,
            List<Member> helpers,
            @Nullable Integer bayNumber) {
        public Booking {
            helpers = List.copyOf(helpers);
        }

        public Booking(String asset, String component, String action, String crew, int member, double start) {
            this(asset, component, action, crew, member, start, null, List.of(), null);
        }

        public static Booking of(Plan.Task task) {
            return new Booking(
                    task.asset(),
                    task.component(),
                    task.action(),
                    task.crew(),
                    task.member(),
                    task.start(),
                    null,
                    task.helpers(),
                    task.bayNumber());
        }

        /** The one who leads, and then the helpers. */
        public List<Member> people() {
            return Stream.concat(Stream.of(new Member(crew, member)), helpers.stream())
                    .toList();
        }

        public Booking inBay(@Nullable Integer other) {
            return new Booking(asset, component, action, crew, member, start, end, helpers, other);
        }
    }

    /**
     * A task that the plan must have. What is null is left to the planner.
     *
     * @param crew the entry of the person who leads it
     * @param member given only with {@code crew}
     */
    public record Pin(
            String asset,
            String component,
            @Nullable String action,
            @Nullable String crew,
            @Nullable Integer member,
            @Nullable Double start) {}

    /** A task that the plan must not have. With no {@code action}, the component gets no work at all. */
    public record Forbidden(
            String asset, String component, @Nullable String action) {}

    public Replan {
        started = List.copyOf(started);
        previous = List.copyOf(previous);
        closedAssets = List.copyOf(closedAssets);
        pinned = List.copyOf(pinned);
        forbidden = List.copyOf(forbidden);
    }

    public Replan(double elapsedHours, List<Booking> started, List<Booking> previous, List<String> closedAssets) {
        this(elapsedHours, started, previous, closedAssets, List.of(), List.of());
    }

    public Replan withChoices(List<Pin> otherPinned, List<Forbidden> otherForbidden) {
        return new Replan(elapsedHours, started, previous, closedAssets, otherPinned, otherForbidden);
    }

    public Replan withBookings(List<Booking> otherStarted, List<Booking> otherPrevious) {
        return new Replan(elapsedHours, otherStarted, otherPrevious, closedAssets, pinned, forbidden);
    }
}
