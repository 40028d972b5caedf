package dev.intermission.planning.explain;

import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.Expectation;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Under the least total cost, the work left out that comes nearest to paying for itself. */
public final class Candidates {
    private static final int MOST = 10;

    /** Work that would save less than this share of its cost is not near enough to name. */
    private static final double LEAST_RETURN = 0.5;

    private Candidates() {}

    /** The best return first. Assets that there is no time to look at are passed over. */
    public static List<Plan.Candidate> of(Instance instance, PlanChecker.Audit audit, Effort effort) {
        LookAhead lookAhead = instance.catalogue.lookAhead();
        if (lookAhead == null) {
            return List.of();
        }
        Map<String, List<Plan.Task>> tasks = audit.tasks().stream().collect(Collectors.groupingBy(Plan.Task::asset));
        return instance.units.parallelStream()
                .filter(unit -> !effort.isOver())
                .flatMap(unit -> on(
                        unit.menu,
                        new PlannedWork(instance, unit.menu.asset, tasks),
                        audit.assets().get(unit.index).reliability(),
                        lookAhead,
                        instance))
                .sorted(Comparator.comparingDouble(Candidates::returnOn).reversed())
                .limit(MOST)
                .toList();
    }

    /** The best action for each component that has no task. */
    private static Stream<Plan.Candidate> on(
            Menu menu, PlannedWork planned, double reliability, LookAhead lookAhead, Instance instance) {
        Expectation expectation =
                new Expectation(menu.asset, menu.model.type(), lookAhead, planned.conditions, planned.actions);
        Map<Integer, Plan.Candidate> best = new TreeMap<>();
        int[] open = IntStream.range(0, menu.components())
                .filter(place -> planned.actions[place] == null)
                .toArray();
        for (int option = 1; open.length > 0; option++) {
            int tried = option;
            open = Arrays.stream(open)
                    .filter(place -> tried < menu.options(place))
                    .toArray();
            List<Condition> others = new ArrayList<>(planned.conditions);
            for (int place : open) {
                Action action = menu.job(Menu.pick(place, option)).action();
                others.set(
                        place, Condition.after(planned.states.get(place), action, instance.catalogue.partOf(action)));
            }
            double[] changed = open.length == 0
                    ? new double[0]
                    : menu.model.reliabilityWithEachChanged(planned.conditions, others, menu.asset.missionDuration());
            for (int place : open) {
                Job job = menu.job(Menu.pick(place, option));
                double cost = job.material()
                        + instance.workforce.leastLabourCost(job)
                        + (planned.isEmpty() ? menu.setupCost : 0);
                Plan.Savings savings =
                        expectation.ofChange(place, job.action(), others.get(place), changed[place] - reliability);
                if (cost > 0 && savings.total() >= LEAST_RETURN * cost) {
                    best.merge(
                            place,
                            new Plan.Candidate(
                                    menu.asset.id(),
                                    planned.states.get(place).id(),
                                    job.action().id(),
                                    Tolerance.tidy(cost),
                                    savings),
                            BinaryOperator.maxBy(Comparator.comparingDouble(Candidates::returnOn)));
                }
            }
        }
        return best.values().stream();
    }

    private static double returnOn(Plan.Candidate candidate) {
        return candidate.savings().total() / candidate.cost();
    }
}
