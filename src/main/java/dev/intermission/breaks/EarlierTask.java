package dev.intermission.breaks;

import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;

/** An open task of another break, which a plan counts as done. */
public record EarlierTask(String taskId, String breakId, AssetComponent subject, String action) {
    static EarlierTask of(Task task) {
        return new EarlierTask(
                task.id(), task.breakId(), task.subject(), task.job().action());
    }
}
