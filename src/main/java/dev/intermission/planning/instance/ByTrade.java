package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Labour where the teams are many, as when everyone has a rate and hours of their own. People of one grade with the
 * same skills share a pool, and each source is a <em>trade</em>: one skill at one grade. The master problem then has a
 * few dozen rows for any number of people, and a task has as few sources to choose from as there are grades.
 */
final class ByTrade implements Labour {
    /** Past this, each grade is one pool that has all its people's skills. That is a weaker relaxation, but a small one. */
    private static final int MOST_POOLS = 300;

    private record Trade(int grade, int skill) {}

    private final Workforce workforce;
    private final int[] poolOf;
    private final List<Workforce.Ability> poolAbilities;
    private final double[] wages;
    private final List<Trade> trades;
    private final int[][] poolsOf;

    ByTrade(Workforce workforce) {
        this.workforce = workforce;
        List<Workforce.Ability> abilities = IntStream.range(0, workforce.teams())
                .mapToObj(workforce::ability)
                .toList();
        List<Workforce.Ability> pooled =
                Set.copyOf(abilities).size() > MOST_POOLS ? widenedToGrade(abilities) : abilities;
        Map<Workforce.Ability, Integer> pools = new LinkedHashMap<>();
        poolOf = pooled.stream()
                .mapToInt(ability -> pools.computeIfAbsent(ability, unused -> pools.size()))
                .toArray();
        poolAbilities = List.copyOf(pools.keySet());
        wages = new double[pools.size()];
        Arrays.fill(wages, Double.POSITIVE_INFINITY);
        for (int team = 0; team < poolOf.length; team++) {
            wages[poolOf[team]] =
                    Math.min(wages[poolOf[team]], workforce.team(team).hourlyRate());
        }
        Map<Trade, List<Integer>> feeding = new LinkedHashMap<>();
        pools.forEach((ability, pool) -> ability.skills().stream()
                .forEach(
                        skill -> feeding.computeIfAbsent(new Trade(ability.grade(), skill), unused -> new ArrayList<>())
                                .add(pool)));
        trades = List.copyOf(feeding.keySet());
        poolsOf = feeding.values().stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    private static List<Workforce.Ability> widenedToGrade(List<Workforce.Ability> abilities) {
        Map<Integer, BitSet> skills = new HashMap<>();
        abilities.forEach(ability ->
                skills.computeIfAbsent(ability.grade(), unused -> new BitSet()).or(ability.skills()));
        return abilities.stream()
                .map(ability -> new Workforce.Ability(ability.grade(), requireNonNull(skills.get(ability.grade()))))
                .toList();
    }

    @Override
    public int pools() {
        return wages.length;
    }

    @Override
    public int poolOf(int team) {
        return poolOf[team];
    }

    @Override
    public double poolWage(int pool) {
        return wages[pool];
    }

    @Override
    public double poolHours(int kind, int pool) {
        Workforce.Ability ability = poolAbilities.get(pool);
        return ability.skills().get(workforce.skill(kind))
                ? workforce.hoursAtGrade(kind, ability.grade())
                : Workforce.CANNOT;
    }

    @Override
    public int sources() {
        return trades.size();
    }

    @Override
    public int[] poolsOf(int source) {
        return poolsOf[source];
    }

    @Override
    public double hours(int kind, int source) {
        Trade trade = trades.get(source);
        return trade.skill() == workforce.skill(kind) ? workforce.hoursAtGrade(kind, trade.grade()) : Workforce.CANNOT;
    }

    @Override
    public boolean isAggregated() {
        return true;
    }
}
