package dev.intermission.breaks;

import dev.intermission.model.Crew;
import dev.intermission.work.availability.Availability;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The people that a break may use. */
final class BreakCrew {
    private BreakCrew() {}

    /** Anyone else who has begun work in it is listed too, as absent for new work. */
    static List<Crew> of(BreakView subject, List<Crew> registered, Availability available) {
        Map<String, Integer> working = available.membersAtWork();
        List<Crew> crew = new ArrayList<>();
        for (Crew entry : registered) {
            boolean invited = isInvited(entry, subject);
            if (invited || working.containsKey(entry.id())) {
                int count = Math.max(entry.count(), working.getOrDefault(entry.id(), 0));
                Set<Integer> registeredAbsent = Set.copyOf(entry.absentMembers());
                crew.add(entry.withCount(count)
                        .withAbsentMembers(IntStream.rangeClosed(1, count)
                                .filter(member -> !invited
                                        || member > entry.count()
                                        || available.isAway(entry.id(), member)
                                        || registeredAbsent.contains(member))
                                .boxed()
                                .toList()));
            }
        }
        return crew;
    }

    private static boolean isInvited(Crew entry, BreakView subject) {
        return subject.definition().terms().invites(entry)
                && !subject.declinedCrew().contains(entry.id());
    }
}
