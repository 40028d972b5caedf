package dev.intermission.planning.master;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.schedule.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * A fractional plan: for each bundle, columns whose weights add up to 1, heaviest first.
 *
 * @param overdrawn whether it breaks a limit or falls short of a requirement, for want of any mix that does not
 */
public record FractionalPlan(List<List<Share>> bundles, double[] hires, double extension, boolean overdrawn) {
    public record Share(Column column, double weight) {}

    /** The heaviest pattern of each unit. */
    public Pattern[] rounded() {
        Pattern[] patterns = new Pattern
                [bundles.stream()
                        .mapToInt(shares -> shares.get(0).column().units().size())
                        .sum()];
        for (List<Share> shares : bundles) {
            Column column = shares.get(0).column();
            for (int i = 0; i < column.units().size(); i++) {
                patterns[column.units().get(i).index] = column.patterns().get(i);
            }
        }
        return patterns;
    }

    /** The heaviest column of each bundle, staffed as it says. Labour must not be aggregated. */
    public Selection selection(Workforce workforce) {
        int[][] staffing = new int[workforce.kinds()][workforce.teams()];
        for (List<Share> shares : bundles) {
            Column column = shares.get(0).column();
            for (Pattern pattern : column.patterns()) {
                for (int kind : pattern.kinds()) {
                    staffing[kind][column.sources()[kind]]++;
                }
            }
        }
        return new Selection(rounded(), staffing);
    }

    /** How many tasks of each length each source has. */
    private List<Map<Double, Double>> tasksBySource(Instance instance) {
        double[][] counts = new double[instance.labour.sources()][instance.workforce.kinds()];
        forEachJob((job, share) -> {
            for (int kind : job.kinds()) {
                counts[share.column().sources()[kind]][kind] +=
                        share.weight() * share.column().copies();
            }
        });
        List<Map<Double, Double>> tasks = new ArrayList<>();
        for (int source = 0; source < counts.length; source++) {
            tasks.add(new TreeMap<>());
            for (int kind = 0; kind < counts[source].length; kind++) {
                if (counts[source][kind] > 0) {
                    tasks.get(source).merge(instance.labour.hours(kind, source), counts[source][kind], Double::sum);
                }
            }
        }
        return tasks;
    }

    private void forEachJob(BiConsumer<Job, Share> visitor) {
        for (List<Share> shares : bundles) {
            for (Share share : shares) {
                share.column()
                        .patterns()
                        .forEach(pattern -> Arrays.stream(pattern.jobs).forEach(job -> visitor.accept(job, share)));
            }
        }
    }

    /**
     * The extension that this mix would really take. The program's own figure is too low, since it lets long tasks
     * through for nothing and grants the extra hours to people who were not hired.
     */
    public double neededExtension(Resources resources) {
        Instance instance = resources.instance;
        double needed = extension;
        List<Map<Double, Double>> tasks = extension < resources.region.longest ? tasksBySource(instance) : List.of();
        for (int team = 0; team < tasks.size(); team++) {
            double longest = tasks.get(team).keySet().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            double load = tasks.get(team).entrySet().stream()
                    .mapToDouble(task -> task.getKey() * task.getValue())
                    .sum();
            double end = instance.labour.isAggregated()
                    ? longest
                    : instance.workforce.team(team).from()
                            + (load == 0
                                    ? longest
                                    : Math.max(
                                            longest,
                                            load / Math.max(1, Math.ceil(hires[team] - Tolerances.INTEGRALITY))));
            needed = Math.max(needed, end - instance.paidUntil);
        }
        return Math.min(resources.region.longest, needed);
    }

    /** The limits that this mix breaks and that have no row yet. */
    List<Resources.Extra> brokenLimits(Resources resources, Effort effort) {
        Instance instance = resources.instance;
        double[] parts = new double[instance.stock.length];
        forEachJob((job, share) -> {
            if (job.part() != Job.NO_PART) {
                parts[job.part()] +=
                        job.quantity() * share.weight() * share.column().copies();
            }
        });
        List<Map<Double, Double>> tasks = instance.labour.isAggregated() ? List.of() : tasksBySource(instance);
        List<Resources.Extra> broken = new ArrayList<>();
        for (int part = 0; part < parts.length; part++) {
            if (parts[part] > instance.stock[part] + Tolerances.INTEGRALITY && !resources.limitsStock(part)) {
                broken.add(new Resources.Stock(part));
            }
        }
        for (int team = 0; team < tasks.size(); team++) {
            PackingCut.brokenBy(team, tasks.get(team), hires[team], resources, effort)
                    .ifPresent(broken::add);
        }
        if (instance.needsTimetable) {
            broken.addAll(WindowCuts.brokenBy(this, resources, effort));
        }
        return broken;
    }
}
