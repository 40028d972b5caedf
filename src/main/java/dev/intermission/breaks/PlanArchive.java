package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every revision of every plan, with the snapshot that it was made from. A null revision means the latest. */
@Singleton
public final class PlanArchive {
    private static final String IN_FORCE =
            " from break_plan where break_id = ? and published order by revision desc limit 1";

    private final Database database;

    PlanArchive(Database database) {
        this.database = database;
    }

    public BreakPlan plan(String breakId, @Nullable Integer revision) {
        return Stored.read(column("plan", breakId, revision), BreakPlan.class);
    }

    /** The snapshot as the text of a problem file. */
    public String problemFile(String breakId, @Nullable Integer revision) {
        return column("problem", breakId, revision);
    }

    public Problem problem(String breakId, @Nullable Integer revision) {
        return Stored.parse(problemFile(breakId, revision), ProblemReader::problem);
    }

    /** A break's plans in figures, newest first. */
    public Page<PlanSummary> summaries(String breakId, Page.Range range) {
        Where where = new Where().and("break_id = ?", breakId);
        return database.page("summary", "break_plan", where, "revision desc", Stored.row(PlanSummary.class), range);
    }

    /** Those of the assets that have not reported since their last break that has ended, or ever. */
    public List<String> stale(Collection<String> assetIds, Instant now) {
        return stale(assetIds, new Where().and("break.ends_at <= ?", now));
    }

    /** Those of the assets that have not reported since the break before this one, or ever. */
    List<String> staleBefore(BreakView subject, Collection<String> assetIds) {
        return stale(
                assetIds,
                new Where()
                        .and("break.id <> ?", subject.id())
                        .and("break_asset.starts_at <= ?", subject.definition().startsAt()));
    }

    private List<String> stale(Collection<String> assetIds, Where breaksThatCount) {
        return database.texts(
                """
                select id from asset where id = any(?) and (last_report_at is null or last_report_at <= (
                    select since from break_asset join break on break.id = break_id
                    where asset_id = asset.id and %s order by break_asset.starts_at desc limit 1))
                order by id""".formatted(breaksThatCount.sql()),
                Stream.concat(Stream.of(assetIds), Stream.of(breaksThatCount.parameters()))
                        .toArray());
    }

    Problem problemInForce(String breakId) {
        return Stored.parse(database.texts("select problem" + IN_FORCE, breakId).get(0), ProblemReader::problem);
    }

    PlanSummary summaryInForce(String breakId) {
        return Stored.read(database.texts("select summary" + IN_FORCE, breakId).get(0), PlanSummary.class);
    }

    void add(BreakPlan plan, Snapshot snapshot) {
        database.update(
                "insert into break_plan (break_id, revision, problem, plan, summary) values (?, ?, ?, ?, ?)",
                plan.breakId(),
                plan.revision(),
                Stored.write(snapshot.problem()),
                Stored.write(plan),
                Stored.write(PlanSummary.of(plan, snapshot.problem())));
        forgetAssets(plan.breakId());
        database.bulk("""
                insert into break_asset (break_id, asset_id, starts_at, since)
                select * from unnest(?::text[], ?::text[], ?::timestamptz[], ?::timestamptz[])""", snapshot.problem().assets(), asset -> new Object[] {
            plan.breakId(),
            asset.id(),
            plan.startsAt(),
            Times.later(plan.startsAt(), snapshot.lastReports().get(asset.id()))
        });
    }

    void markPublished(BreakPlan plan) {
        database.update(
                "update break_plan set published = true where break_id = ? and revision = ?",
                plan.breakId(),
                plan.revision());
    }

    /** The break no longer counts as the last one of its assets. */
    void forgetAssets(String breakId) {
        database.update("delete from break_asset where break_id = ?", breakId);
    }

    private String column(String name, String breakId, @Nullable Integer revision) {
        Where where = new Where().and("break_id = ?", breakId).and("revision = ?", revision);
        return database.first(
                        "select " + name + " from break_plan where " + where.sql() + " order by revision desc limit 1",
                        row -> row.getString(1),
                        where.parameters())
                .orElseThrow(() -> missing(breakId, revision));
    }

    private UnknownException missing(String breakId, @Nullable Integer revision) {
        if (database.count("select count(*) from break where id = ?", breakId) == 0) {
            return new UnknownException("break", breakId);
        }
        return new UnknownException("the break " + Names.quote(breakId) + " has no plan"
                + (revision == null ? "; its status says why" : " of revision " + revision));
    }
}
