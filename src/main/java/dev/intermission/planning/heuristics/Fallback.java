package dev.intermission.planning.heuristics;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Has a unit whose wish does not fit choose again: without what is used up, and at dearer prices each time. */
public final class Fallback {
    private static final int MOST_CHOICES = 8;
    private static final int WIDTH = 32;

    /** After this many units in a row have found no room at any price, the rest get one try each. */
    private static final int MOST_REFUSALS = 20;

    private static final double FIRST_SURCHARGE = 0.1;

    /** What a plan in the making has left for one unit. */
    public interface Room {
        int stock(int part);

        /** Takes all that a pattern needs, or nothing. The stock covers it. */
        boolean take(Pattern pattern);

        /** Whether an earlier try has shown that a job does not fit even alone. */
        boolean isHopeless(Job job);
    }

    private final Prices prices;
    private final Pricer pricer;
    private int refusals;

    public Fallback(Prices prices, Effort effort) {
        this.prices = prices;
        pricer = new Pricer(effort);
    }

    /** The pattern that was taken, if any was. It makes none of the {@code banned} picks. */
    public Optional<Pattern> place(Unit unit, Pattern wish, Set<Integer> banned, Room room) {
        Set<Integer> bans = new HashSet<>(banned);
        double surcharge = 0;
        Pattern pattern = wish;
        for (int choice = 1; pattern != null; choice++) {
            if (!banExcessParts(pattern, bans, room)) {
                if (room.take(pattern)) {
                    refusals = pattern.jobs.length > 0 ? 0 : refusals + (choice > 1 ? 1 : 0);
                    return Optional.of(pattern);
                }
                surcharge = Math.max(FIRST_SURCHARGE, 2.5 * surcharge);
            }
            if (choice == MOST_CHOICES || refusals > MOST_REFUSALS) {
                break;
            }
            pattern =
                    pricer.quote(unit, whatIsLeft(bans, room, surcharge), WIDTH).pattern();
        }
        refusals++;
        return Optional.empty();
    }

    /** Bans each pick for which too few parts would be left. Returns whether there was one. */
    private static boolean banExcessParts(Pattern pattern, Set<Integer> bans, Room room) {
        Map<Integer, Integer> taken = new HashMap<>();
        boolean any = false;
        for (int i = 0; i < pattern.jobs.length; i++) {
            Job job = pattern.jobs[i];
            if (job.part() != Job.NO_PART
                    && taken.merge(job.part(), job.quantity(), Integer::sum) > room.stock(job.part())) {
                bans.add(pattern.picks[i]);
                any = true;
            }
        }
        return any;
    }

    private PricingObjective whatIsLeft(Set<Integer> bans, Room room, double surcharge) {
        ToDoubleFunction<Job> jobs =
                job -> (job.part() != Job.NO_PART && room.stock(job.part()) < job.quantity()) || room.isHopeless(job)
                        ? Workforce.CANNOT
                        : (prices.of(job) + prices.ofBay(job)) * (1 + surcharge);
        return prices.objective().with(jobs, unit -> bans);
    }
}
