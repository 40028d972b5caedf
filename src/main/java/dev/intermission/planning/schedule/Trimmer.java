package dev.intermission.planning.schedule;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.instance.Unit;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Drops each task that buys nothing. A search that was stopped early, or work that is free, can leave some. */
public final class Trimmer {
    private Trimmer() {}

    public static Pattern[] trim(Instance instance, Pattern[] patterns) {
        Pattern[] trimmed = patterns.clone();
        // The units of one asset are judged together, and so in turn.
        Map<Menu, List<Unit>> byAsset = instance.units.stream().collect(Collectors.groupingBy(unit -> unit.menu));
        byAsset.values().parallelStream().forEach(units -> units.forEach(unit -> trim(instance, unit, trimmed)));
        return trimmed;
    }

    private static void trim(Instance instance, Unit unit, Pattern[] patterns) {
        for (int i = 0; i < patterns[unit.index].picks.length; i++) {
            Pattern kept = patterns[unit.index];
            Measures with = instance.decomposition.ofPlan(patterns, kept.measures);
            patterns[unit.index] = unit.changed(kept, Menu.pick(Menu.componentOf(kept.picks[i]), Menu.LEAVE));
            Measures without = instance.decomposition.ofPlan(patterns, patterns[unit.index].measures);
            // Wages are left out of the measures, and what a task is paid is saved with it.
            double wages = instance.workforce.leastLabourCost(kept.jobs[i]);
            if (patterns[unit.index].makesAny(instance.unpinning(unit))
                    || isWorse(instance, without, with.plusCost(wages))) {
                patterns[unit.index] = kept;
            } else {
                i = -1; // Without it, an earlier task may have lost its point.
            }
        }
    }

    private static boolean isWorse(Instance instance, Measures without, Measures with) {
        for (Step step : instance.steps) {
            double kept = step.loss(with);
            double rounding = Tolerances.LAST_DIGITS * Math.abs(kept);
            if (Math.abs(step.loss(without) - kept) > rounding) {
                return step.loss(without) > kept;
            }
        }
        return false;
    }
}
