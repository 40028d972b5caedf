package dev.intermission.work.availability;

import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.BayHold;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out what a break may use. Call it under the lock or in one consistent reading, so that the answer holds together. */
@Singleton
public final class Availabilities {
    /** A hold that version 0.1.0 made has no task, and keeps its person for all of its break. */
    private record Booked(
            String asset,
            String crew,
            int member,
            Instant bookedFrom,
            Instant bookedUntil,
            @Nullable String document) {}

    private final Database database;
    private final Tasks tasks;
    private final BegunWork begunWork;
    private final Absences absences;
    private final Clock clock;

    Availabilities(Database database, Tasks tasks, BegunWork begunWork, Absences absences, Clock clock) {
        this.database = database;
        this.tasks = tasks;
        this.begunWork = begunWork;
        this.absences = absences;
        this.clock = clock;
    }

    public Availability of(String breakId, Instant startsAt, Instant until) {
        List<Availability.Away> away = new ArrayList<>();
        Set<BayHold> bays = new LinkedHashSet<>();
        Set<String> assets = new HashSet<>();
        for (Booked booked : bookedElsewhere(breakId, startsAt, until)) {
            assets.add(booked.asset());
            if (booked.document() == null) {
                away.add(new Availability.Away(
                        booked.crew(), booked.member(), booked.bookedFrom(), booked.bookedUntil()));
            } else {
                Task task = Stored.read(booked.document(), Task.class);
                away.addAll(teamOf(task, task.job().startsAt(), task.job().endsAt()));
                Optional.ofNullable(task.bayHold()).ifPresent(bays::add);
            }
        }
        for (Absence absence : absences.during(Times.later(startsAt, clock.instant()), until)) {
            away.add(new Availability.Away(absence.crew(), absence.member(), absence.from(), absence.until()));
        }
        List<Task> own = tasks.inForce(breakId);
        List<Task> apart = begunWork.apart(own.stream().filter(Task::begun).toList());
        apart.stream().filter(task -> task.status().isOpen()).forEach(task -> {
            away.addAll(teamOf(task, startsAt, until));
            Optional.ofNullable(task.bayHold()).ifPresent(bays::add);
        });
        Set<String> apartIds = Task.idsOf(apart);
        List<Task> begun = own.stream()
                .filter(task -> task.begun() && !apartIds.contains(task.id()))
                .toList();
        return new Availability(
                away,
                List.copyOf(bays),
                assets,
                begun,
                apart,
                own.stream()
                        .filter(task -> !task.begun() && task.status() != WorkStatus.CANCELLED)
                        .toList());
    }

    private List<Booked> bookedElsewhere(String breakId, Instant from, Instant until) {
        return database.sql("""
            select asset_id as asset, crew_id as crew, member, booked_from, booked_until, cast(document as text) as document
            from booking where break_id <> :break and booked_from < :until and booked_until > :from order by task_id""")
                .bind("break", breakId)
                .bind("from", from)
                .bind("until", until)
                .list(Booked.class);
    }

    private static List<Availability.Away> teamOf(Task task, Instant from, Instant until) {
        return task.job().people().stream()
                .map(person -> new Availability.Away(person.crew(), person.member(), from, until))
                .toList();
    }
}
