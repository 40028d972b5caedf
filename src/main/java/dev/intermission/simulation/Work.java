package dev.intermission.simulation;

import dev.intermission.model.Plan;
import java.util.List;

/** What a strategy does in one break, and what that costs. */
record Work(List<Job> jobs, double cost) {
    static final Work NONE = new Work(List.of(), 0);

    record Job(String asset, String component, String action, double hours) {}

    static Work of(Plan plan) {
        return new Work(
                plan.tasks().stream()
                        .map(task -> new Job(task.asset(), task.component(), task.action(), task.end() - task.start()))
                        .toList(),
                plan.cost());
    }
}
