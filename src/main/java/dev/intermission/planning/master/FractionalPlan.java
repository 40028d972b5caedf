package dev.intermission.planning.master;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * A fractional plan: for each bundle, columns whose weights add up to 1, heaviest first.
 *
 * @param overdrawn whether it breaks a limit or falls short of a requirement, for want of any mix that does not
 */
public record FractionalPlan(List<List<Share>> bundles, double[] hires, double extension, boolean overdrawn) {
    public record Share(Column column, double weight) {}

    /** The heaviest column of each bundle. */
    public List<Column> rounded() {
        return bundles.stream().map(shares -> shares.get(0).column()).toList();
    }

    /** How many tasks of each length each team has. */
    private List<Map<Double, Double>> tasksByTeam(Workforce workforce) {
        List<Map<Double, Double>> tasks = Stream.<Map<Double, Double>>generate(TreeMap::new)
                .limit(hires.length)
                .toList();
        forEachJob((job, share) -> {
            int team = share.column().teams()[job.kind()];
            tasks.get(team).merge(workforce.hours(job.kind(), team), share.weight(), Double::sum);
        });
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
        List<Map<Double, Double>> tasks =
                extension < resources.region.longest ? tasksByTeam(instance.workforce) : List.of();
        for (int team = 0; team < tasks.size(); team++) {
            double longest = tasks.get(team).keySet().stream()
                    .mapToDouble(Double::doubleValue)
                    .max()
                    .orElse(Double.NEGATIVE_INFINITY);
            double load = tasks.get(team).entrySet().stream()
                    .mapToDouble(task -> task.getKey() * task.getValue())
                    .sum();
            double shift = load == 0 || instance.workforce.isDiverse()
                    ? longest
                    : Math.max(longest, load / Math.max(1, Math.ceil(hires[team] - 1e-6)));
            needed = Math.max(needed, instance.workforce.team(team).from() + shift - instance.paidUntil);
        }
        return Math.min(resources.region.longest, needed);
    }

    /** The limits that this mix breaks and that have no row yet. */
    public List<Resources.Extra> brokenLimits(Resources resources, Effort effort) {
        Instance instance = resources.instance;
        double[] parts = new double[instance.stock.length];
        forEachJob((job, share) -> {
            if (job.part() != Job.NO_PART) {
                parts[job.part()] += share.weight();
            }
        });
        List<Map<Double, Double>> tasks = tasksByTeam(instance.workforce);
        List<Resources.Extra> broken = new ArrayList<>();
        for (int part = 0; part < parts.length; part++) {
            if (parts[part] > instance.stock[part] + 1e-6 && !resources.limitsStock(part)) {
                broken.add(new Resources.Stock(part));
            }
        }
        for (int team = 0; team < hires.length && !instance.workforce.isDiverse(); team++) {
            PackingCut.brokenBy(team, tasks.get(team), hires[team], resources, effort)
                    .ifPresent(broken::add);
        }
        return broken;
    }
}
