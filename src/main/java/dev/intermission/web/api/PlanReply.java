package dev.intermission.web.api;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.intermission.breaks.BreakPlan;
import dev.intermission.breaks.Caveats;
import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A break's plan: the plan file's format, with each task's id and times, and how far to trust it. */
public record PlanReply(
        String breakId,
        int revision,
        Instant plannedAt,
        boolean caughtUp,

        @JsonUnwrapped Caveats caveats,
        Plan.Status status,
        Objective objective,
        boolean keepServiceable,
        double value,
        double bound,
        double gap,
        double serviceableWeight,
        double serviceableWeightBound,
        double readyWeight,
        double readyWeightBound,
        double cost,
        Plan.Costs costs,
        double solveSeconds,
        List<Plan.Outcome> assets,
        List<PlannedTask> tasks,
        List<Limit> limits,
        Plan.@Nullable ExpectedCosts expectedCosts,

        @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
        List<Plan.Candidate> nearlyWorthDoing,

        Plan.@Nullable Figures unpinned) {
    /** A task of the plan, with the id that reports on it give. */
    public record PlannedTask(String taskId, @JsonUnwrapped Plan.Task task, Instant startsAt, Instant endsAt) {}

    static PlanReply of(BreakPlan stored) {
        Plan plan = stored.plan();
        List<PlannedTask> tasks = new ArrayList<>();
        for (int i = 0; i < plan.tasks().size(); i++) {
            Plan.Task task = plan.tasks().get(i);
            tasks.add(new PlannedTask(stored.taskIds().get(i), task, stored.at(task.start()), stored.at(task.end())));
        }
        return new PlanReply(
                stored.breakId(),
                stored.revision(),
                stored.plannedAt(),
                stored.caughtUp(),
                stored.caveats(),
                plan.status(),
                plan.objective(),
                plan.keepServiceable(),
                plan.value(),
                plan.bound(),
                plan.gap(),
                plan.serviceableWeight(),
                plan.serviceableWeightBound(),
                plan.readyWeight(),
                plan.readyWeightBound(),
                plan.cost(),
                plan.costs(),
                plan.solveSeconds(),
                plan.assets(),
                tasks,
                plan.limits(),
                plan.expectedCosts(),
                plan.nearlyWorthDoing(),
                plan.unpinned());
    }
}
