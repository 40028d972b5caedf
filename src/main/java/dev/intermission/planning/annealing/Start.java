package dev.intermission.planning.annealing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.state.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A randomised rounding of a fractional plan. It settles what annealing cannot change by small moves: which assets are
 * taken on, and who is hired.
 *
 * @param hired the team of each person who starts with work
 * @param spare likewise for a few who are called out only if the work will not fit otherwise
 */
record Start(Pattern[] patterns, int[] hired, int[] spare, double extension) {
    private static final int SPARES = 4;

    /** A share of an asset that is under this is only what the pivots left behind. */
    private static final double TRACE = 1e-3;

    /** A unit's heaviest patterns that are and are not taken on, and the weight of all that are. */
    private record Split(
            Unit unit, @Nullable Pattern on, @Nullable Pattern off, double share) {}

    /**
     * Rounds with some caution, which is learned from earlier runs.
     *
     * @param caution about how many people to hire above the fractional plan's, or where assets are being counted, how
     *     many of them to leave out
     */
    static Start of(Context context, Relaxation relaxation, double caution, SplittableRandom random) {
        double extension = relaxation.mix().neededExtension(relaxation.resources());
        Pattern[] patterns = patterns(context.goal(), relaxation, caution, random);
        int[] hires = hires(relaxation, extension, caution, random);
        coverEveryTask(relaxation.prices(), patterns, hires, extension);
        int[] hired = IntStream.range(0, hires.length)
                .flatMap(team -> IntStream.range(0, hires[team]).map(unused -> team))
                .toArray();
        return new Start(
                patterns,
                hired,
                nextInLine(relaxation.prices(), hires, extension).limit(SPARES).toArray(),
                extension);
    }

    /** Assets are taken on, the surest first, until they weigh what the fractional plan's do. */
    private static Pattern[] patterns(Goal goal, Relaxation relaxation, double caution, SplittableRandom random) {
        Pattern[] patterns = relaxation.mix().rounded();
        boolean counting = goal.weights().ready() + goal.weights().serviceable() > 0;
        Predicate<Pattern> isOn = pattern ->
                goal.counts(Measures::ready) ? pattern.measures.ready() > 0 : pattern.measures.serviceable() > 0;
        List<Split> splits = new ArrayList<>();
        for (List<FractionalPlan.Share> shares : relaxation.mix().bundles()) {
            IntStream.range(0, shares.get(0).column().units().size())
                    .mapToObj(place -> split(shares, place, isOn))
                    .filter(split -> split.on() != null)
                    .forEach(splits::add);
        }
        Prices prices = relaxation.prices();
        double[] sureness = new double[patterns.length];
        for (Split split : splits) {
            double gain = prices.of(split.unit().idle) - prices.of(requireNonNull(split.on()));
            sureness[split.unit().index] =
                    split.off() == null ? 1 + Math.max(0, gain) : split.share() * random.nextDouble(0.5, 1);
        }
        splits.sort(Comparator.comparingDouble(split -> -sureness[split.unit().index]));
        double left = splits.stream()
                .mapToDouble(split -> split.share() * split.unit().menu.asset.weight())
                .sum();
        left -= counting
                ? Math.max(0, Math.floor(caution))
                        * relaxation.resources().instance.meanWeight()
                : 0;
        boolean roundsUp = !counting && (!goal.requirements().isEmpty() || random.nextBoolean());
        for (Split split : splits) {
            double weight = split.unit().menu.asset.weight();
            boolean on = left > (roundsUp ? TRACE : 1 - TRACE) * weight || (split.off() == null && !counting);
            patterns[split.unit().index] =
                    on ? requireNonNull(split.on()) : requireNonNullElse(split.off(), split.unit().idle);
            left -= on ? weight : 0;
        }
        return patterns;
    }

    private static Split split(List<FractionalPlan.Share> shares, int place, Predicate<Pattern> isOn) {
        Pattern on = null;
        Pattern off = null;
        double share = 0;
        for (FractionalPlan.Share part : shares) {
            Pattern pattern = part.column().patterns().get(place);
            share += isOn.test(pattern) ? part.weight() : 0;
            on = on == null && isOn.test(pattern) ? pattern : on;
            off = off == null && !isOn.test(pattern) ? pattern : off;
        }
        return new Split(shares.get(0).column().units().get(place), on, off, share);
    }

    /** Rounds the running total of hours, so that the whole crew is within one shift of what is wanted. */
    private static int[] hires(Relaxation relaxation, double extension, double caution, SplittableRandom random) {
        Instance instance = relaxation.resources().instance;
        double[] wanted = relaxation.mix().hires();
        int[] hires = Arrays.stream(wanted)
                .mapToInt(hired -> (int) (hired + Tolerances.INTEGRALITY))
                .toArray();
        double[] keenness = random.doubles(wanted.length).toArray();
        int[] fractional = IntStream.range(0, wanted.length)
                .filter(team -> wanted[team] - hires[team] > Tolerances.INTEGRALITY)
                .boxed()
                .sorted(Comparator.comparingDouble(team -> hires[team] - wanted[team] + keenness[team]))
                .mapToInt(Integer::intValue)
                .toArray();
        double hours = Arrays.stream(fractional)
                        .mapToDouble(team -> (wanted[team] - hires[team]) * instance.capacity(team, extension))
                        .sum()
                + caution
                        * IntStream.range(0, wanted.length)
                                .mapToDouble(team -> instance.capacity(team, extension))
                                .average()
                                .orElse(0);
        int[] whole = hires.clone();
        for (int team : IntStream.concat(
                        Arrays.stream(fractional),
                        nextInLine(relaxation.prices(), whole, extension)
                                .filter(team -> wanted[team] - whole[team] <= Tolerances.INTEGRALITY))
                .toArray()) {
            double shift = instance.capacity(team, extension);
            if (hours > shift / 2
                    || (wanted[team] > hires[team]
                            && instance.workforce.team(team).fixedCost() == 0)) {
                hires[team]++;
                hours -= shift;
            }
        }
        return hires;
    }

    /** The teams that have someone left, the best value for an hour first. */
    private static IntStream nextInLine(Prices prices, int[] hires, double extension) {
        Instance instance = prices.resources.instance;
        return IntStream.range(0, hires.length)
                .filter(team ->
                        hires[team] < instance.workforce.team(team).size() && instance.capacity(team, extension) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(team -> prices.hire(team) / instance.capacity(team, extension)))
                .mapToInt(Integer::intValue);
    }

    private static void coverEveryTask(Prices prices, Pattern[] patterns, int[] hires, double extension) {
        Instance instance = prices.resources.instance;
        int[] kinds = Arrays.stream(patterns)
                .flatMapToInt(pattern -> Arrays.stream(pattern.kinds()))
                .distinct()
                .toArray();
        for (int kind : kinds) {
            IntPredicate able = team -> instance.workforce.hours(kind, team) <= instance.capacity(team, extension);
            if (IntStream.range(0, hires.length).noneMatch(team -> hires[team] > 0 && able.test(team))) {
                IntStream.range(0, hires.length)
                        .filter(able)
                        .boxed()
                        .min(Comparator.comparingDouble(prices::hire))
                        .ifPresent(team -> hires[team]++);
            }
        }
    }
}
