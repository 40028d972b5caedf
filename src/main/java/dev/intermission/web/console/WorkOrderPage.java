package dev.intermission.web.console;

import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Verdict;
import dev.intermission.work.Job;
import dev.intermission.work.Papers;
import dev.intermission.work.PartCondition;
import dev.intermission.work.TaskView;
import dev.intermission.work.Tasks;
import dev.intermission.work.WorkLog;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkReport;
import dev.intermission.work.WorkStatus;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** The work on one asset in one break, and the buttons that report on it. */
@Path(Links.HOME)
public class WorkOrderPage {
    private static final int ROWS = 50;

    record View(WorkOrder order, Listing<TaskLine> tasks) {}

    private final Visit visit;
    private final Papers papers;
    private final Tasks tasks;
    private final Register register;
    private final WorkLog log;
    private final Database database;

    WorkOrderPage(Visit visit, Papers papers, Tasks tasks, Register register, WorkLog log, Database database) {
        this.visit = visit;
        this.papers = papers;
        this.tasks = tasks;
        this.register = register;
        this.log = log;
        this.database = database;
    }

    @GET
    @Path("work-order")
    public Response show() {
        WorkOrder order = papers.workOrder(visit.id());
        List<TaskView> all = tasks.list(
                        new Tasks.Filter(order.breakId(), order.assetId(), null, null, null), Page.Range.ALL)
                .items();
        return Reply.page(Templates.workOrder(
                new View(order, visit.listing("tasks", ROWS, TaskLine.of(all, register.parts())))));
    }

    /** Reports on a whole order. A completion cannot be undone, so the order must still be the one that was seen. */
    @POST
    @Path("work-order")
    @RolesAllowed("reporter")
    public Response reportOrder(InputStream body) {
        Form form = visit.form(body);
        return Reply.attempt(
                Links.back(form),
                () -> database.exclusively(() -> {
                    WorkOrder order = papers.workOrder(visit.id());
                    if (!Objects.equals(form.whole("revision"), order.revision())) {
                        throw new ConflictException(
                                "the work order had changed, so nothing was reported; this is how it stands now");
                    }
                    // A replan must keep a task that has started, so starting an order starts its first task alone.
                    List<String> open = order.tasks().stream()
                            .filter(job -> job.status() != null && job.status().isOpen())
                            .sorted(Comparator.comparing(Job::startsAt))
                            .limit(
                                    form.value("status").equals(Names.of(WorkReport.Status.STARTED))
                                            ? 1
                                            : Long.MAX_VALUE)
                            .map(Job::taskId)
                            .toList();
                    return report(open, form) + " " + Words.counted(open.size(), "task") + " on " + order.assetId()
                            + ".";
                }));
    }

    @POST
    @Path("task")
    @RolesAllowed("reporter")
    public Response reportTask(InputStream body) {
        Form form = visit.form(body);
        return Reply.attempt(
                Links.back(form),
                () -> database.exclusively(() -> {
                    TaskView task = tasks.get(visit.id());
                    if (task.status() == WorkStatus.CANCELLED) {
                        throw new ConflictException("the task has been cancelled meanwhile, so nothing was reported");
                    }
                    return report(List.of(task.taskId()), form) + ": " + task.action() + " " + task.component() + " on "
                            + task.assetId() + ".";
                }));
    }

    /** Returns the word for what was reported. */
    private String report(List<String> taskIds, Form form) {
        WorkReport.Status status = form.supplied("status", field -> field.choice(WorkReport.Status.class));
        PartCondition condition =
                status == WorkReport.Status.COMPLETED ? form.choice("partCondition", PartCondition.class) : null;
        Instant now = visit.now();
        log.record(
                        taskIds.stream()
                                .map(id -> new WorkReport(id, status, now, condition))
                                .toList(),
                        visit.name())
                .forEach(Verdict::throwIfRefused);
        return Words.label(status);
    }
}
