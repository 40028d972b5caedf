package dev.intermission.planning.branching;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import dev.intermission.planning.state.Context;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Each unit's patterns that come near its cheapest at a relaxation's prices.
 *
 * @param reach every plan within this of the relaxation's bound uses only these patterns, or is no better than one that does
 */
public record Shortlists(Map<Unit, List<Pattern>> patterns, double reach) {

    /** The reach falls short of the gap where some unit has more than {@code most} patterns within it. */
    public static Shortlists within(double gap, int most, Relaxation relaxation, Context context) {
        Instance instance = context.instance();
        PricingObjective objective = relaxation.prices().objective();
        double[] floors = relaxation.floors();
        // High prices make for large sums, whose rounding must not cost a pattern its place.
        double rounding = Tolerances.SUM_ROUNDING
                        * (Arrays.stream(floors).map(Math::abs).max().orElse(0) + gap)
                + Tolerances.BOUND_ROUNDING * relaxation.prices().measures.merit()
                + Tolerances.SAME_FIGURE * context.goal().scale();
        List<Pricer.Shortlist> found = Pricer.forEach(
                instance.units,
                context.effort(),
                (pricer, unit) -> pricer.shortlist(unit, objective, floors[unit.index] + gap + 2 * rounding, most));
        double reach = IntStream.range(0, floors.length)
                .mapToDouble(unit -> found.get(unit).completeBelow() - floors[unit] - rounding)
                .min()
                .orElse(gap);
        Map<Unit, List<Pattern>> lists = new LinkedHashMap<>();
        for (Unit unit : instance.units) {
            lists.put(
                    unit,
                    found.get(unit.index).patterns().stream()
                            .filter(pattern -> instance.hasPartsFor(pattern)
                                    && objective.of(unit, pattern) <= floors[unit.index] + reach + 2 * rounding)
                            .toList());
        }
        return new Shortlists(lists, reach);
    }
}
