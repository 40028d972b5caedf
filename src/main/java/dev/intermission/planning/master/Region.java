package dev.intermission.planning.master;

import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The part of the search space that one branch of the proof covers: bounds on the people hired and on the extension,
 * and options that are ruled out.
 */
public final class Region {
    private final int[] fewest;
    private final int[] most;
    public final double shortest;
    public final double longest;

    /** The banned picks of each unit that has any. */
    private final Map<Integer, Set<Integer>> bans;

    private Region(int[] fewest, int[] most, double shortest, double longest, Map<Integer, Set<Integer>> bans) {
        this.fewest = fewest;
        this.most = most;
        this.shortest = shortest;
        this.longest = longest;
        this.bans = bans;
    }

    /** All the plans that a goal allows. What costs the goal nothing is taken in full. */
    public static Region whole(Instance instance, Goal goal) {
        boolean moneyCounts = goal.countsMoney();
        Workforce workforce = instance.workforce;
        int tasks = instance.mostDemand;
        int[] most = new int[workforce.teams()];
        int[] fewest = new int[workforce.teams()];
        Arrays.setAll(most, team -> Math.min(workforce.team(team).size(), tasks));
        Arrays.setAll(
                fewest,
                team -> moneyCounts && (workforce.team(team).fixedCost() > 0 || instance.labour.isAggregated())
                        ? 0
                        : most[team]);
        double shortest = moneyCounts && instance.extensionRate > 0 ? 0 : instance.longestExtension;
        Map<Integer, Set<Integer>> bans = new HashMap<>();
        for (Unit unit : instance.units) {
            if (goal.duty() != Goal.Duty.NONE && !unit.neglectful.isEmpty()) {
                bans.put(unit.index, unit.neglectful);
            }
        }
        Region whole = new Region(fewest, most, shortest, instance.longestExtension, bans);
        for (Unit unit : instance.choices.hasPins() ? instance.units : List.<Unit>of()) {
            Set<Integer> unpinning = instance.unpinning(unit);
            whole = unpinning.isEmpty() ? whole : whole.banning(unit, List.copyOf(unpinning));
        }
        return whole;
    }

    public int fewest(int team) {
        return fewest[team];
    }

    public int most(int team) {
        return most[team];
    }

    public Set<Integer> bansOn(Unit unit) {
        return bans.isEmpty() ? Set.of() : bans.getOrDefault(unit.index, Set.of());
    }

    public Region hiring(int team, int atLeast, int atMost) {
        Region narrowed = new Region(fewest.clone(), most.clone(), shortest, longest, bans);
        narrowed.fewest[team] = atLeast;
        narrowed.most[team] = atMost;
        return narrowed;
    }

    public Region extending(double atLeast, double atMost) {
        return new Region(fewest, most, atLeast, atMost, bans);
    }

    public Region banning(Unit unit, List<Integer> picks) {
        Set<Integer> banned = new HashSet<>(bansOn(unit));
        banned.addAll(picks);
        Map<Integer, Set<Integer>> all = new HashMap<>(bans);
        all.put(unit.index, banned);
        return new Region(fewest, most, shortest, longest, all);
    }
}
