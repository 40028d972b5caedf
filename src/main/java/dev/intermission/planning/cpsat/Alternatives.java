package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/** The patterns that a unit brings to a neighbourhood: its best at the relaxation's prices, and some at disturbed ones. */
final class Alternatives {
    private static final int BEST = 12;
    private static final int BEST_TAKEN = 3;
    private static final int DISTURBED = 3;
    private static final int WIDTH = 32;

    private final Relaxation root;
    private final Prices prices;
    private final PricingObjective objective;
    private final Pricer pricer;
    private final Map<Unit, List<Pattern>> best = new HashMap<>();

    Alternatives(Relaxation root, Effort effort) {
        this.root = root;
        prices = root.prices();
        objective = prices.objective();
        pricer = new Pricer(effort);
    }

    /** How much more a pattern costs its unit than the best would. */
    double regret(Unit unit, Pattern pattern) {
        return Math.max(0, prices.of(pattern) - root.floors()[unit.index]);
    }

    boolean allows(Unit unit, Pattern pattern) {
        return objective.of(unit, pattern) != Workforce.CANNOT;
    }

    List<Pattern> of(Unit unit, Pattern current, SplittableRandom random) {
        Set<Pattern> patterns = new LinkedHashSet<>(List.of(current, unit.idle));
        List<Pattern> nearBest = best.computeIfAbsent(
                unit,
                unused -> pricer.shortlist(unit, objective, Double.MAX_VALUE, BEST).patterns().stream()
                        .sorted(Comparator.comparingDouble(prices::of))
                        .toList());
        for (int taken = 0; taken < BEST_TAKEN && !nearBest.isEmpty(); taken++) {
            patterns.add(nearBest.get(random.nextInt(1 + random.nextInt(nearBest.size()))));
        }
        for (int draw = 0; draw < DISTURBED; draw++) {
            Optional.ofNullable(pricer.quote(unit, disturbed(unit, current, random), WIDTH)
                            .pattern())
                    .ifPresent(patterns::add);
        }
        if (current.picks.length > 0) {
            patterns.add(unit.changed(
                    current,
                    Menu.pick(Menu.componentOf(current.picks[random.nextInt(current.picks.length)]), Menu.LEAVE)));
        }
        return patterns.stream()
                .filter(pattern -> pattern.equals(current)
                        || (allows(unit, pattern) && prices.resources.instance.hasPartsFor(pattern)))
                .toList();
    }

    /** The relaxation sees neither the gaps in a timetable nor its peaks, so time, and time in a bay, may be far dearer or cheaper. */
    private PricingObjective disturbed(Unit unit, Pattern current, SplittableRandom random) {
        double all = Math.exp(random.nextDouble(-0.7, 1));
        double inBay = random.nextBoolean() ? 1 : random.nextDouble(1, 4);
        double inPlace = random.nextDouble(0.5, 1);
        double hour = random.nextDouble() * prices.resources.goal.scale() / 100;
        IdentityHashMap<Job, Double> jobs = new IdentityHashMap<>();
        unit.forEachJob(job -> jobs.put(
                job,
                (prices.of(job) + prices.ofBay(job) + hour * job.leastHours())
                        * all
                        * random.nextDouble(0.8, 1.25)
                        * (job.action().bay() == null ? 1 : inBay)));
        Arrays.stream(current.jobs).forEach(job -> jobs.merge(job, inPlace, (price, factor) -> price * factor));
        return objective.with(job -> requireNonNull(jobs.get(job)), objective.bans());
    }
}
