package dev.intermission.planning.heuristics;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.schedule.Rostered;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The people's time as a greedy plan uses it up. A task goes into the tightest gap of the pool that is cheapest for it. */
final class OpenShifts {
    /** How far to look in a pool for someone who has both the skill and the time. */
    private static final int MOST_LOOKS = 16;

    private record Shift(int id, int team, double room, int[] kinds) {}

    /** The shifts begun, and the teams that still have someone to hire, best value first. */
    private record Pool(TreeSet<Shift> begun, TreeSet<Integer> hirable) {}

    private final Instance instance;
    private final Prices prices;
    private final Effort effort;
    private final List<Pool> pools = new ArrayList<>();
    private final double[] capacities;
    private final double[] premiumPerHour;
    private final int[] hired;
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private int begun;

    OpenShifts(Prices prices, double extension, Effort effort) {
        this.instance = prices.resources.instance;
        this.prices = prices;
        this.effort = effort;
        int teams = instance.workforce.teams();
        hired = new int[teams];
        capacities = new double[teams];
        Arrays.setAll(capacities, team -> instance.capacity(team, extension));
        double[] hourly = new double[teams];
        Arrays.setAll(hourly, team -> prices.hire(team) / Math.max(capacities[team], Tolerance.EPSILON));
        premiumPerHour =
                Arrays.stream(hourly).map(reduced -> Math.max(0, reduced)).toArray();
        for (int pool = 0; pool < instance.labour.pools(); pool++) {
            pools.add(new Pool(
                    new TreeSet<>(Comparator.comparingDouble(Shift::room).thenComparingInt(Shift::id)),
                    new TreeSet<>(Comparator.<Integer>comparingDouble(team -> hourly[team])
                            .thenComparingInt(team -> team))));
        }
        for (int team = 0; team < teams; team++) {
            poolOf(team).hirable().add(team);
        }
    }

    private Pool poolOf(int team) {
        return pools.get(instance.labour.poolOf(team));
    }

    /** Marks the point to which {@link #rollBack} returns. */
    void begin() {
        undo.clear();
    }

    void rollBack() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }

    boolean hasRoomFor(int kind) {
        return cheapestGap(kind) != null;
    }

    /** Returns the wages and any call-out, or infinity where nobody has the time. */
    double book(int kind) {
        Shift before = cheapestGap(kind);
        if (before == null) {
            return Workforce.CANNOT;
        }
        int team = before.team();
        Pool pool = poolOf(team);
        int[] kinds = Arrays.copyOf(before.kinds(), before.kinds().length + 1);
        kinds[kinds.length - 1] = kind;
        Shift after = new Shift(before.id(), team, before.room() - instance.workforce.hours(kind, team), kinds);
        boolean isNew = !pool.begun().remove(before);
        pool.begun().add(after);
        if (isNew) {
            begun++;
            if (++hired[team] == instance.workforce.team(team).size()) {
                pool.hirable().remove(team);
            }
        }
        undo.push(() -> {
            pool.begun().remove(after);
            if (isNew) {
                hired[team]--;
                pool.hirable().add(team);
            } else {
                pool.begun().add(before);
            }
        });
        return instance.workforce.labourCost(kind, team)
                + (isNew ? instance.workforce.team(team).fixedCost() : 0);
    }

    private @Nullable Shift cheapestGap(int kind) {
        effort.spend(100L * pools.size());
        Shift cheapest = null;
        double least = Workforce.CANNOT;
        for (int index = 0; index < pools.size(); index++) {
            double hours = instance.labour.poolHours(kind, index);
            double price = hours == Workforce.CANNOT
                    ? hours
                    : prices.resources.labour.poolPrice(prices.rows, prices.measures.cost(), index, hours);
            Shift gap = price < least ? gapIn(pools.get(index), kind, hours) : null;
            price += gap != null && gap.kinds().length == 0 ? hours * premiumPerHour[gap.team()] : 0;
            if (gap != null && price < least) {
                cheapest = gap;
                least = price;
            }
        }
        return cheapest;
    }

    private @Nullable Shift gapIn(Pool pool, int kind, double hours) {
        int looks = MOST_LOOKS;
        for (Shift shift = pool.begun().ceiling(new Shift(-1, Team.NOBODY, hours, new int[0]));
                shift != null && looks-- > 0;
                shift = pool.begun().higher(shift)) {
            if (instance.workforce.hours(kind, shift.team()) != Workforce.CANNOT) {
                return shift;
            }
        }
        for (int team : pool.hirable()) {
            if (instance.workforce.hours(kind, team) <= capacities[team]) {
                return new Shift(begun, team, capacities[team], new int[0]);
            }
        }
        return null;
    }

    List<Rostered.Shift> worked() {
        return pools.stream()
                .flatMap(pool -> pool.begun().stream())
                .map(shift -> new Rostered.Shift(shift.team(), shift.kinds()))
                .toList();
    }
}
