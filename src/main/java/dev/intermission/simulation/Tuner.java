package dev.intermission.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Finds a rival's cheapest setting by coordinate search: it turns one dial at a time, until no turn helps. */
final class Tuner {
    private final Rival rival;
    private final ToDoubleFunction<Policy> cost;
    private final Map<List<Double>, Double> tried = new HashMap<>();

    private Tuner(Rival rival, ToDoubleFunction<Policy> cost) {
        this.rival = rival;
        this.cost = cost;
    }

    /** {@code cost} must give every policy the same luck. */
    static Rival.Entrant best(Rival rival, ToDoubleFunction<Policy> cost) {
        Tuner tuner = new Tuner(rival, cost);
        List<Double> best = rival.dials().stream().map(Rival.Dial::first).toList();
        for (List<Double> before = List.of(); !best.equals(before); ) {
            before = best;
            for (int dial = rival.dials().size() - 1; dial >= 0; dial--) {
                best = tuner.turn(best, dial);
            }
        }
        return rival.set().apply(best);
    }

    private List<Double> turn(List<Double> from, int index) {
        Rival.Dial dial = rival.dials().get(index);
        int at = dial.values().indexOf(from.get(index));
        List<Double> best = from;
        int last = Math.min(dial.values().size() - 1, at + dial.reach());
        for (int i = Math.max(0, at - dial.reach()); i <= last; i++) {
            List<Double> setting = new ArrayList<>(from);
            setting.set(index, dial.values().get(i));
            best = costAt(setting) < costAt(best) ? setting : best;
        }
        return best;
    }

    private double costAt(List<Double> setting) {
        return tried.computeIfAbsent(
                setting, unused -> cost.applyAsDouble(rival.set().apply(setting).policy()));
    }
}
