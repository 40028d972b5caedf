package dev.intermission.planning;

import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.planning.check.BoundCheck;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.StartedWork;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Plans a break. */
public final class Planner {
    private Planner() {}

    /**
     * The best plan found within the search's limits. The problem must have passed {@code ProblemRules}.
     *
     * @throws InvalidInputException where pinned work cannot be done
     */
    public static Plan plan(Problem problem, Search search) {
        return plan(problem, search, Tuning.STANDARD);
    }

    static Plan plan(Problem problem, Search search, Tuning tuning) {
        long start = System.nanoTime();
        Catalogue catalogue = new Catalogue(problem);
        Problem placed = StartedWork.withBaysNamed(problem, catalogue);
        Replan replan = placed.replan();
        if (replan == null || (replan.pinned().isEmpty() && replan.forbidden().isEmpty())) {
            return new Run(placed, catalogue, search, tuning, start).explainedPlan();
        }
        Search first = new Search(
                search.timeLimit().multipliedBy(3).dividedBy(5),
                search.gap(),
                search.listener(),
                search.cancelled(),
                search.stopsWhenSettled());
        Plan plan = new Run(placed, catalogue, first, tuning, start).explainedPlan();
        // The plan is the other search's start, so the choices never seem to gain anything.
        Replan free = replan.withChoices(List.of(), List.of()).withBookings(replan.started(), bookings(plan, replan));
        Plan.Figures unpinned = new Run(
                        placed.withReplan(free), catalogue, search.withListener(progress -> {}), tuning, start)
                .figures();
        return new Plan(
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
                (System.nanoTime() - start) / 1e9,
                plan.assets(),
                plan.tasks(),
                plan.limits(),
                plan.expectedCosts(),
                plan.nearlyWorthDoing(),
                unpinned);
    }

    private static List<Replan.Booking> bookings(Plan plan, Replan replan) {
        Set<List<String>> started = replan.started().stream()
                .map(task -> List.of(task.asset(), task.component()))
                .collect(Collectors.toSet());
        return plan.tasks().stream()
                .filter(task -> !started.contains(List.of(task.asset(), task.component())))
                .map(Replan.Booking::of)
                .toList();
    }

    /** How often in this process a bound has crossed a valid plan, which then went out unproved. It should stay at zero. */
    public static long crossedBounds() {
        return BoundCheck.crossings();
    }
}
