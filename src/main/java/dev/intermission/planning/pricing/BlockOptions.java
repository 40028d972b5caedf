package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Job;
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
 * @param byBlock the least reduced cost first. That pattern's own choice is among them.
 */
public record BlockOptions(double slope, List<List<Option>> byBlock) {
    private static final int WIDTH = 128;
    private static final int BISECTIONS = 24;

    /** How many powers of ten the slope may lie from the margin. */
    private static final double DECADES = 8;

    /**
     * One way to maintain a block.
     *
     * @param own whether it is the pattern's
     */
    public record Option(int[] picks, double reliability, boolean own) {}

    /** Up to {@code most} for each block. Each keeps the pattern working and compliant, if it is. */
    public static BlockOptions around(
            Unit unit, Pattern pattern, PricingObjective objective, double margin, int most, Effort effort) {
        Set<Integer> bans = new HashSet<>(objective.bans().apply(unit));
        bans.addAll(unit.doesRequiredWork(pattern) ? unit.neglectful : Set.of());
        FrontBuilder builder = new FrontBuilder(effort);
        List<ParetoFront> fronts = builder.build(
                unit.factors,
                new FrontBuilder.Order(
                        unit.menu,
                        objective,
                        bans,
                        Double.POSITIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        margin,
                        WIDTH,
                        false));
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
            int[] own = share(unit.factors.get(block), pattern);
            Stream<int[]> best = IntStream.range(0, front.size)
                    .filter(choice -> front.works(choice) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(choice -> front.prices[choice] - slope * log[choice]))
                    .limit(most)
                    .map(choice -> builder.picks(new int[] {front.traces[choice]}));
            byBlock.add(rated(
                    Stream.of(Stream.of(own), best, withoutAPart(unit, own, bans))
                            .flatMap(picks -> picks),
                    unit,
                    unit.factors.get(block),
                    objective,
                    slope));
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

    private static int[] share(Subsystem block, Pattern pattern) {
        return block.components()
                .sorted()
                .filter(c -> pattern.optionOn(c) != Menu.LEAVE)
                .map(c -> Menu.pick(c, pattern.optionOn(c)))
                .toArray();
    }

    /** The best options may all want the same part, so there must also be ways to give each one up. */
    private static Stream<int[]> withoutAPart(Unit unit, int[] own, Set<Integer> bans) {
        return IntStream.range(0, own.length)
                .filter(i -> unit.menu.job(own[i]).part() != Job.NO_PART)
                .boxed()
                .flatMap(i -> unit.menu.rivalsOf(own[i]).stream()
                        .filter(rival -> !bans.contains(rival))
                        .map(rival -> IntStream.range(0, own.length)
                                .map(k -> k == i ? rival : own[k])
                                .filter(pick -> Menu.optionOf(pick) != Menu.LEAVE)
                                .toArray()));
    }

    /** The first choice is the pattern's own. Repeats, and choices that leave the block down, are dropped. */
    private static List<Option> rated(
            Stream<int[]> choices, Unit unit, Subsystem block, PricingObjective objective, double slope) {
        record Rated(Option option, double reducedCost) {}
        List<Rated> rated = new ArrayList<>();
        choices.forEachOrdered(picks -> {
            if (rated.stream().noneMatch(other -> Arrays.equals(other.option().picks(), picks))) {
                double works = block.evaluate(c -> unit.menu.outlooks[c][Pattern.optionOn(c, picks)])[Subsystem.WORKS];
                double price = objective.measures().merit() * unit.menu.risks.of(picks) - slope * Math.log(works);
                for (int pick : picks) {
                    price += objective.jobs().applyAsDouble(unit.menu.job(pick));
                }
                if (Double.isFinite(price) || rated.isEmpty()) {
                    rated.add(new Rated(new Option(picks, works, rated.isEmpty()), price));
                }
            }
        });
        return rated.stream()
                .sorted(Comparator.comparingDouble(Rated::reducedCost))
                .map(Rated::option)
                .toList();
    }
}
