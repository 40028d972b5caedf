package dev.intermission.planning.branching;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.schedule.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Makes a core's fractional staffing whole. Rounding leaves one team a little over its hours and another a little under;
 * moving and swapping tasks between them mends that in a few steps, where branching would wander among thousands of
 * staffings that are all about as good.
 */
final class Balancer {
    private static final int MOVES_PER_PAIR = 24;
    private static final int MOST_STEPS = 60;
    private static final double ROUNDING = Tolerances.FEASIBILITY;

    /** One task of a kind handed from one team to another, with what it takes of each one's limits. */
    private record Move(int kind, int from, int to, double[] freed, double[] taken, double cost, double premium) {}

    final Selection selection;

    /** What is left of each team's limits: its hours, and then its shift rules, in hours too. */
    private final double[][] room;

    private final double[] nothing;
    private final double overloadPenalty;

    /** For each pair of teams, the moves from the first to the second, best priced first. */
    private final Map<Integer, List<Move>> moves = new TreeMap<>();

    /** Staffs the core's present patterns within so many hours of each team, as far as it can. */
    Balancer(Core core, int[] hires, double[] reserved, Effort effort) {
        Resources resources = core.program.resources;
        Workforce workforce = resources.instance.workforce;
        selection = core.selection();
        room = new double[hires.length][];
        for (int team = 0; team < hires.length; team++) {
            room[team] = resources.labour.claims(team, 0);
            Arrays.fill(room[team], Math.max(0, hires[team] * resources.labour.capacity(team) - reserved[team]));
            for (int kind = 0; kind < workforce.kinds(); kind++) {
                if (selection.staffing[kind][team] > 0) {
                    shift(
                            team,
                            resources.labour.claims(team, workforce.hours(kind, team)),
                            -selection.staffing[kind][team]);
                }
            }
        }
        nothing = new double[resources.size()];
        overloadPenalty = 1e3
                * (1
                        + IntStream.range(0, hires.length)
                                .mapToDouble(team -> workforce.team(team).hourlyRate())
                                .max()
                                .orElse(0));
        core.teamsOf.forEach((kind, teams) -> {
            for (int from : teams) {
                for (int to : teams) {
                    if (from != to && hires[to] > 0 && selection.staffing[kind][from] > 0) {
                        moves.computeIfAbsent(pair(from, to), unused -> new ArrayList<>())
                                .add(new Move(
                                        kind,
                                        from,
                                        to,
                                        resources.labour.claims(from, workforce.hours(kind, from)),
                                        resources.labour.claims(to, workforce.hours(kind, to)),
                                        workforce.labourCost(kind, to) - workforce.labourCost(kind, from),
                                        core.prices.task(kind, to) - core.prices.task(kind, from)));
                    }
                }
            }
        });
        moves.values().forEach(list -> list.sort(Comparator.comparingDouble(Move::premium)));
        effort.spend(200L * core.staffings.size() + 10L * workforce.kinds() * hires.length);
        for (int step = 0; step < MOST_STEPS + 3 * hires.length && improve(); step++) {
            effort.spend(moves.values().stream()
                    .mapToLong(list -> 100L * Math.min(list.size(), MOVES_PER_PAIR))
                    .sum());
        }
    }

    /** The hours by which a team is still over a limit. */
    double overload(int team) {
        double least = Arrays.stream(room[team]).min().orElse(0);
        return least < -ROUNDING ? -least : 0;
    }

    private int pair(int from, int to) {
        return from * room.length + to;
    }

    /** Makes the best move or swap, if any gains. */
    private boolean improve() {
        double best = -ROUNDING;
        List<Move> chosen = List.of();
        for (List<Move> list : moves.values()) {
            int from = list.get(0).from();
            int to = list.get(0).to();
            double before = penalty(from, nothing, nothing) + penalty(to, nothing, nothing);
            List<Move> replies = from < to ? available(moves.getOrDefault(pair(to, from), List.of())) : List.of();
            for (Move move : available(list)) {
                double change = move.cost()
                        - before
                        + penalty(from, move.freed(), nothing)
                        + penalty(to, nothing, move.taken());
                if (change < best) {
                    best = change;
                    chosen = List.of(move);
                }
                for (Move reply : replies) {
                    change = move.cost() + reply.cost() - before;
                    change += change < best
                            ? penalty(from, move.freed(), reply.taken()) + penalty(to, reply.freed(), move.taken())
                            : 0;
                    if (change < best) {
                        best = change;
                        chosen = List.of(move, reply);
                    }
                }
            }
        }
        for (Move move : chosen) {
            selection.staffing[move.kind()][move.from()]--;
            selection.staffing[move.kind()][move.to()]++;
            shift(move.from(), move.freed(), 1);
            shift(move.to(), move.taken(), -1);
        }
        return !chosen.isEmpty();
    }

    private void shift(int team, double[] claims, int times) {
        Arrays.setAll(room[team], limit -> room[team][limit] + times * claims[limit]);
    }

    private List<Move> available(List<Move> all) {
        List<Move> available = new ArrayList<>();
        for (int i = 0; i < all.size() && available.size() < MOVES_PER_PAIR; i++) {
            if (selection.staffing[all.get(i).kind()][all.get(i).from()] > 0) {
                available.add(all.get(i));
            }
        }
        return available;
    }

    private double penalty(int team, double[] freed, double[] taken) {
        double least = 0;
        for (int limit = 0; limit < room[team].length; limit++) {
            double left = room[team][limit] + freed[limit] - taken[limit];
            least = left < least ? left : least;
        }
        return least < -ROUNDING ? -overloadPenalty * least : 0;
    }
}
