package dev.intermission.planning.master;

import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A pattern for each unit of a bundle, with the team for each kind of task. A large fleet is priced in bundles, so
 * that the master stays small whatever the fleet's size.
 *
 * @param first the index of the bundle's first unit; the rest follow in order
 */
public record Column(int first, List<Pattern> patterns, int[] teams) {
    /** Leaves out the labour of the kinds that are staffed apart. */
    public double[] usage(Resources resources, IntPredicate staffedApart) {
        double[] usage = new double[resources.size()];
        for (Pattern pattern : patterns) {
            resources.addPattern(usage, pattern);
            for (Job job : pattern.jobs) {
                if (!staffedApart.test(job.kind())) {
                    resources.addTasks(usage, job.kind(), teams[job.kind()], 1);
                }
            }
        }
        return usage;
    }

    public boolean isPossibleIn(Resources resources) {
        for (int i = 0; i < patterns.size(); i++) {
            for (Job job : patterns.get(i).jobs) {
                if (!resources.canDo(job.kind(), teams[job.kind()])) {
                    return false;
                }
            }
            if (!resources.region.allows(resources.instance.units.get(first + i), patterns.get(i))) {
                return false;
            }
        }
        return true;
    }

    public List<Column> inPiecesOf(int size) {
        List<Column> pieces = new ArrayList<>();
        for (int from = 0; from < patterns.size(); from += size) {
            pieces.add(new Column(first + from, patterns.subList(from, Math.min(patterns.size(), from + size)), teams));
        }
        return pieces;
    }
}
