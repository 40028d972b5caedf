package dev.intermission.work;

import dev.intermission.model.Part;
import dev.intermission.model.Replan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one break may use, given every other break's bookings and its own work so far.
 *
 * @param freeStock for tasks not yet begun; a part with no limit is left out
 * @param awayMembers by crew entry, those absent or booked elsewhere
 * @param awayCrew the entries that are absent as a whole
 * @param started the break's own tasks that are begun or done
 * @param previous its other tasks that still stand
 */
public record Availability(
        Map<String, Long> freeStock,
        Map<String, Set<Integer>> awayMembers,
        Set<String> awayCrew,
        Set<String> assetsBookedElsewhere,
        List<Replan.Booking> started,
        Map<String, Long> partsInStarted,
        List<Replan.Booking> previous) {
    public boolean isAway(String crew, int member) {
        return awayCrew.contains(crew)
                || awayMembers.getOrDefault(crew, Set.of()).contains(member);
    }

    public Set<String> assetsUnderWay() {
        return started.stream().map(Replan.Booking::asset).collect(Collectors.toSet());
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
