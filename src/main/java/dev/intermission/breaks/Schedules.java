package dev.intermission.breaks;

import dev.intermission.format.Ids;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Makes the breaks of recurring schedules. The next one always exists, so that it can be seen, changed or cancelled. */
@Singleton
public final class Schedules {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("'-'uuuuMMdd'T'HHmm'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** After a long stop, the breaks that were missed are made a few at a time. */
    private static final int MOST_AT_ONCE = 200;

    private final Database database;
    private final ScheduleRow.Repository rows;
    private final BreakRow.Repository breakRows;
    private final Breaks breaks;
    private final References references;
    private final Changes changes;
    private final Clock clock;
    private final Loops loops;

    Schedules(
            Database database,
            ScheduleRow.Repository rows,
            BreakRow.Repository breakRows,
            Breaks breaks,
            References references,
            Changes changes,
            Clock clock,
            Loops loops) {
        this.database = database;
        this.rows = rows;
        this.breakRows = breakRows;
        this.breaks = breaks;
        this.references = references;
        this.changes = changes;
        this.clock = clock;
        this.loops = loops;
    }

    @Startup
    void start() {
        loops.repeat("schedules", Duration.ofSeconds(1), this::makeDueBreaks);
    }

    /** Adds or changes a schedule. Its breaks that have no plan yet are made afresh; the others stay. */
    public void put(Schedule schedule, String actor) {
        database.runExclusively(() -> {
            Optional<ScheduleRow> known = rows.findByIdOptional(schedule.id());
            if (known.map(ScheduleRow::schedule).equals(Optional.of(schedule))) {
                return;
            }
            if (known.isEmpty()) {
                Ids.checkNew("id", schedule.id());
            }
            List<Violation> unknown = references.unknownIn(schedule.terms());
            if (!unknown.isEmpty()) {
                throw new InvalidInputException(unknown);
            }
            dropUnplannedBreaks(schedule.id());
            ScheduleRow row = known.orElseGet(ScheduleRow::new);
            row.id = schedule.id();
            row.definition = Stored.write(schedule);
            row.lastAt = clock.instant();
            row.dueAt = row.lastAt;
            rows.persist(row);
            makeBreaks(row, clock.instant());
            changes.record(actor, "schedule.set", schedule.id());
        });
    }

    public Schedule get(String id) {
        return database.transaction(() -> row(id).schedule());
    }

    public Page<Schedule> list(Page.Range range) {
        return database.transaction(
                () -> new Where().page(rows, Sort.by("id"), range).map(ScheduleRow::schedule));
    }

    /** Ends a schedule. Its breaks that are planned stay. */
    public void delete(String id, String actor) {
        database.runExclusively(() -> {
            rows.delete(row(id));
            dropUnplannedBreaks(id);
            changes.record(actor, "schedule.deleted", id);
        });
    }

    private void makeDueBreaks() {
        makeBreaksDueBy(clock.instant());
    }

    void makeBreaksDueBy(Instant now) {
        if (database.sql("select from schedule where due_at <= :now limit 1")
                .bind("now", now)
                .findsAny()) {
            database.runExclusively(() -> rows.list("dueAt <= ?1", now).forEach(row -> makeBreaks(row, now)));
        }
    }

    private void makeBreaks(ScheduleRow row, Instant now) {
        Schedule schedule = row.schedule();
        for (int made = 0; made < MOST_AT_ONCE && row.dueAt != null && !row.dueAt.isAfter(now); made++) {
            List<Instant> next = schedule.startsAfter(row.lastAt, 1);
            if (next.isEmpty()) {
                row.dueAt = null;
            } else {
                BreakDefinition definition = schedule.breakAt(next.get(0));
                breaks.addScheduled(row.id + STAMP.format(next.get(0)), definition, row.id);
                row.lastAt = definition.startsAt();
                row.dueAt = definition.planAt();
            }
        }
    }

    private void dropUnplannedBreaks(String scheduleId) {
        breakRows.delete(
                "scheduleId = ?1 and status = ?2 and revision = 0 and dueAt > ?3",
                scheduleId,
                BreakStatus.SCHEDULED,
                clock.instant());
    }

    private ScheduleRow row(String id) {
        return rows.findByIdOptional(id).orElseThrow(() -> new UnknownException("schedule", id));
    }
}
