package dev.intermission.web.console.reports;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.model.AssetType;
import dev.intermission.reports.ReportKind;
import dev.intermission.reports.ReportQuery;
import dev.intermission.reports.ReportTable;
import dev.intermission.reports.ReportTables;
import dev.intermission.web.access.Redirects;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The list of reports, and each that is a table of the fleet. */
@Path(Links.HOME)
public class ReportsPage {
    private static final int ROWS = 50;

    /** A report, and what it answers. */
    record Entry(String slug, String title, String about) {}

    static final List<Entry> ENTRIES = List.of(
            new Entry(
                    "due",
                    "Due",
                    "The services and replacements of the next weeks, and the workshop time that they take."),
            new Entry(
                    "spend",
                    "Spend",
                    "What finished work has cost, beside what was planned for it. A task with no reported cost counts as planned."),
            new Entry(
                    "availability",
                    "Availability",
                    "How long assets were down with a failure or a grounding defect, and the missions that were lost."),
            new Entry("worst", "The worst", "The assets and components with the most breakdowns, time down or cost."),
            new Entry(
                    "parts-to-buy",
                    "Parts to buy",
                    "What planned and coming work needs, beyond the shelf and the open orders."),
            new Entry(
                    "services-on-time",
                    "Services on time",
                    "How many services were done within their limits of use and time."),
            new Entry(
                    "forecast",
                    "Forecast",
                    "The spend, hours and parts of the coming breaks, with the failures that can be expected."),
            new Entry(
                    "service-record",
                    "Service record",
                    "All that was found on one asset and done to it, to print for an inspector."));

    record Index(List<Entry> entries) {}

    record Figure(String name, Shown value) {}

    record Heading(String text, boolean number) {}

    /** The filters that a report offers. */
    record Filters(
            Form form,
            boolean ahead,
            List<ReportQuery.Grouping> groupings,
            boolean ranks,
            List<Option> depots,
            List<Option> types) {}

    /** A report's figures. Its sums are left out where they would add unlike things. */
    record Findings(
            String period,
            List<Figure> figures,
            @Nullable BarChart chart,
            List<Heading> headings,
            Listing<List<Shown>> rows,
            List<Shown> sums) {}

    /** The page. It has no findings while a filter is at fault. */
    record View(
            Entry report,
            List<Entry> entries,
            Filters filters,
            String csv,
            @Nullable Findings findings) {}

    private final Visit visit;
    private final ReportTables tables;
    private final Assets assets;
    private final AssetTypes types;

    ReportsPage(Visit visit, ReportTables tables, Assets assets, AssetTypes types) {
        this.visit = visit;
        this.tables = tables;
        this.assets = assets;
        this.types = types;
    }

    @GET
    @Path("reports")
    public Response index() {
        return Reply.page(Templates.index(new Index(ENTRIES)));
    }

    /** A forecast takes a while to run, so it has a page among the studies. */
    @GET
    @Path("reports/forecast")
    public Response forecast() {
        return Redirects.to(Links.HOME + "/forecast").build();
    }

    @GET
    @Path("reports/{report}")
    public Response show(@PathParam("report") String slug) {
        ReportKind kind = ReportKind.of(slug);
        Form form = visit.query();
        String csv = form.link("/api/v1/exports/reports/" + slug);
        ReportTable table = form.attempt(() -> tables.of(kind, ReportQuery.read(form::text)))
                .orElse(null);
        boolean ahead = kind.groupings().isEmpty();
        if (table != null && !ahead) {
            form.set("from", table.from()).set("to", table.to());
        }
        if (!form.has("withinDays")) {
            form.set("withinDays", ReportQuery.USUAL_DAYS);
        }
        Filters filters = new Filters(
                form,
                ahead,
                kind.groupings(),
                kind == ReportKind.WORST,
                Words.options(assets.depots()),
                Words.options(types.all().stream().map(AssetType::id).toList()));
        Entry entry = ENTRIES.stream()
                .filter(each -> each.slug().equals(slug))
                .findFirst()
                .orElseThrow();
        return Reply.page(
                form,
                Templates.report(
                        new View(entry, ENTRIES, filters, csv, table == null ? null : findings(table, ahead))));
    }

    private Findings findings(ReportTable table, boolean ahead) {
        List<ReportTable.Heading> headings = table.headings();
        Function<List<ReportTable.Cell>, List<Shown>> shown = cells -> IntStream.range(0, cells.size())
                .mapToObj(i -> Shown.of(headings.get(i).content(), cells.get(i)))
                .toList();
        List<Shown> sums = shown.apply(table.overall());
        return new Findings(
                Shown.day(table.from()) + " to " + Shown.day(table.to()),
                IntStream.range(0, sums.size())
                        .filter(i -> headings.get(i).headline())
                        .mapToObj(i -> new Figure(headings.get(i).text(), sums.get(i)))
                        .toList(),
                BarChart.of(table.bars()),
                headings.stream()
                        .map(heading -> new Heading(heading.text(), Shown.isNumber(heading.content())))
                        .toList(),
                visit.listing("page", ROWS, table.rows()).map(shown),
                ahead || table.rows().isEmpty() ? List.of() : sums);
    }
}
