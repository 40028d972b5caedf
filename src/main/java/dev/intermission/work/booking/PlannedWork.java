package dev.intermission.work.booking;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Bay;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Times;
import dev.intermission.work.Job;
import dev.intermission.work.tasks.BayHold;
import dev.intermission.work.tasks.Progress;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
        Map<List<String>, BayHold> holds = new HashMap<>();
        for (Plan.Task task : plan.tasks()) {
            index.findBay(task.bay())
                    .ifPresent(bay -> holds.merge(
                            List.of(task.asset(), bay.id()),
                            new BayHold(bay.key(), requireNonNull(task.bayNumber()), at(task.start()), at(task.end())),
                            BayHold::through));
        }
        return IntStream.range(0, taskIds.size())
                .mapToObj(i -> task(taskIds.get(i), plan.tasks().get(i), index, holds))
                .toList();
    }

    /** A mission of the asset that ends after this was flown after the break. */
    public Instant flownAfter(Asset asset) {
        return Times.later(lapsesAfter(asset), staysUntil(asset));
    }

    private Instant lapsesAfter(Asset asset) {
        return Times.later(startsAt, lastReports.get(asset.id()));
    }

    private @Nullable Instant staysUntil(Asset asset) {
        BreakWindow window = problem.window();
        return asset.arrives() == 0 && asset.leaves() == null
                ? null
                : at(Math.min(requireNonNullElse(asset.leaves(), window.hours()), window.longestHours()));
    }

    /** The end of the break, with as much of its extension as the plan uses. */
    public Instant endsAt() {
        return Times.plusHours(
                startsAt,
                plan.tasks().stream()
                        .mapToDouble(Plan.Task::end)
                        .reduce(problem.window().hours(), Math::max));
    }

    private Instant at(double hours) {
        return Times.plusHours(startsAt, hours);
    }

    private Task task(String id, Plan.Task task, ProblemIndex index, Map<List<String>, BayHold> holds) {
        Action action =
                index.findAction(task.asset(), task.component(), task.action()).orElseThrow();
        Asset asset = index.findAsset(task.asset()).orElseThrow();
        Job job = new Job(
                id,
                task.asset(),
                task.component(),
                task.action(),
                task.part(),
                task.crew(),
                task.member(),
                at(task.start()),
                at(task.end()),
                task.cost(),
                null,
                null,
                null,
                null,
                task.helpers(),
                index.findBay(task.bay()).map(Bay::kind).orElse(null),
                task.bayNumber(),
                task.partQuantity(),
                task.after(),
                task.note(),
                task.doubt());
        return new Task(
                job,
                breakId,
                task.start(),
                action.ageFactor(),
                index.findPart(task.part()).map(Part::reconditioned).orElse(null),
                index.charges(task.asset(), action, task.people()),
                startsAt,
                at(Math.max(problem.window().hours(), task.end())),
                lapsesAfter(asset),
                autoComplete,
                Progress.NONE,
                task.bay() == null ? null : holds.get(List.of(task.asset(), task.bay())),
                staysUntil(asset),
                action.clearsPrediction());
    }
}
