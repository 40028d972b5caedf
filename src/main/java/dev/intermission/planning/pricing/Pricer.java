package dev.intermission.planning.pricing;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a unit would choose on given terms: its cheapest pattern, or all that come near it. For one thread. */
public final class Pricer {
    private static final int LEAST_LISTING_WIDTH = 2_048;

    private static final int STEPS_PER_WIDTH = 200;
    private static final int STEPS_PER_PATTERN = 2_000;
    private static final double NOTHING = Double.NEGATIVE_INFINITY;

    /**
     * A unit's best answer.
     *
     * @param pattern null where none was found
     * @param floor no pattern has a lower price. It is less than the pattern's only where a front was thinned or the
     *     search cut short.
     */
    public record Quote(@Nullable Pattern pattern, double price, double floor) {}

    /**
     * The patterns near the best.
     *
     * @param completeBelow every pattern with a lower price is listed, or is no better in any way than one that is
     */
    public record Shortlist(List<Pattern> patterns, double completeBelow) {}

    /** One search. An asset with required actions needs two: with them, for the bonus, and without. */
    private record Pass(Set<Integer> bans, SeriesSearch.Reward reward) {}

    private final Effort effort;
    private final FrontBuilder builder;

    public Pricer(Effort effort) {
        this.effort = effort;
        this.builder = new FrontBuilder(effort);
    }

    /** Puts a question about each subject, on all cores. The answers come in the subjects' order. */
    public static <S, T> List<T> forEach(List<S> subjects, Effort effort, BiFunction<Pricer, S, T> question) {
        int batches = Math.min(subjects.size(), 8 * Runtime.getRuntime().availableProcessors());
        return IntStream.range(0, batches)
                .parallel()
                .mapToObj(batch -> {
                    Pricer pricer = new Pricer(effort);
                    List<T> answers = new ArrayList<>();
                    for (S subject : subjects.subList(
                            batch * subjects.size() / batches, (batch + 1) * subjects.size() / batches)) {
                        answers.add(question.apply(pricer, subject));
                    }
                    return answers;
                })
                .flatMap(List::stream)
                .toList();
    }

    public Quote quote(Unit unit, PricingObjective tariff, int width) {
        double idlePrice = tariff.of(unit, unit.idle);
        Pattern best = idlePrice == Workforce.CANNOT ? null : unit.idle;
        double price = idlePrice;
        double floor = idlePrice;
        for (Pass pass : passes(unit, tariff, idlePrice)) {
            long steps = (long) STEPS_PER_WIDTH * width;
            BestChoices leaders = search(
                    unit,
                    pass,
                    new FrontBuilder.Order(unit.menu, tariff, pass.bans(), 0, width, false),
                    new BestChoices(1, 0, -price),
                    steps);
            for (Pattern pattern : patterns(unit, leaders)) {
                best = pattern;
                price = tariff.of(unit, pattern);
            }
            if (builder.wasThinned()) {
                leaders = search(
                        unit,
                        pass,
                        new FrontBuilder.Order(unit.menu, tariff, pass.bans(), 0, width, true),
                        new BestChoices(1, 0, -price),
                        steps);
            }
            floor = Math.min(floor, Math.min(price, -leaders.ceiling()));
        }
        return new Quote(best, price, floor);
    }

    /** Up to about {@code most} patterns priced under the limit, the cheapest first to be taken. */
    public Shortlist shortlist(Unit unit, PricingObjective tariff, double limit, int most) {
        double idlePrice = tariff.of(unit, unit.idle);
        Set<Pattern> patterns = new LinkedHashSet<>(idlePrice < limit ? List.of(unit.idle) : List.of());
        double completeBelow = limit;
        for (Pass pass : passes(unit, tariff, idlePrice)) {
            Shortlist found = widen(unit, tariff, pass, limit, most);
            patterns.addAll(found.patterns());
            completeBelow = Math.min(completeBelow, found.completeBelow());
        }
        return new Shortlist(List.copyOf(patterns), completeBelow);
    }

    /** Fronts grow fast with their margin, so it starts small and widens only while the list has room. */
    private Shortlist widen(Unit unit, PricingObjective tariff, Pass pass, double limit, int most) {
        Set<Pattern> patterns = new LinkedHashSet<>();
        double completeBelow = NOTHING;
        double margin = firstMargin(unit, tariff);
        while (true) {
            FrontBuilder.Order order = new FrontBuilder.Order(
                    unit.menu, tariff, pass.bans(), margin, Math.max(LEAST_LISTING_WIDTH, 8 * most), false);
            BestChoices leaders =
                    search(unit, pass, order, new BestChoices(most, margin, -limit), (long) STEPS_PER_PATTERN * most);
            List<Pattern> found = patterns(unit, leaders);
            if (builder.wasThinned()) {
                patterns.addAll(found);
                return new Shortlist(List.copyOf(patterns), completeBelow);
            }
            patterns = new LinkedHashSet<>(found);
            completeBelow = -leaders.completeAbove();
            boolean cutShort = leaders.isFull() || leaders.completeAbove() > leaders.threshold();
            if (cutShort || completeBelow >= limit || Double.isInfinite(margin)) {
                return new Shortlist(List.copyOf(patterns), completeBelow);
            }
            double needed = limit + leaders.ceiling();
            margin = needed < 4 * margin ? Math.max(needed, margin) * (1 + 1e-9) + Math.ulp(limit) : 3 * margin;
        }
    }

    private static double firstMargin(Unit unit, PricingObjective tariff) {
        double sum = 0;
        int count = 0;
        for (int component : unit.components) {
            for (int option = 1; option < unit.menu.options(component); option++) {
                double price = tariff.jobs().applyAsDouble(unit.menu.job(Menu.pick(component, option)));
                sum += price == Workforce.CANNOT ? 0 : price + tariff.measures().changes();
                count++;
            }
        }
        return sum > 0 ? sum / count / 8 : Double.POSITIVE_INFINITY;
    }

    private static List<Pass> passes(Unit unit, PricingObjective tariff, double idlePrice) {
        Menu menu = unit.menu;
        Measures prices = tariff.measures();
        Set<Integer> bans = tariff.bans().apply(unit);
        double perReliability = unit.isBlock ? prices.merit() : prices.merit() * menu.asset.weight();
        double bonus = prices.ready() * menu.asset.weight();
        double target = menu.asset.minReliability();
        // Work that leaves an asset short of its target is worth a look only if something else rewards it.
        boolean onlyReady = tariff.readyOnly() && idlePrice != Workforce.CANNOT;
        if (unit.isBlock || (menu.canComply && menu.required.length == 0)) {
            return List.of(new Pass(bans, new SeriesSearch.Reward(perReliability, bonus, target, onlyReady)));
        }
        List<Pass> passes = new ArrayList<>();
        if (menu.canComply) {
            Set<Integer> withRequired = new HashSet<>(bans);
            Arrays.stream(menu.required).forEach(pick -> withRequired.addAll(menu.rivalsOf(pick)));
            passes.add(new Pass(withRequired, new SeriesSearch.Reward(perReliability, bonus, target, true)));
        }
        if (!onlyReady) {
            passes.add(new Pass(bans, new SeriesSearch.Reward(perReliability, 0, 0, false)));
        }
        return passes;
    }

    private BestChoices search(Unit unit, Pass pass, FrontBuilder.Order order, BestChoices leaders, long steps) {
        List<ParetoFront> fronts = builder.build(unit.factors, order);
        boolean possible = true;
        for (ParetoFront front : fronts) {
            possible &= front.size > 0;
        }
        if (possible && unit.isBlock) {
            ParetoFront front = fronts.get(0);
            for (int choice = 0; choice < front.size; choice++) {
                double gain = pass.reward().perReliability() * Unit.log(front.works(choice)) - front.prices[choice];
                if (gain > leaders.threshold()) {
                    leaders.add(gain, new int[] {front.traces[choice]}, front.works(choice));
                }
            }
        } else if (possible) {
            double setup = order.tariff().measures().cost() * unit.menu.setupCost;
            effort.spend(20 * SeriesSearch.run(fronts, pass.reward(), setup, leaders, steps));
        }
        fronts.forEach(builder::recycle);
        return leaders;
    }

    private List<Pattern> patterns(Unit unit, BestChoices leaders) {
        List<Pattern> patterns = new ArrayList<>();
        for (BestChoices.Entry entry : leaders.entries()) {
            patterns.add(unit.pattern(builder.picks(entry.traces), entry.reliability));
        }
        return patterns;
    }
}
