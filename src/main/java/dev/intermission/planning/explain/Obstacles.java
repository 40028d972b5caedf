package dev.intermission.planning.explain;

import dev.intermission.format.Figures;
import dev.intermission.model.Asset;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.check.PlanChecker;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a piece of work lacks of the people, the stock and the money that a plan leaves over, and what would make that up. */
final class Obstacles {
    private static final int MOST = 12;

    /** The grades of reluctance, each far above any sum of those before it: hours, money, a part, the impossible. */
    private static final double PER_HOUR = 1e-3;

    private static final double DEAREST = 1e3;
    private static final double NO_PART = 1e5;
    private static final double IMPOSSIBLE = 1e7;

    private final Instance instance;

    private final Leftovers leftovers;

    Obstacles(Instance instance, PlanChecker.Audit audit) {
        this.instance = instance;

        leftovers = new Leftovers(instance, audit);
    }

    /** A job's cost in typical jobs, far higher where the plan has used up its part, and higher still where it is impossible. */
    double reluctance(Asset asset, Job job) {
        boolean noPart = job.part() != Job.NO_PART && leftovers.stock(asset, job.part()) < job.quantity();
        boolean possible = !isForbidden(asset, job) && leftovers.time.isPossible(asset, job);
        return Math.min(
                        DEAREST,
                        (job.material() + (possible ? instance.workforce.leastLabourCost(job) : 0))
                                / instance.typicalCost)
                + PER_HOUR * job.action().hours()
                + (possible ? 0 : IMPOSSIBLE)
                + (noPart ? NO_PART : 0);
    }

    private boolean isForbidden(Asset asset, Job job) {
        return instance.choices.rulesOut(asset, componentOf(asset, job), job.action());
    }

    private String componentOf(Asset asset, Job job) {
        return instance.catalogue
                .model(asset)
                .type()
                .components()
                .get(job.component())
                .id();
    }

    List<Shortfall.Obstacle> to(Pattern work, Menu menu) {
        if (instance.started.isClosed(menu.asset)) {
            return List.of(
                    new Shortfall.Obstacle(Shortfall.Kind.CLOSED, null, "It is closed to new work in this break."));
        }
        Set<Shortfall.Obstacle> obstacles = new LinkedHashSet<>();
        SpareTime.Attempt attempt = leftovers.time.staff(
                menu.asset,
                Arrays.stream(work.jobs)
                        .filter(job -> !isForbidden(menu.asset, job))
                        .toList());
        for (Job job : work.jobs) {
            if (isForbidden(menu.asset, job)) {
                String component = componentOf(menu.asset, job);
                obstacles.add(new Shortfall.Obstacle(
                        Shortfall.Kind.FORBIDDEN,
                        component,
                        "A planner has ruled out " + job.action().id() + " on " + component + ".",
                        "allowing that work"));
            }
            if (job.part() != Job.NO_PART && work.uses(job.part()) > leftovers.stock(menu.asset, job.part())) {
                obstacles.add(tooFew(job, work.uses(job.part()), leftovers.stock(menu.asset, job.part())));
            }
        }
        obstacles.addAll(attempt.obstacles());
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

    private Shortfall.Obstacle tooFew(Job job, int needed, int spare) {
        String part = job.action().part();
        return new Shortfall.Obstacle(
                Shortfall.Kind.STOCK,
                part,
                "It needs " + needed + " of " + part + "; of the " + instance.stock[job.part()] + " in stock, " + spare
                        + " can be spared.",
                (needed - spare == 1 ? "one more " : needed - spare + " more of ") + part);
    }

    private static String amount(double number) {
        return Figures.number(Math.max(0, number));
    }
}
