package dev.intermission.work.booking;

import dev.intermission.model.Action;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Times;
import dev.intermission.work.Job;
import dev.intermission.work.tasks.Progress;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A plan that is to become work.
 *
 * @param autoComplete tasks count as done at their planned end
 * @param taskIds of the plan's tasks, in their order
 * @param lastReports by asset, the time of the latest report that the plan knew of
 */
public record PlannedWork(
        String breakId,
        int revision,
        Instant startsAt,
        boolean autoComplete,
        Problem problem,
        Plan plan,
        List<String> taskIds,
        Map<String, Instant> lastReports) {
    /** Its tasks as they are before anything has happened to them. */
    public List<Task> tasks() {
        ProblemIndex index = new ProblemIndex(problem);
        return IntStream.range(0, taskIds.size())
                .mapToObj(i -> task(taskIds.get(i), plan.tasks().get(i), index))
                .toList();
    }

    /** A mission of the asset that ends after this was flown after the break. */
    public Instant lapsesAfter(String assetId) {
        return Times.later(startsAt, lastReports.get(assetId));
    }

    /** The end of the break, with as much of its extension as the plan uses. */
    public Instant endsAt() {
        return Times.plusHours(
                startsAt,
                plan.tasks().stream()
                        .mapToDouble(Plan.Task::end)
                        .reduce(problem.window().hours(), Math::max));
    }

    private Task task(String id, Plan.Task task, ProblemIndex index) {
        Action action =
                index.findAction(task.asset(), task.component(), task.action()).orElseThrow();
        Job job = new Job(
                id,
                task.asset(),
                task.component(),
                task.action(),
                task.part(),
                task.crew(),
                task.member(),
                Times.plusHours(startsAt, task.start()),
                Times.plusHours(startsAt, task.end()),
                task.cost(),
                null);
        return new Task(
                job,
                breakId,
                task.start(),
                action.ageFactor(),
                index.findPart(task.part()).map(Part::reconditioned).orElse(null),
                index.charges(task.asset(), action, task.crew()),
                startsAt,
                Times.plusHours(startsAt, Math.max(problem.window().hours(), task.end())),
                lapsesAfter(task.asset()),
                autoComplete,
                Progress.NONE);
    }
}
