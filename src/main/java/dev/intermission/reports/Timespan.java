package dev.intermission.reports;

import dev.intermission.store.Page;
import dev.intermission.store.Sql;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The days that a report covers, by its depot's clock. */
record Timespan(
        LocalDate from,
        LocalDate to,
        ZoneId zone,
        Instant now,
        @Nullable String currency) {
    /** The month of the column {@code at}. The months are bound as instants, so that the database needs to know no time zone. */
    static final String MONTH = "(cast(:months as text[]))[width_bucket(at, cast(:starts as timestamptz[]))]";

    Instant start() {
        return from.atStartOfDay(zone).toInstant();
    }

    Instant end() {
        return to.plusDays(1).atStartOfDay(zone).toInstant();
    }

    /** Like {@code 2026-03}. */
    List<String> months() {
        return eachMonth().map(YearMonth::toString).toList();
    }

    private Stream<YearMonth> eachMonth() {
        return Stream.iterate(
                YearMonth.from(from), month -> !month.isAfter(YearMonth.from(to)), month -> month.plusMonths(1));
    }

    /** Binds {@code now}, {@code start} and {@code end}, and {@code months} with their {@code starts} and {@code ends} inside those. */
    Sql bind(Sql sql) {
        List<Instant> later = eachMonth()
                .skip(1)
                .map(month -> month.atDay(1).atStartOfDay(zone).toInstant())
                .toList();
        return sql.bind("now", now)
                .bind("start", start())
                .bind("end", end())
                .bind("months", months())
                .bind(
                        "starts",
                        Stream.concat(Stream.of(start()), later.stream()).toList())
                .bind("ends", Stream.concat(later.stream(), Stream.of(end())).toList());
    }

    /** In their order, with a row for each that has none. */
    <R> List<R> everyMonth(List<R> rows, Function<R, @Nullable String> month, Function<String, R> empty) {
        return months().stream()
                .map(each -> rows.stream()
                        .filter(row -> each.equals(month.apply(row)))
                        .findFirst()
                        .orElseGet(() -> empty.apply(each)))
                .toList();
    }

    <R> Report<R> report(R overall, List<R> rows) {
        return new Report<>(from, to, currency, overall, Page.Range.ALL.slice(rows));
    }
}
