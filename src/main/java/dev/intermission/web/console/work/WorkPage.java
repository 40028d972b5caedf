package dev.intermission.web.console.work;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Tab;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.Job;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.documents.WorkDocuments;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Work orders by status. */
@Path(Links.HOME)
public class WorkPage {
    private static final int ROWS = 40;
    private static final int MOST_NAMED = 3;

    record View(Form filter, List<String> breaks, List<Tab> tabs, Listing<Row> orders, String exportLink) {
        /** The one break that all the orders shown are of, if there is one. */
        public @Nullable String cardsFor() {
            List<String> shown = orders.items().stream()
                    .map(row -> row.order().breakId())
                    .distinct()
                    .toList();
            return shown.size() == 1 ? shown.get(0) : null;
        }
    }

    record Row(WorkOrder order, List<Job> named, int others, long done) {
        static Row of(WorkOrder order) {
            return new Row(
                    order,
                    order.tasks().stream().limit(MOST_NAMED).toList(),
                    Math.max(0, order.tasks().size() - MOST_NAMED),
                    order.tasks().stream()
                            .filter(job -> job.status() == WorkStatus.COMPLETED)
                            .count());
        }
    }

    private final Visit visit;
    private final WorkDocuments documents;
    private final Breaks breaks;

    WorkPage(Visit visit, WorkDocuments documents, Breaks breaks) {
        this.visit = visit;
        this.documents = documents;
        this.breaks = breaks;
    }

    @GET
    @Path("work")
    public Response show() {
        Form query = visit.query();
        WorkStatus chosen = query.choice("status", WorkStatus.class);
        Map<WorkStatus, Long> counts = documents.countWorkOrders(visit.search(), filter(null));
        List<Tab> tabs = new ArrayList<>(List.of(
                tab(null, counts.values().stream().mapToLong(Long::longValue).sum(), chosen)));
        Stream.of(WorkStatus.values())
                .forEach(status -> tabs.add(tab(status, counts.getOrDefault(status, 0L), chosen)));
        Stream<String> recent =
                breaks.list(new Breaks.Filter(null, null, null, null), new Page.Range(0, ROWS)).items().stream()
                        .filter(subject -> subject.revision() > 0)
                        .map(BreakView::id);
        return Reply.page(Templates.work(new View(
                query,
                Stream.concat(recent, Stream.ofNullable(query.text("breakId")))
                        .distinct()
                        .toList(),
                tabs,
                visit.listing("page", ROWS, range -> documents.searchWorkOrders(visit.search(), filter(chosen), range))
                        .map(Row::of),
                link(new Form(), "/api/v1/exports/work-orders", chosen))));
    }

    private Tab tab(@Nullable WorkStatus status, long count, @Nullable WorkStatus chosen) {
        return new Tab(
                status == null ? "All" : Words.label(status),
                link(new Form().set("search", visit.search()), Links.HOME + "/work", status),
                count,
                status == chosen);
    }

    private WorkDocuments.Filter filter(@Nullable WorkStatus status) {
        return new WorkDocuments.Filter(
                visit.query().text("breakId"), visit.query().text("assetId"), status);
    }

    private String link(Form query, String path, @Nullable WorkStatus status) {
        WorkDocuments.Filter filter = filter(status);
        return query.set("breakId", filter.breakId())
                .set("assetId", filter.subject())
                .set("status", status)
                .link(path);
    }
}
