package dev.intermission.reports;

import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many services were done within their limits. */
@Singleton
public final class Punctuality {
    static final List<ReportQuery.Grouping> GROUPINGS = List.of(ReportQuery.Grouping.values());

    /**
     * The services of one subject.
     *
     * @param done also counts those with no earlier record to judge them by
     * @param shareOnTime of those that could be judged; absent where none could
     */
    public record PunctualityRow(
            Subject of,
            long done,
            long onTime,
            long late,
            @Nullable Double shareOnTime) {
        static PunctualityRow of(Subject of, long done, long onTime, long late) {
            return new PunctualityRow(
                    of,
                    done,
                    onTime,
                    late,
                    onTime + late > 0 ? Double.valueOf(onTime / (double) (onTime + late)) : null);
        }

        PunctualityRow plus(PunctualityRow other) {
            return of(of, done + other.done, onTime + other.onTime, late + other.late);
        }
    }

    private final Database database;
    private final Timespans timespans;

    Punctuality(Database database, Timespans timespans) {
        this.database = database;
        this.timespans = timespans;
    }

    /** Months in their order, and all else with the most late services first. */
    public Report<PunctualityRow> of(ReportQuery query) {
        Timespan span = timespans.past(query);
        ReportQuery.Grouping by = query.grouping(GROUPINGS);
        List<PunctualityRow> rows = span.bind(database.sql("""
                select %s, count(*) as done, count(*) filter (where not late) as on_time, count(*) filter (where late) as late
                from logbook join asset on asset.id = asset_id
                where <where> and kind = 'service' and at >= :start and at < :end
                group by 1, 2, 3, 4, 5""".formatted(Subject.columns(by, Timespan.MONTH))))
                .where(query.onAssets("component"))
                .list(row -> PunctualityRow.of(
                        Subject.read(row), row.getLong("done"), row.getLong("on_time"), row.getLong("late")));
        return span.report(
                rows.stream().reduce(PunctualityRow.of(Subject.ALL, 0, 0, 0), PunctualityRow::plus),
                by == ReportQuery.Grouping.MONTH
                        ? span.everyMonth(
                                rows,
                                row -> row.of().month(),
                                month -> PunctualityRow.of(Subject.ofMonth(month), 0, 0, 0))
                        : rows.stream()
                                .sorted(Comparator.comparingLong((PunctualityRow row) -> -row.late())
                                        .thenComparing(PunctualityRow::of, Subject.BY_NAME))
                                .toList());
    }
}
