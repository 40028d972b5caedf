package dev.intermission.planning.annealing;

import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Resources;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One choice that annealing makes: a pattern for a small unit, or the work on one block of a large asset.
 *
 * @param alternatives the least reduced cost first
 * @param start the one that the search starts from
 */
record Slot(Unit unit, Alternative[] alternatives, int start) {

    /**
     * @param parts those with a limited stock, once for each that it takes
     * @param sums what it adds to the loss, the budget and each requirement, labour aside
     * @param log a block's log reliability
     */
    record Alternative(int[] picks, int[] kinds, int[] parts, double[] sums, double log) {

        static Alternative of(Unit unit, int[] picks, Measures measures, double log, Resources resources) {
            Job[] jobs = Arrays.stream(picks).mapToObj(unit.menu::job).toArray(Job[]::new);
            int[] stock = resources.instance.stock;
            return new Alternative(
                    picks,
                    Arrays.stream(jobs)
                            .flatMapToInt(job -> Arrays.stream(job.kinds()))
                            .toArray(),
                    Arrays.stream(jobs)
                            .filter(job ->
                                    job.part() != Job.NO_PART && stock[job.part()] < resources.instance.mostDemand)
                            .flatMapToInt(
                                    job -> IntStream.range(0, job.quantity()).map(unused -> job.part()))
                            .toArray(),
                    IntStream.range(0, resources.sums())
                            .mapToDouble(row -> measures.loss(resources.sum(row)))
                            .toArray(),
                    log);
        }

        int uses(int part) {
            int count = 0;
            for (int own : parts) {
                count += own == part ? 1 : 0;
            }
            return count;
        }
    }
}
