package dev.intermission.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A fractional plan: for each bundle, columns whose weights add up to 1, heaviest first.
 *
 * @param overdrawn whether it breaks a limit or falls short of a requirement, for want of any mix that does not
 */
record Mix(List<List<Share>> bundles, double[] hires, double extension, boolean overdrawn) {
    record Share(Column column, double weight) {}

    /** The heaviest column of each bundle. */
    List<Column> rounded() {
        return bundles.stream().map(shares -> shares.get(0).column()).toList();
    }

    /** The limits that this mix breaks and that have no row yet. */
    List<Resources.Extra> brokenLimits(Resources resources, Effort effort) {
        Instance instance = resources.instance;
        double[] parts = new double[instance.stock.length];
        List<Map<Double, Double>> tasks = Stream.<Map<Double, Double>>generate(TreeMap::new)
                .limit(hires.length)
                .toList();
        for (List<Share> shares : bundles) {
            for (Share share : shares) {
                for (Pattern pattern : share.column().patterns()) {
                    for (Job job : pattern.jobs) {
                        int team = share.column().teams()[job.kind()];
                        double hours = instance.workforce.hours(job.kind(), team);
                        tasks.get(team).merge(hours, share.weight(), Double::sum);
                        if (job.part() != Job.NO_PART) {
                            parts[job.part()] += share.weight();
                        }
                    }
                }
            }
        }
        List<Resources.Extra> broken = new ArrayList<>();
        for (int part = 0; part < parts.length; part++) {
            if (parts[part] > instance.stock[part] + 1e-6 && !resources.limitsStock(part)) {
                broken.add(new Resources.Stock(part));
            }
        }
        for (int team = 0; team < hires.length && !instance.workforce.isDiverse(); team++) {
            ShiftRule.brokenBy(team, tasks.get(team), hires[team], resources, effort)
                    .ifPresent(broken::add);
        }
        return broken;
    }
}
