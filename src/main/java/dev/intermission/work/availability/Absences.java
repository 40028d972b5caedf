package dev.intermission.work.availability;

import dev.intermission.fleet.Register;
import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import io.quarkus.panache.common.Sort;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Who is away, and when. A plan that has work for them then is outdated. */
@Singleton
public final class Absences {
    private final Database database;
    private final AbsenceRow.Repository rows;
    private final Register register;
    private final Changes changes;

    Absences(Database database, AbsenceRow.Repository rows, Register register, Changes changes) {
        this.database = database;
        this.rows = rows;
        this.register = register;
        this.changes = changes;
    }

    public void put(Absence absence, String actor) {
        database.runExclusively(() -> {
            check(absence);
            AbsenceRow row = rows.findByIdOptional(absence.id()).orElseGet(() -> {
                Ids.checkNew("id", absence.id());
                return new AbsenceRow();
            });
            row.set(absence);
            rows.persist(row);
            changes.record(actor, "absence.recorded", absence.id());
        });
    }

    private void check(Absence absence) {
        Map<String, Integer> counts = register.crew().stream().collect(Collectors.toMap(Crew::id, Crew::count));
        Integer count = counts.get(absence.crew());
        if (count == null) {
            throw new InvalidInputException("crew", Names.unknown("crew entry", absence.crew(), counts.keySet()));
        }
        if (absence.member() != null && absence.member() > count) {
            throw new InvalidInputException(
                    "member", Names.quote(absence.crew()) + " has no member " + absence.member());
        }
    }

    public Absence get(String id) {
        return database.transaction(() -> row(id).absence());
    }

    private AbsenceRow row(String id) {
        return rows.findByIdOptional(id).orElseThrow(() -> new UnknownException("absence", id));
    }

    /** Latest first. */
    public Page<Absence> list(@Nullable String crew, Page.Range range) {
        return page(new Where().and("crewId = ?", crew), range);
    }

    /** Latest first, those that have the text in their crew entry or their reason. */
    public Page<Absence> search(@Nullable String text, Page.Range range) {
        return page(new Where().search(text, "crewId", "reason"), range);
    }

    private Page<Absence> page(Where where, Page.Range range) {
        return database.transaction(
                () -> where.page(rows, Sort.descending("startsAt", "id"), range).map(AbsenceRow::absence));
    }

    public void delete(String id, String actor) {
        database.runExclusively(() -> {
            rows.delete(row(id));
            changes.record(actor, "absence.deleted", id);
        });
    }

    List<Absence> during(Instant from, Instant until) {
        return database.transaction(() -> rows.list("startsAt < ?1 and endsAt > ?2", until, from).stream()
                .map(AbsenceRow::absence)
                .toList());
    }
}
