package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Asset;
import dev.intermission.model.Problem;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.store.Times;
import dev.intermission.store.UnknownException;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every revision of every plan, with the snapshot that it was made from. A null revision means the latest. */
@Singleton
public final class PlanArchive {
    /** A summary from version 0.1.0 does not name the unserviceable assets, so its plan is read with it. */
    private static final String SUMMARY =
            "summary, case when cast(summary as json) -> 'unserviceable' is null then plan end as first_release_plan";

    private final Database database;

    PlanArchive(Database database) {
        this.database = database;
    }

    public BreakPlan plan(String breakId, @Nullable Integer revision) {
        BreakPlan stored = Stored.read(column("plan", breakId, revision), BreakPlan.class);
        return FirstReleasePlans.isOne(stored)
                ? FirstReleasePlans.whole(stored, problem(breakId, stored.revision()))
                : stored;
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
        return database.page(SUMMARY, "break_plan", where, "revision desc", PlanArchive::summary, range);
    }

    /** By break, the latest plan of each that has one. */
    public Map<String, PlanSummary> latestSummaries(Collection<String> breakIds) {
        return database.sql("select distinct on (break_id) break_id, " + SUMMARY
                        + " from break_plan where break_id = any(:ids) order by break_id, revision desc")
                .bind("ids", breakIds)
                .byKey(PlanArchive::summary);
    }

    /** The revision whose tasks were published last. A later one may await approval, and the break may be off. */
    public Optional<Integer> lastPublished(String breakId) {
        return database.sql(
                        "select revision from break_plan where break_id = :id and published order by 1 desc limit 1")
                .bind("id", breakId)
                .first(row -> row.getInt(1));
    }

    /** The plans in force, of breaks that have not ended, that leave an asset unserviceable. The soonest come first. */
    public List<PlanSummary> withUnserviceable(Instant now) {
        return database.sql("""
                select %s from break, lateral (select * from break_plan
                    where break_id = break.id and published order by revision desc limit 1) in_force
                where break.published and ends_at > :now order by starts_at, id""".formatted(SUMMARY)).bind("now", now).list(PlanArchive::summary).stream()
                .filter(summary -> summary.assetsUnserviceable() > 0)
                .toList();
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
        return database.sql("""
                select id from asset where id = any(:ids) and (last_report_at is null or last_report_at <= (
                    select since from break_asset join break on break.id = break_id
                    where asset_id = asset.id and <where> order by break_asset.starts_at desc limit 1))
                order by id""").bind("ids", assetIds).where(breaksThatCount).texts();
    }

    Problem problemInForce(String breakId) {
        return problem(breakId, lastPublished(breakId).orElseThrow());
    }

    PlanSummary summaryInForce(String breakId) {
        return database.sql("select " + SUMMARY + " from break_plan where break_id = :id and revision = :revision")
                .bind("id", breakId)
                .bind("revision", lastPublished(breakId).orElseThrow())
                .list(PlanArchive::summary)
                .get(0);
    }

    void add(BreakPlan plan, Problem problem) {
        database.sql("""
                insert into break_plan (break_id, revision, problem, plan, summary)
                values (:id, :revision, :problem, :plan, :summary)""")
                .bind("id", plan.breakId())
                .bind("revision", plan.revision())
                .bind("problem", Stored.write(problem))
                .bind("plan", Stored.write(plan))
                .bind("summary", Stored.write(PlanSummary.of(plan, problem)))
                .update();
        forgetAssets(plan.breakId());
        Columns<Asset> columns = new Columns<Asset>()
                .text("asset_id", Asset::id)
                .time(
                        "since",
                        asset -> Times.later(plan.startsAt(), plan.lastReports().get(asset.id())));
        database.sql("insert into break_asset (break_id, starts_at, <columns>) select :id, :start, * from <rows>")
                .bind("id", plan.breakId())
                .bind("start", plan.startsAt())
                .update(columns, problem.assets());
    }

    /** Keeps the summary as the last that was published of its revision. */
    void markPublished(PlanSummary summary) {
        database.sql(
                        "update break_plan set published = true, summary = :summary where break_id = :id and revision = :revision")
                .bind("summary", Stored.write(summary))
                .bind("id", summary.breakId())
                .bind("revision", summary.revision())
                .update();
    }

    /** The break no longer counts as the last one of its assets. */
    void forgetAssets(String breakId) {
        database.sql("delete from break_asset where break_id = :id")
                .bind("id", breakId)
                .update();
    }

    private String column(String name, String breakId, @Nullable Integer revision) {
        Where where = new Where().and("break_id = ?", breakId).and("revision = ?", revision);
        return database.sql("select " + name + " from break_plan where <where> order by revision desc limit 1")
                .where(where)
                .first(row -> row.getString(1))
                .orElseThrow(() -> missing(breakId, revision));
    }

    private static PlanSummary summary(ResultSet row) throws SQLException {
        PlanSummary summary = Stored.read(row.getString("summary"), PlanSummary.class);
        String plan = row.getString("first_release_plan");
        return plan == null ? summary : summary.naming(FirstReleasePlans.outcomes(Stored.read(plan, BreakPlan.class)));
    }

    private UnknownException missing(String breakId, @Nullable Integer revision) {
        if (!database.sql("select from break where id = :id")
                .bind("id", breakId)
                .findsAny()) {
            return new UnknownException("break", breakId);
        }
        return new UnknownException("the break " + Names.quote(breakId) + " has no plan"
                + (revision == null ? "; its status says why" : " of revision " + revision));
    }
}
