package dev.intermission.planning.master;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Interval;
import dev.intermission.planning.instance.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the {@link WindowCut}s that a fractional plan breaks. Windows run from an arrival to a departure. */
final class WindowCuts {
    private static final int MOST_ENDS = 16;
    private static final int MOST_PER_RESOURCE = 3;
    private static final int MOST_ASSETS = 60;

    /** A cut is worth a row only if it is broken by this share of its hours. */
    private static final double LEAST_EXCESS = 0.002;

    private record Weighted(Pattern pattern, double weight) {}

    private record Broken(WindowCut cut, double excess) {}

    private WindowCuts() {}

    static List<WindowCut> brokenBy(FractionalPlan mix, Resources resources, Effort effort) {
        Instance instance = resources.instance;
        List<Weighted> work = mix.bundles().stream()
                .flatMap(List::stream)
                .flatMap(share -> share.column().patterns().stream()
                        .filter(pattern -> pattern.jobs.length > 0)
                        .map(pattern -> new Weighted(
                                pattern, share.weight() * share.column().copies())))
                .toList();
        List<Interval> windows =
                windows(work.stream().map(each -> each.pattern().jobs[0].stay()).toList());
        List<Function<Interval, WindowCut>> families = new ArrayList<>();
        IntStream.range(0, instance.workforce.skills())
                .forEach(skill -> families.add(window -> new WindowCut.OnSkill(skill, window)));
        // The blocks of a lone asset share one visit to a bay, so their hours there do not add up.
        if (instance.units.size() == instance.problem.assets().size()) {
            instance.problem.bays().forEach(bay -> families.add(window -> new WindowCut.OnBay(bay, window)));
        }
        List<WindowCut> cuts = new ArrayList<>();
        for (Function<Interval, WindowCut> family : families) {
            effort.spend(100L * windows.size() * work.size());
            windows.parallelStream()
                    .map(family)
                    .filter(cut -> !resources.extras.contains(cut))
                    .map(cut -> new Broken(cut, excess(cut, work, mix.hires(), instance)))
                    .filter(broken -> broken.excess() > 0)
                    .sorted(Comparator.comparingDouble(broken -> -broken.excess()))
                    .limit(MOST_PER_RESOURCE)
                    .forEachOrdered(broken -> cuts.add(broken.cut()));
        }
        cuts.addAll(crowded(work, resources));
        return cuts;
    }

    /** The assets with the most work beyond what they have room for. Each row slows the pricing of all, so they are few. */
    private static List<WindowCut> crowded(List<Weighted> work, Resources resources) {
        Instance instance = resources.instance;
        List<Broken> broken = new ArrayList<>();
        work.stream()
                .collect(Collectors.groupingBy(
                        each -> each.pattern().jobs[0].asset(), TreeMap::new, Collectors.toList()))
                .forEach((asset, own) -> {
                    Integer most = instance.catalogue
                            .model(instance.catalogue.asset(asset))
                            .type()
                            .maxPeople();
                    if (most != null) {
                        WindowCut cut = new WindowCut.OnAsset(
                                asset, most, own.get(0).pattern().jobs[0].stay());
                        broken.add(new Broken(
                                cut, resources.extras.contains(cut) ? 0 : excess(cut, own, new double[0], instance)));
                    }
                });
        long room = MOST_ASSETS
                - resources.extras.stream()
                        .filter(WindowCut.OnAsset.class::isInstance)
                        .count();
        return broken.stream()
                .filter(each -> each.excess() > 0)
                .sorted(Comparator.comparingDouble(each -> -each.excess()))
                .limit(Math.max(0, room))
                .map(Broken::cut)
                .toList();
    }

    private static double excess(WindowCut cut, List<Weighted> work, double[] hires, Instance instance) {
        double needed = 0;
        for (Weighted each : work) {
            needed += each.weight() * cut.hoursOf(each.pattern(), instance.workforce);
        }
        double available = cut instanceof WindowCut.OnSkill people && !instance.labour.isAggregated()
                ? IntStream.range(0, hires.length)
                        .mapToDouble(team -> hires[team] * people.hoursOf(team, instance.workforce))
                        .sum()
                : cut.capacity(instance);
        return needed - (1 + LEAST_EXCESS) * available - Tolerances.INTEGRALITY;
    }

    private static List<Interval> windows(List<Interval> stays) {
        double[] ends = spread(stays.stream().mapToDouble(Interval::until));
        return Arrays.stream(spread(stays.stream().mapToDouble(Interval::from)))
                .boxed()
                .flatMap(from ->
                        Arrays.stream(ends).filter(until -> until > from).mapToObj(until -> new Interval(from, until)))
                .toList();
    }

    /** The first, the last, and some evenly between. */
    private static double[] spread(DoubleStream times) {
        double[] all = times.distinct().sorted().toArray();
        return all.length <= MOST_ENDS
                ? all
                : IntStream.range(0, MOST_ENDS)
                        .mapToDouble(i -> all[i * (all.length - 1) / (MOST_ENDS - 1)])
                        .toArray();
    }
}
