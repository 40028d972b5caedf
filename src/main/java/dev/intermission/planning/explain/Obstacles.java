package dev.intermission.planning.explain;

import dev.intermission.format.Figures;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a piece of work lacks of the people, the stock and the money that a plan leaves over, and what would make that up. */
final class Obstacles {
    private static final int MOST = 12;

    /** The grades of reluctance, each far above any sum of those before it: hours, money, a part, the impossible. */
    private static final double PER_HOUR = 1e-3;

    private static final double DEAREST = 1e3;
    private static final double NO_PART = 1e5;
    private static final double IMPOSSIBLE = 1e7;

    private final Instance instance;
    private final Workforce workforce;
    private final Leftovers leftovers;

    Obstacles(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;
        this.workforce = instance.workforce;
        leftovers = new Leftovers(instance, audit);
    }

    /** A job's cost in typical jobs, far higher where the plan has used up its part, and higher still where it is impossible. */
    double reluctance(Asset asset, Job job) {
        boolean noPart = job.part() != Job.NO_PART && leftovers.stock(asset, job.part()) <= 0;
        return Math.min(
                        DEAREST,
                        (job.material() + (isPossible(job) ? workforce.leastLabourCost(job.kind()) : 0))
                                / instance.typicalCost)
                + PER_HOUR * job.action().hours()
                + (isPossible(job) ? 0 : IMPOSSIBLE)
                + (noPart ? NO_PART : 0);
    }

    private boolean isPossible(Job job) {
        return workforce.leastLabourCost(job.kind()) != Workforce.CANNOT;
    }

    List<Shortfall.Obstacle> to(Pattern work, Menu menu) {
        if (instance.started.isClosed(menu.asset)) {
            return List.of(
                    new Shortfall.Obstacle(Shortfall.Kind.CLOSED, null, "It is closed to new work in this break."));
        }
        Set<Shortfall.Obstacle> obstacles = new LinkedHashSet<>();
        for (int i = 0; i < work.jobs.length; i++) {
            Job job = work.jobs[i];
            if (!isPossible(job)) {
                obstacles.add(nobodyFor(job.action(), menu.componentId(work.picks[i])));
            }
            if (job.part() != Job.NO_PART && work.uses(job.part()) > leftovers.stock(menu.asset, job.part())) {
                obstacles.add(tooFew(job, work.uses(job.part()), leftovers.stock(menu.asset, job.part())));
            }
        }
        List<Job> possible = Arrays.stream(work.jobs).filter(this::isPossible).toList();
        Leftovers.Attempt attempt = leftovers.staff(menu.asset, possible);
        if (!attempt.unplaced().isEmpty()) {
            obstacles.add(new Shortfall.Obstacle(
                    Shortfall.Kind.HOURS,
                    null,
                    "It needs about " + amount(hours(possible)) + " h of work, and nobody who could do "
                            + amount(hours(attempt.unplaced())) + " h of that has the time.",
                    moreHours(attempt.unplaced().stream().map(Job::action).toList())));
        }
        double cost = work.measures.cost() + attempt.cost();
        double spare = leftovers.budget(menu);
        if (!Tolerance.fits(cost, spare)) {
            obstacles.add(new Shortfall.Obstacle(
                    Shortfall.Kind.BUDGET,
                    null,
                    "It needs about " + amount(cost) + ", and " + amount(spare) + " of the budget can be spared.",
                    amount(cost - spare) + " more in the budget"));
        }
        return obstacles.stream().limit(MOST).toList();
    }

    private Shortfall.Obstacle nobodyFor(Action action, String component) {
        String task = action.id() + " on " + component;
        if (action.skill() != null
                && IntStream.range(0, workforce.teams())
                        .noneMatch(team -> workforce.team(team).terms().canDo(action))) {
            return new Shortfall.Obstacle(
                    Shortfall.Kind.SKILL,
                    action.skill(),
                    "Nobody present has the skill " + action.skill() + ", which " + task + " needs.",
                    moreHours(List.of(action)));
        }
        if (workforce.teams() == 0) {
            return new Shortfall.Obstacle(
                    Shortfall.Kind.HOURS, null, "Nobody is free to work in this break.", "someone to do the work");
        }
        return new Shortfall.Obstacle(
                Shortfall.Kind.HOURS,
                component,
                "Nobody has the " + amount(action.hours()) + " h that " + task + " takes.",
                amount(action.hours()) + " " + trade(action) + "hours at a stretch");
    }

    private Shortfall.Obstacle tooFew(Job job, int needed, int spare) {
        String part = job.action().part();
        return new Shortfall.Obstacle(
                Shortfall.Kind.STOCK,
                part,
                "It needs " + needed + " of " + part + "; of the " + instance.stock[job.part()] + " in stock, " + spare
                        + " can be spared.",
                (needed - spare == 1 ? "one more " : needed - spare + " more of ") + part);
    }

    /** Such as "2 more electrician hours". */
    private static String moreHours(List<Action> actions) {
        Map<String, Double> byTrade = actions.stream()
                .collect(
                        Collectors.groupingBy(Obstacles::trade, TreeMap::new, Collectors.summingDouble(Action::hours)));
        return byTrade.entrySet().stream()
                .map(trade -> amount(trade.getValue()) + " more " + trade.getKey()
                        + (trade.getValue() == 1 ? "hour" : "hours"))
                .collect(Collectors.joining(" and "));
    }

    private static String trade(Action action) {
        return action.skill() == null ? "" : action.skill() + " ";
    }

    private static double hours(List<Job> jobs) {
        return jobs.stream().mapToDouble(job -> job.action().hours()).sum();
    }

    private static String amount(double number) {
        return Figures.number(Math.max(0, number));
    }
}
