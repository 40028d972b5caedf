package dev.intermission.work.availability;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Changes;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Who is away, and when. A plan that has work for them then is outdated. */
@Singleton
public final class Absences {
    private static final String COLUMNS = "id, crew_id, member, starts_at, ends_at, reason";

    private final Database database;
    private final Register register;
    private final Changes changes;

    Absences(Database database, Register register, Changes changes) {
        this.database = database;

        this.register = register;
        this.changes = changes;
    }

    public void put(Absence absence, String actor) {
        database.runExclusively(() -> {
            check(absence);
            database.sql("""
                    insert into absence (%1$s) values (:id, :crew, :member, :from, :until, :reason)
                    on conflict (id) do update set (%1$s) = (:id, :crew, :member, :from, :until, :reason)""".formatted(COLUMNS))
                    .bind("id", absence.id())
                    .bind("crew", absence.crew())
                    .bind("member", absence.member())
                    .bind("from", absence.from())
                    .bind("until", absence.until())
                    .bind("reason", absence.reason())
                    .update();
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
        return database.sql("select * from absence where id = :id")
                .bind("id", id)
                .first(Absences::read)
                .orElseThrow(() -> new UnknownException("absence", id));
    }

    /** Latest first. */
    public Page<Absence> list(@Nullable String crew, Page.Range range) {
        return database.page(
                "*", "absence", new Where().and("crew_id = ?", crew), "starts_at desc, id desc", Absences::read, range);
    }

    /** Latest first, those that have the text in their crew entry or their reason. */
    public Page<Absence> search(@Nullable String text, Page.Range range) {
        return database.page(
                "*",
                "absence",
                new Where().search(text, "crew_id", "reason"),
                "starts_at desc, id desc",
                Absences::read,
                range);
    }

    public void delete(String id, String actor) {
        database.runExclusively(() -> {
            database.sql("delete from absence where id = :id")
                    .bind("id", get(id).id())
                    .update();
            changes.record(actor, "absence.deleted", id);
        });
    }

    List<Absence> during(Instant from, Instant until) {
        return database.sql("select * from absence where starts_at < :until and ends_at > :from")
                .bind("from", from)
                .bind("until", until)
                .list(Absences::read);
    }

    private static Absence read(ResultSet row) throws SQLException {
        return new Absence(
                row.getString("id"),
                row.getString("crew_id"),
                row.getObject("member", Integer.class),
                requireNonNull(Database.instant(row, "starts_at")),
                requireNonNull(Database.instant(row, "ends_at")),
                row.getString("reason"));
    }
}
