package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakStatus;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.breaks.Schedule;
import dev.intermission.breaks.Schedules;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Tab;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The breaks, latest first, and the schedules that make them. */
@Path(Links.HOME)
public class BreaksPage {
    private static final int ROWS = 25;
    private static final Page.Range FIRST = new Page.Range(0, 1);

    record View(List<Tab> tabs, Listing<Row> breaks, Listing<Schedule> schedules) {
        public String times(Schedule schedule) {
            return WeeklyTimes.inWords(schedule);
        }
    }

    record Row(BreakView subject, @Nullable PlanSummary plan) {}

    private final Visit visit;
    private final Database database;
    private final Breaks breaks;
    private final PlanArchive archive;
    private final Schedules schedules;

    BreaksPage(Visit visit, Database database, Breaks breaks, PlanArchive archive, Schedules schedules) {
        this.visit = visit;
        this.database = database;
        this.breaks = breaks;
        this.archive = archive;
        this.schedules = schedules;
    }

    @GET
    @Path("breaks")
    public Response show() {
        BreakStatus chosen = visit.query().choice("status", BreakStatus.class);
        List<Tab> tabs = new ArrayList<>(List.of(tab(null, chosen)));
        // One transaction for all the counts.
        database.run(() -> Stream.of(BreakStatus.values())
                .map(status -> tab(status, chosen))
                .filter(tab -> tab.count() > 0 || tab.current())
                .forEach(tabs::add));
        Listing<BreakView> listed = visit.listing("page", ROWS, range -> list(chosen, range));
        Map<String, PlanSummary> plans = archive.latestSummaries(
                listed.items().stream().map(BreakView::id).toList());
        return Reply.page(Templates.breaks(new View(
                tabs,
                listed.map(subject -> new Row(subject, plans.get(subject.id()))),
                visit.listing(
                        "schedules",
                        ROWS,
                        visit.found(schedules.list(Page.Range.ALL).items(), Schedule::id)))));
    }

    private Tab tab(@Nullable BreakStatus status, @Nullable BreakStatus chosen) {
        return new Tab(
                status == null ? "All" : Words.label(status),
                new Form().set("status", status).set("search", visit.search()).link(Links.HOME + "/breaks"),
                list(status, FIRST).total(),
                status == chosen);
    }

    private Page<BreakView> list(@Nullable BreakStatus status, Page.Range range) {
        return breaks.search(visit.search(), status, range);
    }
}
