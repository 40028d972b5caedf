package dev.intermission.work.availability;

import dev.intermission.store.Database;
import dev.intermission.store.Times;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out what a break may use. Call it under the lock or in one consistent reading, so that the answer holds together. */
@Singleton
public final class Availabilities {
    private record Booked(String asset, String crew, int member) {}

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
        Map<String, Set<Integer>> awayMembers = new HashMap<>();
        Set<String> awayCrew = new HashSet<>();
        Set<String> assets = new HashSet<>();
        for (Booked booked : database.sql("""
                select distinct asset_id as asset, crew_id as crew, member from booking
                where break_id <> :break and booked_from < :until and booked_until > :from""")
                .bind("break", breakId)
                .bind("from", startsAt)
                .bind("until", until)
                .list(Booked.class)) {
            assets.add(booked.asset());
            awayMembers.computeIfAbsent(booked.crew(), crew -> new HashSet<>()).add(booked.member());
        }
        for (Absence absence : absences.during(Times.later(startsAt, clock.instant()), until)) {
            if (absence.member() == null) {
                awayCrew.add(absence.crew());
            } else {
                awayMembers
                        .computeIfAbsent(absence.crew(), crew -> new HashSet<>())
                        .add(absence.member());
            }
        }
        List<Task> own = tasks.inForce(breakId);
        List<Task> apart = begunWork.apart(own.stream().filter(Task::begun).toList());
        apart.stream()
                .filter(task -> task.status().isOpen())
                .map(Task::job)
                .forEach(job -> awayMembers
                        .computeIfAbsent(job.crew(), crew -> new HashSet<>())
                        .add(job.member()));
        Set<String> apartIds = Task.idsOf(apart);
        List<Task> begun = own.stream()
                .filter(task -> task.begun() && !apartIds.contains(task.id()))
                .toList();
        return new Availability(
                awayMembers,
                awayCrew,
                assets,
                begun,
                apart,
                own.stream()
                        .filter(task -> !task.begun() && task.status() != WorkStatus.CANCELLED)
                        .toList());
    }
}
