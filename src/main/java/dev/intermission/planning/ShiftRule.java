package dev.intermission.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A way to count tasks against a team's people that is sharper than their hours, since a task cannot be split: two
 * five-hour tasks need two eight-hour shifts. Each is a dual-feasible function (Fekete and Schepers): the shares of the
 * tasks in any one shift add up to at most 1.
 *
 * @param pieces a task over 1/(pieces + 1) of a shift counts as 1/pieces; zero for no such rounding
 * @param sliver a task under this share counts for nothing, and one that leaves less than this takes the whole shift
 */
record ShiftRule(int team, int pieces, double sliver) implements Resources.Extra {
    private static final int MOST_PIECES = 8;

    /** The share of a shift that is charged for a task that fills this fraction of one. */
    double share(double fraction) {
        double kept = fraction < sliver ? 0 : fraction > 1 - sliver ? 1 : fraction;
        if (pieces == 0) {
            return kept;
        }
        double scaled = kept * (pieces + 1);
        if (Math.abs(scaled - Math.rint(scaled)) < 1e-7) {
            return Math.rint(scaled) / (pieces + 1);
        }
        return Math.max(0, Math.floor(scaled - 1e-5)) / pieces;
    }

    /** The rule that most exceeds the people hired, given how many tasks there are of each fraction of a shift. */
    static Optional<ShiftRule> mostBroken(int team, Map<Double, Double> tasks, double hired) {
        List<Double> slivers = new ArrayList<>(List.of(0.0));
        tasks.keySet().stream()
                .filter(fraction -> fraction > 0.5 + 1e-6)
                .limit(20)
                .forEach(fraction -> slivers.add(1 - fraction + 1e-7));
        ShiftRule worst = null;
        double most = hired * (1 + 1e-4) + 0.01;
        for (double sliver : slivers) {
            for (int pieces = 0; pieces <= MOST_PIECES; pieces++) {
                ShiftRule rule = new ShiftRule(team, pieces, sliver);
                double needed = 0;
                for (Map.Entry<Double, Double> task : tasks.entrySet()) {
                    needed += rule.share(task.getKey()) * task.getValue();
                }
                if (needed > most) {
                    most = needed;
                    worst = rule;
                }
            }
        }
        return Optional.ofNullable(worst);
    }
}
