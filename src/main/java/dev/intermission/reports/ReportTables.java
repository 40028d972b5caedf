package dev.intermission.reports;

import static dev.intermission.reports.ReportTable.Content.ASSET;
import static dev.intermission.reports.ReportTable.Content.COUNT;
import static dev.intermission.reports.ReportTable.Content.DAY;
import static dev.intermission.reports.ReportTable.Content.HOURS;
import static dev.intermission.reports.ReportTable.Content.MONEY;
import static dev.intermission.reports.ReportTable.Content.MONTH;
import static dev.intermission.reports.ReportTable.Content.PART;
import static dev.intermission.reports.ReportTable.Content.SHARE;
import static dev.intermission.reports.ReportTable.Content.TEXT;
import static dev.intermission.reports.ReportTable.Content.USE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Due;
import dev.intermission.format.Names;
import dev.intermission.format.table.CsvWriter;
import dev.intermission.model.Member;
import dev.intermission.reports.ComingWork.DueRow;
import dev.intermission.reports.PartsToBuy.PartRow;
import dev.intermission.reports.Punctuality.PunctualityRow;
import dev.intermission.reports.ReportQuery.Grouping;
import dev.intermission.reports.ReportTable.Bars;
import dev.intermission.reports.ReportTable.Column;
import dev.intermission.reports.Spend.SpendRow;
import dev.intermission.reports.Uptime.UptimeRow;
import dev.intermission.reports.Worst.WorstRow;
import dev.intermission.store.Page;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns and the chart of each report, which its page and its CSV share. */
@Singleton
public final class ReportTables {
    private static final int MOST_RANKED = 10;
    private static final int MOST_MONTHS = 24;
    private static final int MOST_WEEKS = 14;

    private final ComingWork coming;
    private final Spend spend;
    private final Uptime uptime;
    private final Worst worst;
    private final PartsToBuy parts;
    private final Punctuality punctuality;
    private final ServiceRecords records;
    private final Timespans timespans;

    ReportTables(
            ComingWork coming,
            Spend spend,
            Uptime uptime,
            Worst worst,
            PartsToBuy parts,
            Punctuality punctuality,
            ServiceRecords records,
            Timespans timespans) {
        this.coming = coming;
        this.spend = spend;
        this.uptime = uptime;
        this.worst = worst;
        this.parts = parts;
        this.punctuality = punctuality;
        this.records = records;
        this.timespans = timespans;
    }

    public ReportTable of(ReportKind kind, ReportQuery query) {
        return switch (kind) {
            case DUE -> due(query);
            case SPEND -> spend(query);
            case AVAILABILITY -> availability(query);
            case WORST -> worst(query);
            case PARTS_TO_BUY -> partsToBuy(query);
            case SERVICES_ON_TIME -> servicesOnTime(query);
        };
    }

    private ReportTable spend(ReportQuery query) {
        Column<SpendRow> planned = new Column<SpendRow>("Planned", MONEY, SpendRow::planned).headline();
        Column<SpendRow> total = new Column<SpendRow>("Total spent", MONEY, SpendRow::total).headline();
        return grouped(
                spend.of(query),
                query.grouping(Spend.GROUPINGS),
                SpendRow::of,
                "Spend",
                List.of(planned, total),
                List.of(
                        new Column<>("Tasks done", COUNT, SpendRow::tasks),
                        planned,
                        new Column<>("Actual", MONEY, SpendRow::actual),
                        new Column<>("Difference", MONEY, row -> Spend.cents(row.actual() - row.planned())),
                        new Column<SpendRow>("Unplanned repairs", MONEY, SpendRow::unplanned).headline(),
                        total,
                        new Column<SpendRow>("Still to do", MONEY, SpendRow::toDo).headline()));
    }

    private ReportTable availability(ReportQuery query) {
        Column<UptimeRow> down = new Column<UptimeRow>("Time down", HOURS, UptimeRow::hoursDown).headline();
        return grouped(
                uptime.of(query),
                query.grouping(Uptime.GROUPINGS),
                UptimeRow::of,
                "Time down",
                List.of(down),
                List.of(
                        new Column<UptimeRow>("Availability", SHARE, UptimeRow::availability).headline(),
                        down,
                        new Column<>("Cut short", COUNT, UptimeRow::aborted),
                        new Column<>("Not started", COUNT, UptimeRow::missed),
                        new Column<UptimeRow>("Lost missions", COUNT, UptimeRow::lostMissions).headline()));
    }

    private ReportTable worst(ReportQuery query) {
        Grouping by = query.grouping(Worst.GROUPINGS);
        Column<WorstRow> breakdowns = new Column<WorstRow>("Breakdowns", COUNT, WorstRow::breakdowns).headline();
        Column<WorstRow> down = new Column<WorstRow>("Time down", HOURS, WorstRow::hoursDown).headline();
        Column<WorstRow> cost = new Column<WorstRow>("Total spent", MONEY, WorstRow::spend).headline();
        Column<WorstRow> ranked = switch (query.order()) {
            case BREAKDOWNS -> breakdowns;
            case SPEND -> cost;
            case HOURS_DOWN -> by == Grouping.COMPONENT ? cost : down;
        };
        return grouped(
                worst.of(query),
                by,
                WorstRow::of,
                ranked.heading().text(),
                List.of(ranked),
                by == Grouping.COMPONENT
                        ? List.of(breakdowns, cost)
                        : List.of(
                                breakdowns, down, new Column<>("Lost missions", COUNT, WorstRow::lostMissions), cost));
    }

    private ReportTable servicesOnTime(ReportQuery query) {
        Column<PunctualityRow> onTime = new Column<>("On time", COUNT, PunctualityRow::onTime);
        Column<PunctualityRow> late = new Column<PunctualityRow>("Late", COUNT, PunctualityRow::late).headline();
        return grouped(
                punctuality.of(query),
                query.grouping(Punctuality.GROUPINGS),
                PunctualityRow::of,
                "Services",
                List.of(late, onTime),
                List.of(
                        new Column<PunctualityRow>("Services done", COUNT, PunctualityRow::done).headline(),
                        onTime,
                        late,
                        new Column<>("No earlier record", COUNT, row -> row.done() - row.onTime() - row.late()),
                        new Column<PunctualityRow>("Share on time", SHARE, PunctualityRow::shareOnTime).headline()));
    }

    /** The chart has the last months, or the first of any other rows. */
    private static <R> ReportTable grouped(
            Report<R> report,
            Grouping by,
            Function<R, Subject> of,
            String title,
            List<Column<R>> charted,
            List<Column<R>> figures) {
        Column<R> type = new Column<>("Type", TEXT, row -> of.apply(row).type());
        List<Column<R>> subject = switch (by) {
            case MONTH ->
                List.of(new Column<>("Month", MONTH, row -> of.apply(row).month()));
            case ASSET ->
                List.of(
                        new Column<R>("Asset", ASSET, row -> of.apply(row).assetId())
                                .with(row -> of.apply(row).assetName()),
                        type);
            case COMPONENT ->
                List.of(new Column<>("Component or service", TEXT, row -> component(of.apply(row))), type);
            case TYPE -> List.of(type);
        };
        List<R> rows = report.rows().items();
        List<Bars.Group> groups = (by == Grouping.MONTH
                        ? rows.stream().skip(Math.max(0, rows.size() - MOST_MONTHS))
                        : rows.stream().limit(MOST_RANKED))
                .map(row -> new Bars.Group(
                        subject.get(0).heading().content(),
                        by == Grouping.COMPONENT
                                ? new ReportTable.Cell(
                                        component(of.apply(row)) + ", "
                                                + of.apply(row).type(),
                                        null)
                                : subject.get(0).of(row),
                        charted.stream()
                                .map(column ->
                                        ((Number) requireNonNull(column.of(row).value())).doubleValue())
                                .toList()))
                .toList();
        return ReportTable.of(
                report,
                Stream.concat(subject.stream(), figures.stream()).toList(),
                new Bars(
                        title,
                        charted.get(0).heading().content(),
                        charted.stream().map(column -> column.heading().text()).toList(),
                        groups));
    }

    private static @Nullable String component(Subject subject) {
        return subject.component() != null || subject.type() == null ? subject.component() : "set-up and call-out";
    }

    private ReportTable due(ReportQuery query) {
        Report<DueRow> report = coming.of(query);
        ZoneId zone = timespans.ahead(query).zone();
        Function<Due, @Nullable LocalDate> day =
                due -> due.dueAt() == null ? null : LocalDate.ofInstant(due.dueAt(), zone);
        return ReportTable.of(
                report,
                List.of(
                        new Column<DueRow>("Asset", ASSET, ofDue(Due::assetId)).with(ofDue(Due::assetName)),
                        new Column<>("Work", TEXT, ofDue(Due::component)),
                        new Column<>("Due", DAY, ofDue(day::apply)),
                        new Column<>("Standing", TEXT, ReportTables::standing),
                        new Column<DueRow>("Use left", USE, ofDue(Due::useLeft)).with(ofDue(Due::unit)),
                        new Column<>("Part", PART, DueRow::part),
                        new Column<DueRow>("Workshop time", HOURS, DueRow::hours).headline(),
                        new Column<DueRow>("Cost before labour", MONEY, DueRow::cost).headline()),
                weeks(report, day));
    }

    private static <T> Function<DueRow, @Nullable T> ofDue(Function<Due, @Nullable T> field) {
        return row -> row.due() == null ? null : field.apply(row.due());
    }

    private static @Nullable String standing(DueRow row) {
        Due due = row.due();
        return due == null
                ? null
                : Stream.of(
                                due.overdue() ? "overdue" : "",
                                row.planned() ? "planned" : "",
                                due.estimated() && !due.overdue() ? "date estimated" : "",
                                due.assumed() ? "no earlier record" : "",
                                due.doubt() != null ? "reading in doubt" : "")
                        .filter(word -> !word.isEmpty())
                        .collect(Collectors.joining(", "));
    }

    /** What is overdue, or has no date, is this week's work. A long view takes several weeks together. */
    private static Bars weeks(Report<DueRow> report, Function<Due, @Nullable LocalDate> day) {
        long days = Math.max(1, ChronoUnit.DAYS.between(report.from(), report.to()));
        long step = 7 * ((days - 1) / (7 * MOST_WEEKS) + 1);
        double[] hours = new double[(int) ((days - 1) / step + 1)];
        for (DueRow row : report.rows().items()) {
            long ahead = ChronoUnit.DAYS.between(
                    report.from(), requireNonNullElse(day.apply(requireNonNull(row.due())), report.from()));
            hours[(int) Math.min(hours.length - 1, Math.max(0, ahead) / step)] += row.hours();
        }
        return new Bars(
                step == 7 ? "Workshop time in each week" : "Workshop time in each " + step / 7 + " weeks",
                HOURS,
                List.of("Workshop time"),
                IntStream.range(0, hours.length)
                        .mapToObj(i -> new Bars.Group(
                                DAY, new ReportTable.Cell(report.from().plusDays(i * step), null), List.of(hours[i])))
                        .toList());
    }

    private ReportTable partsToBuy(ReportQuery query) {
        return ReportTable.of(
                parts.of(query),
                List.of(
                        new Column<>("Part", PART, PartRow::partId),
                        new Column<>("On the shelf", COUNT, PartRow::stock),
                        new Column<>("On order", COUNT, PartRow::coming),
                        new Column<>("For planned work", COUNT, PartRow::reserved),
                        new Column<>("For coming work", COUNT, PartRow::needed),
                        new Column<PartRow>("To buy", COUNT, PartRow::toBuy).headline(),
                        new Column<PartRow>("Cost", MONEY, PartRow::cost).headline()),
                Bars.NONE);
    }

    /** Days are those of the asset's depot. */
    public byte[] serviceRecord(String assetId, ReportQuery query) {
        ServiceRecords.AssetRecord found = records.of(assetId, query, Page.Range.ALL);
        ZoneId zone = timespans.ahead(query.at(found.asset().depot())).zone();
        CsvWriter csv = new CsvWriter()
                .row(
                        "Asset",
                        "Name",
                        "Day",
                        "Entry",
                        "Component or service",
                        "Action",
                        "Meter",
                        "Unit",
                        "Late",
                        "By",
                        "Part",
                        "Note",
                        "Evidence");
        for (ServiceRecords.RecordEntry entry : found.entries().items()) {
            csv.row(
                    assetId,
                    found.asset().name(),
                    entry.at() == null ? null : LocalDate.ofInstant(entry.at(), zone),
                    Names.of(entry.kind()),
                    entry.component(),
                    entry.action(),
                    entry.meter(),
                    found.asset().unit(),
                    entry.late(),
                    entry.people().stream().map(Member::label).collect(Collectors.joining("; ")),
                    entry.part(),
                    entry.note(),
                    Names.of(entry.evidence()));
        }
        return csv.bytes();
    }
}
