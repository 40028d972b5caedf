package dev.intermission.reports;

import dev.intermission.store.Database;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The assets and the components that break down most, or cost most. */
@Singleton
public final class Worst {
    static final List<ReportQuery.Grouping> GROUPINGS =
            List.of(ReportQuery.Grouping.ASSET, ReportQuery.Grouping.COMPONENT, ReportQuery.Grouping.TYPE);

    /** An unplanned repair of what had not been reported as broken is the only sign of its breakdown. */
    private static final String BREAKDOWNS = """
            select %s, count(*) as breakdowns
            from logbook entry join asset on asset.id = asset_id
            where <where> and kind in ('failure', 'groundingDefect', 'repair') and at >= :start and at < :end
                and (kind != 'repair' or (event_id like 'unplanned:%%' and not %s and 'repair' = coalesce((
                    select kind from logbook
                    where asset_id = entry.asset_id and component = entry.component and (at, id) < (entry.at, entry.id)
                        and kind in ('failure', 'groundingDefect', 'defect', 'repair')
                    order by at desc, id desc limit 1), 'repair')))
            group by 1, 2, 3, 4, 5""";

    /**
     * How one subject has done.
     *
     * @param breakdowns failures, grounding defects, and unplanned repairs of what had not been reported
     * @param hoursDown with {@code lostMissions}, 0 for a component
     */
    public record WorstRow(Subject of, long breakdowns, double hoursDown, long lostMissions, double spend) {
        WorstRow plus(WorstRow other) {
            return new WorstRow(
                    of,
                    breakdowns + other.breakdowns,
                    hoursDown + other.hoursDown,
                    lostMissions + other.lostMissions,
                    Spend.cents(spend + other.spend));
        }
    }

    private final Database database;
    private final Timespans timespans;
    private final Spend spend;
    private final Uptime uptime;

    Worst(Database database, Timespans timespans, Spend spend, Uptime uptime) {
        this.database = database;
        this.timespans = timespans;
        this.spend = spend;
        this.uptime = uptime;
    }

    /** The worst first. What has had no trouble and no cost is left out. */
    public Report<WorstRow> of(ReportQuery query) {
        Timespan span = timespans.past(query);
        ReportQuery.Grouping by = query.grouping(GROUPINGS);
        boolean ofComponents = by == ReportQuery.Grouping.COMPONENT;
        Where where = ofComponents ? query.onAssets("component") : query.onAssets();
        List<WorstRow> breakdowns = span.bind(
                        database.sql(BREAKDOWNS.formatted(Subject.columns(by, ""), Components.IS_DEFECT)))
                .where(where)
                .list(row -> new WorstRow(Subject.read(row), row.getLong("breakdowns"), 0, 0, 0));
        Stream<WorstRow> costs =
                spend.rows(where, by, span).stream().map(row -> new WorstRow(row.of(), 0, 0, 0, row.total()));
        Stream<WorstRow> outages = ofComponents
                ? Stream.empty()
                : uptime.rows(where, by, span).stream()
                        .map(row -> new WorstRow(row.of(), 0, row.hoursDown(), row.lostMissions(), 0));
        List<WorstRow> rows = Stream.of(breakdowns.stream(), costs, outages)
                .flatMap(Function.identity())
                .filter(row -> !row.equals(new WorstRow(row.of(), 0, 0, 0, 0))
                        && (!ofComponents || row.of().component() != null))
                .collect(Collectors.toMap(WorstRow::of, row -> row, WorstRow::plus))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble((WorstRow row) -> -badness(row, query.order()))
                        .thenComparingDouble(row -> -row.spend())
                        .thenComparing(WorstRow::of, Subject.BY_NAME))
                .toList();
        return span.report(rows.stream().reduce(new WorstRow(Subject.ALL, 0, 0, 0, 0), WorstRow::plus), rows);
    }

    static double badness(WorstRow row, ReportQuery.Ranking order) {
        return switch (order) {
            case BREAKDOWNS -> (double) row.breakdowns();
            case SPEND -> row.spend();
            case HOURS_DOWN -> row.hoursDown();
        };
    }
}
