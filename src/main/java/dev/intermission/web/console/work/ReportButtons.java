package dev.intermission.web.console.work;

import dev.intermission.store.Verdict;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.Job;
import dev.intermission.work.WorkReport;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.Tasks;
import dev.intermission.work.tasks.WorkLog;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Turns the press of a button into reports on tasks. */
@Singleton
final class ReportButtons {
    private static final String CONFIRMED = "beforeBreak";
    private static final List<String> FIELDS =
            List.of("status", "revision", "partCondition", "actualHours", "actualCost", "note", "back");

    /** The page that asks before work is signed off ahead of its break. It posts the same form again. */
    record Question(Job task, String breakId, Instant breakStartsAt, int tasks, List<Form.Input> fields, String back) {}

    private final Visit visit;
    private final Tasks tasks;
    private final WorkLog log;

    ReportButtons(Visit visit, Tasks tasks, WorkLog log) {
        this.visit = visit;
        this.tasks = tasks;
        this.log = log;
    }

    /** The question, if the form completes open work before its break has begun and that has not been confirmed. */
    Optional<Response> askFirst(List<String> taskIds, Form form) {
        if (form.has(CONFIRMED) || status(form) != WorkReport.Status.COMPLETED) {
            return Optional.empty();
        }
        List<Task> early = tasks.withIds(taskIds).stream()
                .filter(task -> task.status().isOpen() && task.isBeforeBreak(visit.now()))
                .toList();
        return early.stream()
                .findFirst()
                .map(first -> Reply.page(Templates.earlyCompletion(new Question(
                        first.job(),
                        first.breakId(),
                        first.bookedFrom(),
                        early.size(),
                        FIELDS.stream().filter(form::has).map(form::field).toList(),
                        Links.back(form)))));
    }

    /** Returns the word for what was reported. Call it under the lock. */
    String report(List<String> taskIds, Form form) {
        WorkReport.Status status = status(form);
        log.record(
                        tasks.withIds(taskIds).stream()
                                .map(task -> read(task, status, form))
                                .toList(),
                        visit.name())
                .forEach(Verdict::throwIfRefused);
        return Words.label(status);
    }

    static WorkReport.Status status(Form form) {
        return form.supplied("status", field -> field.choice(WorkReport.Status.class));
    }

    private WorkReport read(Task task, WorkReport.Status status, Form form) {
        Instant at = task.nextReportAt(visit.now());
        Binding report = form.bind()
                .put("taskId", task.id())
                .put("status", status)
                .put("occurredAt", at)
                .text("note");
        if (status == WorkReport.Status.COMPLETED) {
            report.text("partCondition").number("actualHours", "actualCost");
        }
        return report.read(fields -> WorkReport.read(fields, at));
    }
}
