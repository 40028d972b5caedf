package dev.intermission.breaks;

import dev.intermission.model.Crew;
import dev.intermission.store.Times;
import dev.intermission.work.availability.Availability;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The people that a break may use, and their hours in it. */
final class BreakCrew {
    private final BreakView subject;
    private final Instant start;
    private final double hours;

    /** The hour of the break that it is now, or 0 before its start. */
    private final double elapsed;

    BreakCrew(BreakView subject, Instant now) {
        this.subject = subject;
        this.start = subject.definition().startsAt();
        this.hours = Times.hoursBetween(start, subject.endsAt());
        this.elapsed = Math.max(0, Times.hoursBetween(start, now));
    }

    /** Anyone else who has begun work in it is listed too, as absent for new work. */
    List<Crew> among(List<Crew> registered, Availability available) {
        Map<String, Integer> working = available.membersAtWork();
        Map<String, List<Availability.Away>> away =
                available.away().stream().collect(Collectors.groupingBy(Availability.Away::crew));
        return registered.stream()
                .filter(entry -> isInvited(entry) || working.containsKey(entry.id()))
                .map(entry ->
                        inBreak(entry, working.getOrDefault(entry.id(), 0), away.getOrDefault(entry.id(), List.of())))
                .toList();
    }

    /** Someone who is away for all that is left of the break is simply absent, which needs no timetable. */
    private Crew inBreak(Crew entry, int highestAtWork, List<Availability.Away> away) {
        List<Crew.Absence> absences = Stream.concat(
                        entry.absences().stream(), away.stream().flatMap(time -> absences(entry, time)))
                .distinct()
                .toList();
        Set<Integer> absent = new HashSet<>(entry.absentMembers());
        absences.stream()
                .filter(absence -> absence.from() <= elapsed && absence.until() >= hours)
                .forEach(absence -> absent.add(absence.member()));
        int count = Math.max(entry.count(), highestAtWork);
        IntStream.rangeClosed(isInvited(entry) ? entry.count() + 1 : 1, count).forEach(absent::add);
        return entry.withHours(
                        entry.inBreak(start, hours).shifts(),
                        absences.stream()
                                .filter(absence -> !absent.contains(absence.member()))
                                .sorted(Comparator.comparingInt(Crew.Absence::member)
                                        .thenComparingDouble(Crew.Absence::from))
                                .toList())
                .withCount(count)
                .withAbsentMembers(absent.stream().sorted().toList());
    }

    private Stream<Crew.Absence> absences(Crew entry, Availability.Away away) {
        double from = Math.max(0, Times.hoursBetween(start, away.from()));
        double until = Math.min(hours, Times.hoursBetween(start, away.until()));
        IntStream members =
                away.member() == null ? IntStream.rangeClosed(1, entry.count()) : IntStream.of(away.member());
        return members.filter(member -> member <= entry.count() && from < until)
                .mapToObj(member -> new Crew.Absence(member, from, until));
    }

    private boolean isInvited(Crew entry) {
        return subject.definition().terms().invites(entry)
                && !subject.declinedCrew().contains(entry.id());
    }
}
