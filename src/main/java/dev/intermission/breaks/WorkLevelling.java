package dev.intermission.breaks;

import dev.intermission.fleet.Deadline;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Tolerance;
import dev.intermission.work.tasks.AssetComponent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the work that must be brought forward to this break, because the later ones could not take it all in time. It is backward
 * scheduling: each job goes to the last break before it is due, and what does not fit there spills into the one before.
 */
final class WorkLevelling {
    /** The rest of a later break is left for failures, and for the gaps between tasks. */
    private static final double FILL = 0.8;

    /** Work is not done before this share of its interval has gone. */
    private static final double LEAST_SHARE_USED = 0.5;

    /** Work that will fall due, and is not required yet. */
    record Job(Asset asset, Deadline deadline, Action action, Instant dueAt) {
        AssetComponent subject() {
            return new AssetComponent(asset.id(), deadline.component());
        }
    }

    private WorkLevelling() {}

    static Set<AssetComponent> spillingOver(
            List<Job> jobs, List<ComingBreaks.Slot> slots, List<Crew> crew, List<Bay> bays) {
        // Those that are too fresh to be done now get the room first.
        List<Job> waiting = new ArrayList<>(jobs.stream()
                .sorted(Comparator.<Job>comparingDouble(job -> job.deadline().shareUsed())
                        .thenComparing(job -> job.asset().id()))
                .toList());
        for (int i = slots.size() - 1; i >= 0 && !waiting.isEmpty(); i--) {
            ComingBreaks.Slot slot = slots.get(i);
            Room room = new Room(slot, crew, bays);
            waiting.removeIf(
                    job -> !slot.endsAt().isAfter(job.dueAt()) && slot.takes().test(job.asset()) && room.take(job));
        }
        return waiting.stream()
                .filter(job -> job.deadline().shareUsed() >= LEAST_SHARE_USED)
                .map(Job::subject)
                .collect(Collectors.toSet());
    }

    /** The hours of one later break: of all its people, of those with each skill, and of each kind of bay. */
    private static final class Room {
        private record Resource(
                @Nullable String skill, @Nullable Bay bay) {}

        private final ComingBreaks.Slot slot;
        private final List<Crew> crew;
        private final List<Bay> bays;
        private final double hours;
        private final Map<Resource, Double> capacities = new HashMap<>();
        private final Map<Resource, Double> booked = new HashMap<>();

        Room(ComingBreaks.Slot slot, List<Crew> crew, List<Bay> bays) {
            this.slot = slot;
            this.bays = bays;
            hours = slot.terms().window().hours();
            this.crew = crew.stream()
                    .filter(slot.terms()::invites)
                    .map(entry -> entry.inBreak(slot.startsAt(), hours))
                    .toList();
        }

        boolean take(Job job) {
            Action action = job.action();
            Map<Resource, Double> needs =
                    new HashMap<>(Map.of(new Resource(null, null), action.hours() * action.headcount()));
            action.roles()
                    .forEach(role -> role.ifPresent(
                            skill -> needs.merge(new Resource(skill, null), action.hours(), Double::sum)));
            Optional.ofNullable(action.bay())
                    .flatMap(kind -> Bay.serving(bays, kind, job.asset().depot()))
                    .ifPresent(bay -> needs.put(new Resource(null, bay), action.hours()));
            boolean fits = action.hours() <= hours
                    && needs.entrySet().stream().allMatch(need -> {
                        double taken = booked.getOrDefault(need.getKey(), 0.0);
                        return Tolerance.fits(
                                taken + need.getValue(),
                                (taken == 0 ? 1 : FILL) * capacities.computeIfAbsent(need.getKey(), this::capacity));
                    });
            if (fits) {
                needs.forEach((resource, amount) -> booked.merge(resource, amount, Double::sum));
            }
            return fits;
        }

        private double capacity(Resource resource) {
            Bay bay = resource.bay();
            return bay != null
                    ? bay.count() * hours
                    : crew.stream()
                            .filter(entry ->
                                    resource.skill() == null || entry.skills().contains(resource.skill()))
                            .mapToDouble(entry ->
                                    (entry.count() - entry.absentMembers().size()) * hoursOf(entry))
                            .sum();
        }

        private double hoursOf(Crew entry) {
            double last = Math.min(hours, entry.deadline(slot.terms().window()));
            List<Crew.Shift> shifts = entry.shifts();
            return shifts == null
                    ? last
                    : shifts.stream()
                            .mapToDouble(shift -> Math.max(0, Math.min(last, shift.until()) - shift.from()))
                            .sum();
        }
    }
}
