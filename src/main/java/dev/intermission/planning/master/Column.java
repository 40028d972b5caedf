package dev.intermission.planning.master;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A pattern for each unit of a bundle, with the source of labour for each kind of task. A large fleet is priced in
 * bundles, so that the master stays small whatever the fleet's size.
 *
 * @param copies how many units each one stands for, which is 1 except in a sample
 */
public record Column(List<Unit> units, List<Pattern> patterns, int[] sources, double copies) {

    /** Names the bundle. */
    public int first() {
        return units.get(0).index;
    }

    public double[] usage(Resources resources) {
        double[] usage = new double[resources.size()];
        int[] tasks = new int[sources.length];
        for (Pattern pattern : patterns) {
            resources.addPattern(usage, pattern);
            for (Job job : pattern.jobs) {
                for (int kind : job.kinds()) {
                    tasks[kind]++;
                }
            }
        }
        for (int kind = 0; kind < tasks.length; kind++) {
            if (tasks[kind] > 0) {
                resources.labour.addTasks(usage, kind, sources[kind], tasks[kind]);
            }
        }
        Arrays.setAll(usage, row -> copies * usage[row]);
        return usage;
    }

    boolean isPossibleIn(Resources resources) {
        boolean mustWork = resources.goal.duty() == Goal.Duty.SERVICEABLE;
        for (int i = 0; i < patterns.size(); i++) {
            Pattern pattern = patterns.get(i);
            for (int kind : pattern.kinds()) {
                if (!resources.labour.canDo(kind, sources[kind])) {
                    return false;
                }
            }
            if (pattern.makesAny(resources.region.bansOn(units.get(i)))
                    || (mustWork && !Tolerance.works(pattern.reliability))) {
                return false;
            }
        }
        return true;
    }

    public List<Column> inPiecesOf(int size) {
        List<Column> pieces = new ArrayList<>();
        for (int from = 0; from < patterns.size(); from += size) {
            int to = Math.min(patterns.size(), from + size);
            pieces.add(new Column(units.subList(from, to), patterns.subList(from, to), sources, copies));
        }
        return pieces;
    }
}
