package dev.intermission.simulation;

import dev.intermission.model.Plan;
import java.util.List;

/** What a strategy does in one break, and what that costs. */
record Work(List<Job> jobs, double cost) {
    record Job(String asset, String component, String action) {}

    static Work of(Plan plan) {
        return new Work(
                plan.tasks().stream()
                        .map(task -> new Job(task.asset(), task.component(), task.action()))
                        .toList(),
                plan.cost());
    }
}
