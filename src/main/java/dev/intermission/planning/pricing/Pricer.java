package dev.intermission.planning.pricing;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.BlockUnit;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import java.util.ArrayList;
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

    /** One set of fronts, searched once for each reward. An asset with required work needs two: with it, and without. */
    private record Pass(Set<Integer> bans, List<SeriesSearch.Reward> rewards) {
        /** For the patterns that are priced under the limit. */
        FrontBuilder.Order order(
                Unit unit, PricingObjective objective, double limit, double margin, int width, boolean optimistic) {
            double earnings = Double.NEGATIVE_INFINITY;
            double slope = unit instanceof BlockUnit ? Double.POSITIVE_INFINITY : 0;
            for (SeriesSearch.Reward reward : rewards) {
                slope = Math.max(slope, reward.slope());
                earnings = Math.max(
                        earnings,
                        reward.base() + reward.bonus() + (unit instanceof BlockUnit ? 0 : reward.perReliability()));
            }
            double ceiling = unit.menu.risks.isFlat()
                    ? limit + earnings + Tolerances.SUM_ROUNDING * (Math.abs(limit) + Math.abs(earnings))
                    : Double.POSITIVE_INFINITY;
            return new FrontBuilder.Order(unit.menu, objective, bans, slope, ceiling, margin, width, optimistic);
        }
    }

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

    public Quote quote(Unit unit, PricingObjective objective, int width) {
        return quote(unit, objective, unit.idle, width);
    }

    /** The nearer the best a {@code known} pattern is, the less has to be looked at. */
    public Quote quote(Unit unit, PricingObjective objective, Pattern known, int width) {
        double idlePrice = objective.of(unit, unit.idle);
        double price = Math.min(idlePrice, objective.of(unit, known));
        Pattern cheapest = price == Workforce.CANNOT ? null : price == idlePrice ? unit.idle : known;
        double floor = price;
        for (Pass pass : passes(unit, objective, idlePrice)) {
            long steps = (long) STEPS_PER_WIDTH * width;
            BestChoices choices = search(
                    unit,
                    pass,
                    pass.order(unit, objective, price, 0, width, false),
                    new BestChoices(1, 0, -price),
                    steps);
            for (Pattern pattern : patterns(unit, choices)) {
                cheapest = pattern;
                price = objective.of(unit, pattern);
            }
            if (builder.wasThinned()) {
                choices = search(
                        unit,
                        pass,
                        pass.order(unit, objective, price, 0, width, true),
                        new BestChoices(1, 0, -price),
                        steps);
            }
            floor = Math.min(floor, Math.min(price, -choices.ceiling()));
        }
        // Thinning may have lost every pattern that is allowed, which is no proof that there is none.
        return cheapest == null && floor != Workforce.CANNOT
                ? quote(unit, objective, 4 * width)
                : new Quote(cheapest, price, floor);
    }

    /** Up to about {@code most} patterns priced under the limit, the cheapest first to be taken. */
    public Shortlist shortlist(Unit unit, PricingObjective objective, double limit, int most) {
        double idlePrice = objective.of(unit, unit.idle);
        Set<Pattern> patterns = new LinkedHashSet<>(idlePrice < limit ? List.of(unit.idle) : List.of());
        double completeBelow = limit;
        for (Pass pass : passes(unit, objective, idlePrice)) {
            Shortlist found = widen(unit, objective, pass, limit, most);
            patterns.addAll(found.patterns());
            completeBelow = Math.min(completeBelow, found.completeBelow());
        }
        return new Shortlist(List.copyOf(patterns), completeBelow);
    }

    /** Fronts grow fast with their margin, so it starts small and widens only while the list has room. */
    private Shortlist widen(Unit unit, PricingObjective objective, Pass pass, double limit, int most) {
        Set<Pattern> patterns = new LinkedHashSet<>();
        double completeBelow = NOTHING;
        double margin = firstMargin(unit, objective);
        while (true) {
            FrontBuilder.Order order =
                    pass.order(unit, objective, limit, margin, Math.max(LEAST_LISTING_WIDTH, 8 * most), false);
            BestChoices choices =
                    search(unit, pass, order, new BestChoices(most, margin, -limit), (long) STEPS_PER_PATTERN * most);
            List<Pattern> found = patterns(unit, choices);
            if (builder.wasThinned()) {
                patterns.addAll(found);
                return new Shortlist(List.copyOf(patterns), completeBelow);
            }
            patterns = new LinkedHashSet<>(found);
            completeBelow = -choices.completeAbove();
            boolean cutShort = choices.isFull() || choices.completeAbove() > choices.threshold();
            if (cutShort || completeBelow >= limit || Double.isInfinite(margin)) {
                return new Shortlist(List.copyOf(patterns), completeBelow);
            }
            double needed = limit + choices.ceiling();
            margin = needed < 4 * margin
                    ? Math.max(needed, margin) * (1 + Tolerances.FEASIBILITY) + Math.ulp(limit)
                    : 3 * margin;
        }
    }

    private static double firstMargin(Unit unit, PricingObjective objective) {
        double sum = 0;
        int count = 0;
        for (int component : unit.components) {
            for (int option = 1; option < unit.menu.options(component); option++) {
                double price = objective.jobs().applyAsDouble(unit.menu.job(Menu.pick(component, option)));
                sum += price == Workforce.CANNOT
                        ? 0
                        : price
                                + objective.measures().changes()
                                + objective.measures().deferred();
                count++;
            }
        }
        return sum > 0 ? sum / count / 8 : Double.POSITIVE_INFINITY;
    }

    private static List<Pass> passes(Unit unit, PricingObjective objective, double idlePrice) {
        Menu menu = unit.menu;
        Measures prices = objective.measures();
        Set<Integer> bans = objective.bans().apply(unit);

        double base = -prices.merit() * menu.risks.constant() - prices.cost() * menu.setupCost;
        if (unit instanceof BlockUnit) {
            return List.of(new Pass(
                    bans, List.of(new SeriesSearch.Reward(0, prices.merit(), 0, 0, false, objective.mustWork()))));
        }
        // Where doing nothing is allowed, work is worth a look only if something can reward it.
        PricingObjective.Interest interest =
                idlePrice == Workforce.CANNOT ? PricingObjective.Interest.ANYTHING : objective.interest();
        double perReliability = prices.merit() * menu.risks.perReliability();
        double weight = menu.asset.weight();
        SeriesSearch.Reward compliant = new SeriesSearch.Reward(
                base + prices.serviceable() * weight,
                perReliability,
                prices.ready() * weight,
                menu.asset.minReliability(),
                interest == PricingObjective.Interest.TARGET,
                menu.keepsServiceable);
        SeriesSearch.Reward grounded = new SeriesSearch.Reward(base, perReliability, 0, 0, false, false);
        if (unit.neglectful.isEmpty()) {
            boolean groundedWorkPays = menu.keepsServiceable && interest == PricingObjective.Interest.ANYTHING;
            return List.of(new Pass(bans, groundedWorkPays ? List.of(compliant, grounded) : List.of(compliant)));
        }
        List<Pass> passes = new ArrayList<>();
        if (menu.canComply) {
            Set<Integer> withRequired = new HashSet<>(bans);
            withRequired.addAll(unit.neglectful);
            passes.add(new Pass(withRequired, List.of(compliant)));
        }
        if (interest.includes(PricingObjective.Interest.RELIABILITY)) {
            passes.add(new Pass(bans, List.of(grounded)));
        }
        return passes;
    }

    private BestChoices search(Unit unit, Pass pass, FrontBuilder.Order order, BestChoices choices, long steps) {
        List<ParetoFront> fronts = builder.build(unit.factors, order);
        for (SeriesSearch.Reward reward : pass.rewards()) {
            if (unit instanceof BlockUnit) {
                offerEach(fronts.get(0), reward, choices);
            } else {
                effort.spend(20 * SeriesSearch.run(fronts, reward, choices, steps));
            }
        }
        fronts.forEach(builder::recycle);
        return choices;
    }

    /** A block earns by its log reliability. */
    private static void offerEach(ParetoFront front, SeriesSearch.Reward reward, BestChoices choices) {
        for (int choice = 0; choice < front.size; choice++) {
            double gain = reward.perReliability() * Unit.log(front.works(choice)) - front.prices[choice];
            if (gain > choices.threshold() && (Tolerance.works(front.works(choice)) || !reward.mustWork())) {
                choices.add(gain, new int[] {front.traces[choice]}, front.works(choice));
            }
        }
    }

    private List<Pattern> patterns(Unit unit, BestChoices choices) {
        List<Pattern> patterns = new ArrayList<>();
        for (BestChoices.Entry entry : choices.entries()) {
            patterns.add(unit.pattern(builder.picks(entry.traces), entry.reliability));
        }
        return patterns;
    }
}
