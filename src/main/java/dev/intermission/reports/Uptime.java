package dev.intermission.reports;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.store.Database;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For how much of their time the assets could work, and how many missions they lost. */
@Singleton
public final class Uptime {
    static final List<ReportQuery.Grouping> GROUPINGS =
            List.of(ReportQuery.Grouping.MONTH, ReportQuery.Grouping.ASSET, ReportQuery.Grouping.TYPE);

    private static final String QUERY = """
            with period as (
                select * from unnest(cast(:months as text[]), cast(:starts as timestamptz[]), cast(:ends as timestamptz[]))
                    as period (month, starts, ends)),
            fleet as materialized (
                select id, name, type_id,
                    least(known_since, (select min(occurred_at) from asset_event where asset_id = asset.id)) as since,
                    case when retired then greatest(known_since, last_report_at) else :now end as until
                from asset where <where>),
            standing as (
                select logbook.id, asset_id, kind, at, until from logbook join fleet on fleet.id = asset_id
                where kind in ('up', 'down', 'aborted') and at >= :start and at < :end
                union all
                select opening.*, until from fleet, lateral (
                    select id, asset_id, kind, at from logbook
                    where asset_id = fleet.id and kind in ('up', 'down', 'aborted') and at < :start
                    order by at desc, id desc limit 1) opening),
            outage as materialized (
                select * from (
                    select asset_id, kind, at, least(lead(at) over (partition by asset_id order by at, id), until, :end) as ended
                    from standing) spell
                where kind != 'up' and ended >= :start),
            line (asset_id, month, kept, down, aborted, missed) as (
                select id, month, least(until, ends) - greatest(since, starts), interval '0', 0, 0
                from fleet join period on since < ends and until > starts and since < until
                union all
                select asset_id, month, interval '0', least(ended, ends) - greatest(at, starts), 0, 0
                from outage join period on at < ends and ended > starts and at < ended
                union all
                select asset_id, %1$s, interval '0', interval '0', 1, 0 from outage where kind = 'aborted' and at >= :start
                union all
                select asset_id, %1$s, interval '0', interval '0', 0, 1 from (
                    select outage.asset_id, ends_at as at from outage, lateral (
                        select ends_at from break_asset join break on break.id = break_id
                        where break_asset.asset_id = outage.asset_id and break_asset.starts_at < ended
                            and break_asset.starts_at >= greatest(outage.at, :start) - (select max(ends_at - starts_at) from break)
                            and ends_at > outage.at and ends_at < ended and published offset 0) passed) departure
                where at >= :start and at < :end)
            select %2$s, extract(epoch from sum(kept)) / 3600 as hours, extract(epoch from sum(down)) / 3600 as hours_down,
                sum(aborted) as aborted, sum(missed) as missed
            from line join fleet asset on asset.id = asset_id group by 1, 2, 3, 4, 5""";

    /**
     * The availability of one subject.
     *
     * @param hours for which its assets were in the fleet
     * @param hoursDown of those, with a failure that stops the asset or with a grounding defect
     * @param availability the share of the hours that were not down; absent where there are none
     * @param aborted missions from which an asset came back down
     * @param missed breaks that ended with an asset still down
     */
    public record UptimeRow(
            Subject of,
            double hours,
            double hoursDown,
            @Nullable Double availability,
            long aborted,
            long missed,
            long lostMissions) {
        static UptimeRow of(Subject of, double hours, double hoursDown, long aborted, long missed) {
            return new UptimeRow(
                    of,
                    hours,
                    hoursDown,
                    hours > 0 ? Double.valueOf(Math.max(0, 1 - hoursDown / hours)) : null,
                    aborted,
                    missed,
                    aborted + missed);
        }

        UptimeRow plus(UptimeRow other) {
            return of(
                    of,
                    hours + other.hours,
                    hoursDown + other.hoursDown,
                    aborted + other.aborted,
                    missed + other.missed);
        }
    }

    private final Database database;
    private final Timespans timespans;

    Uptime(Database database, Timespans timespans) {
        this.database = database;
        this.timespans = timespans;
    }

    /** Months in their order, and all else the least available first. */
    public Report<UptimeRow> of(ReportQuery query) {
        Timespan span = timespans.past(query);
        ReportQuery.Grouping by = query.grouping(GROUPINGS);
        List<UptimeRow> rows = rows(query.onAssets(), by, span);
        return span.report(
                rows.stream().reduce(UptimeRow.of(Subject.ALL, 0, 0, 0, 0), UptimeRow::plus),
                by == ReportQuery.Grouping.MONTH
                        ? span.everyMonth(
                                rows,
                                row -> row.of().month(),
                                month -> UptimeRow.of(Subject.ofMonth(month), 0, 0, 0, 0))
                        : rows.stream()
                                .sorted(Comparator.comparingDouble(
                                                (UptimeRow row) -> requireNonNullElse(row.availability(), 1.0))
                                        .thenComparing(UptimeRow::of, Subject.BY_NAME))
                                .toList());
    }

    List<UptimeRow> rows(Where where, ReportQuery.Grouping by, Timespan span) {
        return span.bind(database.sql(QUERY.formatted(Timespan.MONTH, Subject.columns(by, "month"))))
                .where(where)
                .list(row -> UptimeRow.of(
                        Subject.read(row),
                        row.getDouble("hours"),
                        row.getDouble("hours_down"),
                        row.getLong("aborted"),
                        row.getLong("missed")));
    }
}
