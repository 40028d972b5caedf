package dev.intermission.work;

import dev.intermission.model.BreakWindow;
import dev.intermission.model.Part;
import dev.intermission.model.Replan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one break may use, given every other break's bookings and its own work so far.
 *
 * @param freeStock for tasks not yet begun; a part with no limit is left out
 * @param awayMembers by crew entry, those absent, booked elsewhere, or busy with a task that is set apart
 * @param awayCrew the entries that are absent as a whole
 * @param started the break's own tasks that are begun or done, and not set apart
 * @param apart those that are begun or done, but have no place in its problem; each with its status
 * @param previous its other tasks that still stand
 */
public record Availability(
        Map<String, Long> freeStock,
        Map<String, Set<Integer>> awayMembers,
        Set<String> awayCrew,
        Set<String> assetsBookedElsewhere,
        List<Replan.Booking> started,
        List<Job> apart,
        Map<String, Long> partsInStarted,
        List<Replan.Booking> previous) {
    public boolean isAway(String crew, int member) {
        return awayCrew.contains(crew)
                || awayMembers.getOrDefault(crew, Set.of()).contains(member);
    }

    /** Those that can take no new work: another break has them, or work that is set apart is still in hand. */
    public Set<String> assetsTaken() {
        Stream<String> inHand =
                apart.stream().filter(job -> job.status() == WorkStatus.STARTED).map(Job::assetId);
        return Stream.concat(assetsBookedElsewhere.stream(), inHand).collect(Collectors.toSet());
    }

    public Set<String> assetsUnderWay() {
        return Stream.concat(
                        started.stream().map(Replan.Booking::asset),
                        apart.stream().map(Job::assetId))
                .collect(Collectors.toSet());
    }

    /** By crew entry, the highest number of a member who has begun work. */
    public Map<String, Integer> membersAtWork() {
        Map<String, Integer> highest = new HashMap<>();
        started.forEach(task -> highest.merge(task.crew(), task.member(), Math::max));
        apart.forEach(job -> highest.merge(job.crew(), job.member(), Math::max));
        return highest;
    }

    /** The break's terms, less what the tasks that are set apart have taken of its budget. */
    public BreakWindow limit(BreakWindow window) {
        Double budget = window.budget();
        return budget == null
                ? window
                : window.withBudget(Math.max(
                        0, budget - apart.stream().mapToDouble(Job::cost).sum()));
    }

    /** The part with the stock that the planner is to see, which counts the units of started tasks too. */
    public Part limit(Part part) {
        Long free = freeStock.get(part.id());
        if (free == null) {
            return part.withStock(null);
        }
        return part.withStock((int) Math.min(Integer.MAX_VALUE, free + partsInStarted.getOrDefault(part.id(), 0L)));
    }
}
