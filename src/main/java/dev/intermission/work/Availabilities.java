package dev.intermission.work;

import dev.intermission.model.BreakWindow;
import dev.intermission.store.Database;
import dev.intermission.store.Times;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out what a break may use. Call it under {@link Database#exclusively}, so that the answer holds together. */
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

    public Availability of(String breakId, Instant startsAt, BreakWindow window) {
        Instant until = Times.plusHours(startsAt, window.longestHours());
        Map<String, Set<Integer>> awayMembers = new HashMap<>();
        Set<String> awayCrew = new HashSet<>();
        Set<String> assets = new HashSet<>();
        for (Booked booked : database.list(
                "select distinct asset_id, crew_id, member from booking"
                        + " where break_id <> ? and booked_from < ? and booked_until > ?",
                row -> new Booked(row.getString(1), row.getString(2), row.getInt(3)),
                breakId,
                until,
                startsAt)) {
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
                freeStock(breakId),
                awayMembers,
                awayCrew,
                assets,
                begun.stream().map(Task::booking).toList(),
                apart.stream().map(task -> task.job().with(task.status())).toList(),
                Task.partsOf(begun),
                own.stream()
                        .filter(task -> !task.begun() && task.status() != WorkStatus.CANCELLED)
                        .map(Task::booking)
                        .toList());
    }

    private Map<String, Long> freeStock(String breakId) {
        return database.list("""
                        select id, greatest(0, on_hand
                            - (select count(*) from booking where part_id = part.id and break_id <> ?)
                            - (select count(*) from task where part_id = part.id and break_id = ? and status = 'started'))
                        from part where on_hand is not null""", row -> Map.entry(row.getString(1), row.getLong(2)), breakId, breakId).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
