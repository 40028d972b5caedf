package dev.intermission.web.console.work;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkReport;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** One task: how it went beside how it was planned, and the forms that correct that. */
@Path(Links.HOME)
public class TaskPage {
    /** {@code movable} is whether a planner can still reassign, move or drop it. */
    record View(TaskLine line, Form form, boolean movable) {}

    private final Visit visit;
    private final Tasks tasks;
    private final Register register;
    private final ReportButtons buttons;
    private final Database database;
    private final Breaks breaks;

    TaskPage(Visit visit, Tasks tasks, Register register, ReportButtons buttons, Database database, Breaks breaks) {
        this.visit = visit;
        this.tasks = tasks;
        this.register = register;
        this.buttons = buttons;
        this.database = database;
        this.breaks = breaks;
    }

    @GET
    @Path("task")
    public Response show() {
        TaskView task = tasks.get(visit.id());
        return page(
                task,
                new Form()
                        .set("actualHours", task.actualHours())
                        .set("actualCost", task.actualCost())
                        .set("note", task.note()));
    }

    @POST
    @Path("task")
    @RolesAllowed("reporter")
    public Response report(InputStream body) {
        Form form = visit.form(body);
        Stream.of("actualHours", "actualCost")
                .filter(form::has)
                .forEach(name -> form.check(name, form.number(name), Field::nonNegative));
        if (form.refused()) {
            return page(tasks.get(visit.id()), form);
        }
        return buttons.askFirst(List.of(visit.id()), form)
                .orElseGet(() -> Reply.attempt(Links.back(form), () -> database.exclusively(() -> record(form))));
    }

    private String record(Form form) {
        TaskView task = tasks.get(visit.id());
        if (task.status() == WorkStatus.CANCELLED && ReportButtons.status(form) != WorkReport.Status.REOPENED) {
            throw new ConflictException("the task has been cancelled meanwhile, so nothing was reported");
        }
        String done = buttons.report(List.of(task.taskId()), form) + ": "
                + Names.quote(Words.job(task.component(), task.action())) + " on "
                + Names.quote(Words.assetName(task.assetId())) + ".";
        return tasks.get(task.taskId()).status() == WorkStatus.CANCELLED
                ? done
                        + " It no longer has a place in its break, so it is cancelled. Replan if the work is still needed."
                : done;
    }

    private Response page(TaskView task, Form form) {
        BreakView subject = breaks.get(task.breakId());
        visit.at(subject);
        return Reply.page(
                form,
                Templates.task(new View(
                        new TaskLine(task, TaskLine.mixedPools(register.parts()).contains(task.part())),
                        form,
                        task.status() == WorkStatus.PLANNED
                                && visit.now().isBefore(subject.endsAt())
                                && visit.may("planner"))));
    }
}
