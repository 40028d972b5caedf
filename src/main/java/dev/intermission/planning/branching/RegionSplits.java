package dev.intermission.planning.branching;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Region;
import dev.intermission.planning.master.Relaxation;
import java.util.List;

/** The ways to cut a region in two so that its best fractional plan lies in neither half. Each is empty where it does not apply. */
final class RegionSplits {
    private static final int MOST_EXTENSION_PIECES = 64;

    private RegionSplits() {}

    /** On the team whose fraction of a person is worth the most. Among many unlike people, another would only take over the fraction. */
    static List<Region> onHires(Relaxation relaxation) {
        Workforce workforce = relaxation.resources().instance.workforce;
        double[] hires = relaxation.mix().hires();
        int chosen = -1;
        double most = 0;
        for (int team = 0;
                team < hires.length && !relaxation.resources().instance.labour.isAggregated();
                team++) {
            double fraction = Math.abs(hires[team] - Math.rint(hires[team]));
            double atStake = fraction
                    * workforce.team(team).fixedCost()
                    * relaxation.prices().measures.cost();
            boolean inRange = hires[team] > relaxation.resources().region.fewest(team)
                    && hires[team] < relaxation.resources().region.most(team);
            if (fraction > 100 * Tolerances.INTEGRALITY && atStake > most && inRange) {
                most = atStake;
                chosen = team;
            }
        }
        Region region = relaxation.resources().region;
        return chosen < 0
                ? List.of()
                : List.of(
                        region.hiring(chosen, region.fewest(chosen), (int) hires[chosen]),
                        region.hiring(chosen, (int) hires[chosen] + 1, region.most(chosen)));
    }

    /** In the middle of the extension's range, while what that range could cost is a good part of the gap. */
    static List<Region> onExtension(Relaxation relaxation, double gap) {
        Instance instance = relaxation.resources().instance;
        Region region = relaxation.resources().region;
        double span = region.longest - region.shortest;
        double atStake =
                span * instance.extensionRate * relaxation.prices().measures.cost();
        if (span <= instance.longestExtension / MOST_EXTENSION_PIECES || atStake < gap / 2) {
            return List.of();
        }
        double middle = region.shortest + span / 2;
        return List.of(region.extending(region.shortest, middle), region.extending(middle, region.longest));
    }

    /** On the pick that the mix is least sure of or, if it is sure of all, on any that is still open. Units must not be bundled. */
    static List<Region> onOption(Relaxation relaxation) {
        Region region = relaxation.resources().region;
        Unit chosenUnit = null;
        int chosenPick = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (Unit unit : relaxation.resources().instance.units) {
            List<FractionalPlan.Share> shares = relaxation.mix().bundles().get(unit.index);
            for (int component : unit.components) {
                int pick = Menu.pick(
                        component, shares.get(0).column().patterns().get(0).optionOn(component));
                double weight = shares.stream()
                        .filter(share -> share.column().patterns().get(0).makes(pick))
                        .mapToDouble(FractionalPlan.Share::weight)
                        .sum();
                if (weight * (1 - weight) > most && !region.bansOn(unit).containsAll(unit.menu.rivalsOf(pick))) {
                    most = weight * (1 - weight);
                    chosenUnit = unit;
                    chosenPick = pick;
                }
            }
        }
        return chosenUnit == null
                ? List.of()
                : List.of(
                        region.banning(chosenUnit, List.of(chosenPick)),
                        region.banning(chosenUnit, chosenUnit.menu.rivalsOf(chosenPick)));
    }
}
