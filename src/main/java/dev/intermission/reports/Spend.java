package dev.intermission.reports;

import dev.intermission.store.Database;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;

/** What maintenance has cost, beside what was planned. */
@Singleton
public final class Spend {
    static final List<ReportQuery.Grouping> GROUPINGS = List.of(ReportQuery.Grouping.values());

    /** An asset's set-up and a person's call-out count once in a break, with the first of their tasks that is done. */
    private static final String QUERY = """
            with dated as not materialized (
                select *, coalesce(completed_at, ends_at) as at from task
                where coalesce(completed_at, ends_at) >= :start and coalesce(completed_at, ends_at) < :end),
            done as not materialized (select * from dated where status = 'completed'),
            overhead as (
                (select distinct on (break_id, asset_id) at, asset_id, setup as amount
                 from done where setup > 0 order by break_id, asset_id, at)
                union all
                (select distinct on (break_id, paid.crew, paid.member) at, asset_id, amount
                 from done, json_to_recordset(cast(call_outs as json)) as paid (crew text, member int, amount float8)
                 where call_outs is not null order by break_id, paid.crew, paid.member, at, id)),
            line (at, asset_id, component, tasks, reported, planned, actual, repairs, unplanned, to_do) as (
                select at, asset_id, component, 1, cast(actual_cost is not null as int), cost, coalesce(actual_cost, cost), 0, 0, 0 from done
                union all select at, asset_id, null, 0, 0, amount, amount, 0, 0, 0 from overhead
                union all select occurred_at, asset_id, component, 0, 0, 0, 0, 1, coalesce(actual_cost, listed_cost), 0
                    from repair_cost where occurred_at >= :start and occurred_at < :end
                union all select at, asset_id, component, 0, 0, 0, 0, 0, 0, cost from dated where status in ('planned', 'started'))
            select %s, sum(tasks) as tasks, sum(reported) as reported, sum(planned) as planned, sum(actual) as actual,
                sum(repairs) as repairs, sum(unplanned) as unplanned, sum(to_do) as to_do
            from (select at, asset_id, %s as component, tasks, reported, planned, actual, repairs, unplanned, to_do
                  from line join asset on asset.id = asset_id) line
            join asset on asset.id = asset_id where <where> group by 1, 2, 3, 4, 5""";

    /**
     * The spend on one subject.
     *
     * @param tasks that were done; {@code reported} of them came with their actual cost
     * @param planned what the plans put on that work
     * @param actual the same with each reported cost in place of the planned one
     * @param unplanned the cost of the {@code repairs} that no plan asked for
     * @param total actual and unplanned
     * @param toDo the planned cost of the tasks that are still open
     */
    public record SpendRow(
            Subject of,
            long tasks,
            long reported,
            double planned,
            double actual,
            long repairs,
            double unplanned,
            double total,
            double toDo) {
        static SpendRow none(Subject of) {
            return new SpendRow(of, 0, 0, 0, 0, 0, 0, 0, 0);
        }

        SpendRow plus(SpendRow other) {
            return new SpendRow(
                    of,
                    tasks + other.tasks,
                    reported + other.reported,
                    cents(planned + other.planned),
                    cents(actual + other.actual),
                    repairs + other.repairs,
                    cents(unplanned + other.unplanned),
                    cents(total + other.total),
                    cents(toDo + other.toDo));
        }
    }

    private final Database database;
    private final Timespans timespans;

    Spend(Database database, Timespans timespans) {
        this.database = database;
        this.timespans = timespans;
    }

    /** Months in their order, and all else the dearest first. */
    public Report<SpendRow> of(ReportQuery query) {
        Timespan span = timespans.past(query);
        ReportQuery.Grouping by = query.grouping(GROUPINGS);
        List<SpendRow> rows = rows(query.onAssets("component"), by, span);
        return span.report(
                rows.stream().reduce(SpendRow.none(Subject.ALL), SpendRow::plus),
                by == ReportQuery.Grouping.MONTH
                        ? span.everyMonth(rows, row -> row.of().month(), month -> SpendRow.none(Subject.ofMonth(month)))
                        : rows.stream()
                                .sorted(Comparator.comparingDouble((SpendRow row) -> -row.total())
                                        .thenComparing(SpendRow::of, Subject.BY_NAME))
                                .toList());
    }

    List<SpendRow> rows(Where where, ReportQuery.Grouping by, Timespan span) {
        return span.bind(database.sql(QUERY.formatted(Subject.columns(by, Timespan.MONTH), Components.NAME)))
                .where(where)
                .list(row -> {
                    double actual = cents(row.getDouble("actual"));
                    double unplanned = cents(row.getDouble("unplanned"));
                    return new SpendRow(
                            Subject.read(row),
                            row.getLong("tasks"),
                            row.getLong("reported"),
                            cents(row.getDouble("planned")),
                            actual,
                            row.getLong("repairs"),
                            unplanned,
                            cents(actual + unplanned),
                            cents(row.getDouble("to_do")));
                });
    }

    static double cents(double amount) {
        return Math.rint(100 * amount) / 100;
    }
}
