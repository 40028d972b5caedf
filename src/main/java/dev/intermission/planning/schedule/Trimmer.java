package dev.intermission.planning.schedule;

import dev.intermission.model.Asset;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import java.util.Arrays;

/** Drops each task that buys nothing. A search that was stopped early, or work that is free, can leave some. */
public final class Trimmer {
    private Trimmer() {}

    public static Pattern[] trim(Instance instance, Pattern[] patterns) {
        Pattern[] trimmed = patterns.clone();
        if (instance.byBlock) {
            Menu menu = instance.units.get(0).menu;
            int[] picks = Arrays.stream(patterns)
                    .flatMapToInt(pattern -> Arrays.stream(pattern.picks))
                    .sorted()
                    .toArray();
            boolean ready =
                    menu.complies(picks) && Tolerance.meets(productOfOthers(patterns, -1), menu.asset.minReliability());
            for (Unit unit : instance.units) {
                trimmed[unit.index] =
                        trim(instance, unit, trimmed[unit.index], productOfOthers(trimmed, unit.index), ready);
            }
        } else {
            instance.units.parallelStream()
                    .forEach(unit -> trimmed[unit.index] =
                            trim(instance, unit, patterns[unit.index], 1, patterns[unit.index].measures.ready() > 0));
        }
        return trimmed;
    }

    private static double productOfOthers(Pattern[] patterns, int except) {
        double product = 1;
        for (int i = 0; i < patterns.length; i++) {
            product *= i == except ? 1 : patterns[i].reliability;
        }
        return product;
    }

    private static Pattern trim(Instance instance, Unit unit, Pattern pattern, double rest, boolean ready) {
        Asset asset = unit.menu.asset;
        Pattern kept = pattern;
        for (int i = 0; i < kept.picks.length; i++) {
            int pick = kept.picks[i];
            Pattern without = unit.changed(kept, Menu.pick(Menu.componentOf(pick), Menu.LEAVE));
            boolean neededForTarget = ready
                    && (Arrays.binarySearch(unit.menu.required, pick) >= 0
                            || !Tolerance.meets(rest * without.reliability, asset.minReliability()));
            boolean addsValue =
                    !instance.minimisesCost() && rest * without.reliability < rest * kept.reliability * (1 - 1e-15);
            if (asset.weight() == 0 || !(neededForTarget || addsValue)) {
                kept = without;
                i = -1; // Without it, an earlier task may have lost its point.
            }
        }
        return kept;
    }
}
