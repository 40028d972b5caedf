package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A plan that is to become work.
 *
 * @param taskIds of the plan's tasks, in their order
 * @param autoComplete tasks count as done at their planned end
 */
public record Commitment(
        String breakId,
        int revision,
        Instant startsAt,
        boolean autoComplete,
        Problem problem,
        Plan plan,
        List<String> taskIds) {
    /** Its tasks as they are before anything has happened to them. */
    List<Task> tasks(Map<String, Instant> lastReports) {
        Map<String, AssetType> types = problem.assetTypes().stream().collect(Collectors.toMap(AssetType::id, t -> t));
        Map<String, String> typeOf = problem.assets().stream().collect(Collectors.toMap(Asset::id, Asset::type));
        Map<String, Part> parts = problem.parts().stream().collect(Collectors.toMap(Part::id, part -> part));
        List<Task> tasks = new ArrayList<>();
        for (int i = 0; i < taskIds.size(); i++) {
            Plan.Task task = plan.tasks().get(i);
            Action action = requireNonNull(types.get(typeOf.get(task.asset())))
                    .component(task.component())
                    .flatMap(component -> component.action(task.action()))
                    .orElseThrow();
            Job job = new Job(
                    taskIds.get(i),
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
            tasks.add(new Task(
                    job,
                    breakId,
                    task.start(),
                    action.ageFactor(),
                    task.part() == null
                            ? null
                            : requireNonNull(parts.get(task.part())).reconditioned(),
                    startsAt,
                    Times.plusHours(startsAt, Math.max(problem.window().hours(), task.end())),
                    Times.later(startsAt, lastReports.get(task.asset())),
                    autoComplete,
                    Progress.NONE));
        }
        return tasks;
    }
}
