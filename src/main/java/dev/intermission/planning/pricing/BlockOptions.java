package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to maintain each block of an asset that come near the best, for a search that changes one block at a time.
 *
 * @param slope what a rise of 1 in log reliability is worth, judged by the pattern that they were listed around
 * @param byBlock that pattern's own choice first, and then the others by reduced cost
 */
public record BlockOptions(double slope, List<List<Option>> byBlock) {
    private static final int WIDTH = 128;
    private static final int BISECTIONS = 24;

    /** How many powers of ten the slope may lie from the margin. */
    private static final double DECADES = 8;

    /** Sorted picks, and the chance that the block then works. */
    public record Option(int[] picks, double reliability) {}

    /** Up to {@code most} for each block. Each keeps the pattern working and compliant, if it is. */
    public static BlockOptions around(
            Unit unit, Pattern pattern, PricingObjective objective, double margin, int most, Effort effort) {
        Set<Integer> bans = new HashSet<>(objective.bans().apply(unit));
        bans.addAll(unit.doesRequiredWork(pattern) ? unit.neglectful : Set.of());
        FrontBuilder builder = new FrontBuilder(effort);
        List<ParetoFront> fronts = builder.build(
                unit.factors,
                new FrontBuilder.Order(unit.menu, objective, bans, Double.POSITIVE_INFINITY, margin, WIDTH, false));
        List<double[]> logs = fronts.stream()
                .map(front -> IntStream.range(0, front.size)
                        .mapToDouble(choice -> Unit.log(front.works(choice)))
                        .toArray())
                .toList();
        double slope = slopeAt(Unit.log(pattern.reliability), fronts, logs, margin);
        List<List<Option>> byBlock = new ArrayList<>();
        for (int block = 0; block < fronts.size(); block++) {
            ParetoFront front = fronts.get(block);
            double[] log = logs.get(block);
            Option own = share(unit, unit.factors.get(block), pattern);
            Stream<Option> others = IntStream.range(0, front.size)
                    .filter(choice -> front.works(choice) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(choice -> front.prices[choice] - slope * log[choice]))
                    .limit(most)
                    .map(choice -> new Option(builder.picks(new int[] {front.traces[choice]}), front.works(choice)))
                    .filter(option -> !Arrays.equals(option.picks(), own.picks()));
            byBlock.add(Stream.concat(Stream.of(own), others).toList());
            effort.spend(400L * front.size);
        }
        return new BlockOptions(slope, byBlock);
    }

    /** The least slope at which the blocks, each choosing alone, reach this log reliability together. */
    private static double slopeAt(double wanted, List<ParetoFront> fronts, List<double[]> logs, double margin) {
        double low = margin * Math.pow(10, -DECADES);
        double high = margin * Math.pow(10, DECADES);
        for (int i = 0; i < BISECTIONS; i++) {
            double slope = Math.sqrt(low * high);
            double reached = 0;
            for (int block = 0; block < fronts.size(); block++) {
                reached += bestLog(fronts.get(block), logs.get(block), slope);
            }
            if (reached < wanted - Tolerances.FEASIBILITY) {
                low = slope;
            } else {
                high = slope;
            }
        }
        return high;
    }

    private static double bestLog(ParetoFront front, double[] logs, double slope) {
        int best = -1;
        for (int choice = 0; choice < front.size; choice++) {
            if (front.works(choice) > 0
                    && (best < 0 || slope * (logs[choice] - logs[best]) > front.prices[choice] - front.prices[best])) {
                best = choice;
            }
        }
        return best < 0 ? 0 : logs[best];
    }

    private static Option share(Unit unit, Subsystem block, Pattern pattern) {
        return new Option(
                block.components()
                        .sorted()
                        .filter(c -> pattern.optionOn(c) != Menu.LEAVE)
                        .map(c -> Menu.pick(c, pattern.optionOn(c)))
                        .toArray(),
                block.evaluate(c -> unit.menu.outlooks[c][pattern.optionOn(c)])[Subsystem.WORKS]);
    }
}
