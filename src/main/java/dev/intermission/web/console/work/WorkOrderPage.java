package dev.intermission.web.console.work;

import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.Job;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkReport;
import dev.intermission.work.documents.WorkDocuments;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The work on one asset in one break, and the buttons that report on it. */
@Path(Links.HOME)
public class WorkOrderPage {
    private static final int ROWS = 50;

    record View(WorkOrder order, Listing<TaskLine> tasks) {}

    private final Visit visit;
    private final WorkDocuments documents;
    private final Tasks tasks;
    private final Register register;
    private final ReportButtons buttons;
    private final Database database;
    private final Breaks breaks;

    WorkOrderPage(
            Visit visit,
            WorkDocuments documents,
            Tasks tasks,
            Register register,
            ReportButtons buttons,
            Database database,
            Breaks breaks) {
        this.visit = visit;
        this.documents = documents;
        this.tasks = tasks;
        this.register = register;
        this.buttons = buttons;
        this.database = database;
        this.breaks = breaks;
    }

    @GET
    @Path("work-order")
    public Response show() {
        WorkOrder order = documents.workOrder(visit.id());
        visit.at(breaks.get(order.breakId()));
        List<TaskView> all = tasks.list(
                        new Tasks.Filter(order.breakId(), order.assetId(), null, null, null), Page.Range.ALL)
                .items();
        return Reply.page(Templates.workOrder(new View(
                order, visit.listing("tasks", ROWS, visit.found(TaskLine.of(all, register.parts()), TaskLine::text)))));
    }

    /** Reports on a whole order. It must still be the one that was seen, or tasks that nobody has seen would be signed off. */
    @POST
    @Path("work-order")
    @RolesAllowed("reporter")
    public Response reportOrder(InputStream body) {
        Form form = visit.form(body);
        return buttons.askFirst(affected(documents.workOrder(visit.id()), form), form)
                .orElseGet(() -> Reply.attempt(Links.back(form), () -> database.exclusively(() -> report(form))));
    }

    private String report(Form form) {
        WorkOrder order = documents.workOrder(visit.id());
        if (!Objects.equals(form.whole("revision"), order.revision())) {
            throw new ConflictException(
                    "the work order had changed, so nothing was reported; this is how it stands now");
        }
        List<String> open = affected(order, form);
        return buttons.report(open, form) + " " + Words.counted(open.size(), "task") + " on "
                + Names.quote(Words.assetName(order.assetId())) + ".";
    }

    /** A replan must keep a task that has started, so starting an order starts its first task alone. */
    private static List<String> affected(WorkOrder order, Form form) {
        return order.tasks().stream()
                .filter(job -> job.status() != null && job.status().isOpen())
                .sorted(Comparator.comparing(Job::startsAt))
                .limit(ReportButtons.status(form) == WorkReport.Status.STARTED ? 1 : Long.MAX_VALUE)
                .map(Job::taskId)
                .toList();
    }
}
