package dev.intermission.planning.annealing;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.FractionalPlan;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.master.Resources;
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
 * A randomised rounding of a fractional plan. It settles what annealing cannot change by small moves: who is hired, and
 * which large assets are taken on.
 *
 * @param hires by team
 */
record Start(Pattern[] patterns, int[] hires, double extension) {

    /** A unit's heaviest patterns that are and are not taken on, and the weight of all that are. */
    private record Split(
            Unit unit, @Nullable Pattern on, @Nullable Pattern off, double share) {}

    /** {@code lean}, from 0 to 1, is how readily a fraction of a person is rounded up. */
    static Start of(Context context, Relaxation relaxation, double lean, SplittableRandom random) {
        double extension = relaxation.mix().neededExtension(relaxation.resources());
        Pattern[] patterns = patterns(context, relaxation, random);
        int[] hires = hires(relaxation, extension, lean, random);
        coverEveryTask(relaxation.prices(), patterns, hires, extension);
        return new Start(patterns, hires, extension);
    }

    /** Large assets are taken on, the surest first, until they weigh what the fractional plan's do. */
    private static Pattern[] patterns(Context context, Relaxation relaxation, SplittableRandom random) {
        Pattern[] patterns = relaxation.mix().rounded();
        Resources resources = relaxation.resources();
        boolean byTarget = IntStream.range(0, resources.sums())
                .anyMatch(row -> resources.sum(row).ready() > 0);
        Predicate<Pattern> isOn =
                pattern -> byTarget ? pattern.measures.ready() > 0 : Tolerance.works(pattern.reliability);
        List<Split> splits = new ArrayList<>();
        for (List<FractionalPlan.Share> shares : relaxation.mix().bundles()) {
            List<Unit> units = shares.get(0).column().units();
            IntStream.range(0, units.size())
                    .filter(i -> Neighbourhood.changesByBlock(units.get(i)))
                    .forEach(i -> splits.add(split(shares, i, isOn)));
        }
        splits.removeIf(split -> split.on() == null || split.off() == null);
        double left = splits.stream()
                .mapToDouble(split -> split.share() * split.unit().menu.asset.weight())
                .sum();
        boolean required = context.goal().requirements().stream()
                .anyMatch(requirement -> requirement.weights().ready() > 0 || !byTarget);
        boolean roundsUp = required || (!context.goal().weights().equals(Measures.READY) && random.nextBoolean());
        double[] keenness = random.doubles(patterns.length, 0.5, 1).toArray();
        splits.sort(Comparator.comparingDouble(split -> -split.share() * keenness[split.unit().index]));
        for (Split split : splits) {
            double weight = split.unit().menu.asset.weight();
            boolean on = roundsUp ? left > 1e-3 * weight : left > (1 - 1e-3) * weight;
            patterns[split.unit().index] = requireNonNull(on ? split.on() : split.off());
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

    /** Rounds the running total of hours, so that the whole crew is within one shift of the fractional one. */
    private static int[] hires(Relaxation relaxation, double extension, double lean, SplittableRandom random) {
        Instance instance = relaxation.resources().instance;
        double[] wanted = relaxation.mix().hires();
        int[] hires = Arrays.stream(wanted)
                .mapToInt(hired -> (int) (hired + Tolerances.INTEGRALITY))
                .toArray();
        double[] keenness = random.doubles(wanted.length).toArray();
        List<Integer> fractional = IntStream.range(0, wanted.length)
                .filter(team -> wanted[team] - hires[team] > Tolerances.INTEGRALITY)
                .boxed()
                .sorted(Comparator.comparingDouble(team -> hires[team] - wanted[team] + keenness[team]))
                .toList();
        double hours = fractional.stream()
                .mapToDouble(team -> (wanted[team] - hires[team]) * instance.capacity(team, extension))
                .sum();
        for (int team : fractional) {
            double shift = instance.capacity(team, extension);
            if (hours > (1 - lean) * shift || instance.workforce.team(team).fixedCost() == 0) {
                hires[team]++;
                hours -= shift;
            }
        }
        return hires;
    }

    private static void coverEveryTask(Prices prices, Pattern[] patterns, int[] hires, double extension) {
        Instance instance = prices.resources.instance;
        int[] kinds = Arrays.stream(patterns)
                .flatMap(pattern -> Arrays.stream(pattern.jobs))
                .mapToInt(Job::kind)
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
