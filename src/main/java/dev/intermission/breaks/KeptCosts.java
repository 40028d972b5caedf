package dev.intermission.breaks;

import dev.intermission.model.Action;
import dev.intermission.model.Limit;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import dev.intermission.work.Job;
import dev.intermission.work.booking.ProblemIndex;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Charges;
import dev.intermission.work.tasks.Task;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Work that has begun keeps the cost that it had. A problem has one price for each thing, so the planner prices that work
 * afresh. The difference is the same in every plan: it is added to the budget before the solve, and taken off after it.
 */
final class KeptCosts {
    private final Map<AssetComponent, Double> taskCosts = new HashMap<>();
    private final Map<String, Double> riseByAsset = new HashMap<>();
    private final Plan.Costs rise;

    KeptCosts(Problem problem, List<Task> started) {
        ProblemIndex index = new ProblemIndex(problem);
        Map<String, Double> setups = new HashMap<>();
        Map<Member, Double> callOuts = new HashMap<>();
        double actions = 0;
        double parts = 0;
        double labour = 0;
        for (Task task : started) {
            Job job = task.job();
            Action action = index.findAction(job.assetId(), job.component(), job.action())
                    .orElseThrow();
            Charges today = index.charges(job.assetId(), action, job.people());
            Charges kept = task.charges() == null ? guessed(job, today) : task.charges();
            actions += today.action() - kept.action();
            parts += today.part() - kept.part();
            labour += today.labour() - kept.labour();
            setups.putIfAbsent(job.assetId(), today.setup() - kept.setup());
            for (int place = 0; place < job.people().size(); place++) {
                callOuts.putIfAbsent(job.people().get(place), today.callOutOf(place) - kept.callOutOf(place));
            }
            taskCosts.put(task.subject(), job.cost());
            riseByAsset.merge(job.assetId(), today.ofTask() - kept.ofTask(), Double::sum);
        }
        setups.forEach((asset, setup) -> riseByAsset.merge(asset, setup, Double::sum));
        rise = new Plan.Costs(actions, parts, labour, sum(callOuts.values()), sum(setups.values()), 0);
    }

    /** Where only a task's total is on record, a change is put down to its part, or else to labour. */
    private static Charges guessed(Job job, Charges today) {
        double change = Tolerance.tidy(today.ofTask() - job.cost());
        double onPart = job.part() == null ? 0 : change;
        return new Charges(
                today.action(),
                today.part() - onPart,
                today.labour() - (change - onPart),
                today.setup(),
                today.callOut(),
                today.helpers());
    }

    /** How much dearer the begun work is at today's prices; below 0 if it is cheaper. */
    double rise() {
        return rise.total();
    }

    Plan applyTo(Plan plan) {
        if (rise.equals(new Plan.Costs(0, 0, 0, 0, 0, 0))
                && riseByAsset.values().stream().allMatch(amount -> amount == 0)) {
            return plan;
        }
        Plan.Costs costs = plan.costs();
        boolean valueIsCost = plan.objective().isCost();
        // Later costs may be below 0, and so may a total that holds them.
        double value = valueIsCost ? Tolerance.tidy(plan.value() - rise()) : plan.value();
        double bound = valueIsCost ? Tolerance.tidy(plan.bound() - rise()) : plan.bound();
        return new Plan(
                plan.status(),
                plan.objective(),
                plan.keepServiceable(),
                value,
                bound,
                Plan.gap(value, bound),
                plan.serviceableWeight(),
                plan.serviceableWeightBound(),
                plan.readyWeight(),
                plan.readyWeightBound(),
                less(plan.cost(), rise()),
                new Plan.Costs(
                        less(costs.actions(), rise.actions()),
                        less(costs.parts(), rise.parts()),
                        less(costs.labour(), rise.labour()),
                        less(costs.callOut(), rise.callOut()),
                        less(costs.setup(), rise.setup()),
                        costs.extension()),
                plan.solveSeconds(),
                plan.assets().stream().map(this::applyTo).toList(),
                plan.tasks().stream().map(this::applyTo).toList(),
                plan.limits().stream().map(this::applyTo).toList(),
                plan.expectedCosts(),
                plan.nearlyWorthDoing(),
                plan.unpinned() == null ? null : applyTo(plan.unpinned(), valueIsCost));
    }

    private Plan.Figures applyTo(Plan.Figures other, boolean valueIsCost) {
        return new Plan.Figures(
                other.serviceableWeight(),
                other.readyWeight(),
                valueIsCost ? Tolerance.tidy(other.value() - rise()) : other.value(),
                less(other.cost(), rise()),
                other.tasks());
    }

    private Plan.Outcome applyTo(Plan.Outcome asset) {
        return new Plan.Outcome(
                asset.id(),
                asset.reliabilityBefore(),
                asset.reliability(),
                asset.minReliability(),
                asset.serviceable(),
                asset.meetsTarget(),
                less(asset.cost(), riseByAsset.getOrDefault(asset.id(), 0.0)),
                asset.shortfall());
    }

    private Plan.Task applyTo(Plan.Task task) {
        return new Plan.Task(
                task.asset(),
                task.component(),
                task.action(),
                task.part(),
                task.crew(),
                task.member(),
                task.start(),
                task.end(),
                taskCosts.getOrDefault(new AssetComponent(task.asset(), task.component()), task.cost()),
                task.reliabilityLostIfDropped(),
                task.savings(),
                task.helpers(),
                task.bay(),
                task.bayNumber(),
                task.partQuantity(),
                task.after(),
                task.note(),
                task.doubt());
    }

    private Limit applyTo(Limit limit) {
        return limit.kind() != Limit.Kind.BUDGET
                ? limit
                : new Limit(
                        limit.kind(),
                        limit.id(),
                        less(limit.used(), rise()),
                        less(limit.available(), rise()),
                        limit.binding(),
                        limit.marginalValue(),
                        limit.marginalReadyWeight());
    }

    private static double less(double amount, double part) {
        return Math.max(0, Tolerance.tidy(amount - part));
    }

    private static double sum(Collection<Double> amounts) {
        return amounts.stream().mapToDouble(amount -> amount).sum();
    }
}
