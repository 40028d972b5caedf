package dev.intermission.planning.master;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.ArrayList;
import java.util.List;

/**
 * The units' answers to one set of prices.
 *
 * @param patterns in the order of the units that were asked
 * @param floors the least that each of them pays
 * @param estimate what the bound would be were no front thinned
 */
record PricingRound(Prices prices, List<Pattern> patterns, double[] floors, double bound, double estimate) {

    /** Its bound is infinite where some unit has no pattern at all. It is a proof only where the scope is exact. */
    static PricingRound of(Prices prices, Scope scope, Pattern[] known, int width, Effort effort) {
        PricingObjective objective = prices.objective();
        boolean pricesBays = prices.resources.windows.pricesBays(prices.rows);
        List<Pricer.Quote> quotes = Pricer.forEach(scope.units(), effort, (pricer, unit) -> {
            List<Pattern> pool = scope.poolOf(unit);
            if (!pool.isEmpty()) {
                return cheapest(pool, prices);
            }
            return pricesBays
                    ? BayPricing.quote(prices, pricer, unit, known[unit.index], width)
                    : pricer.quote(unit, objective, known[unit.index], width);
        });
        double[] floors = new double[quotes.size()];
        List<Pattern> patterns = new ArrayList<>(quotes.size());
        double paid = 0;
        double least = 0;
        for (Pricer.Quote quote : quotes) {
            Pattern pattern = quote.pattern();
            if (pattern == null) {
                return new PricingRound(prices, List.of(), floors, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
            floors[patterns.size()] = quote.floor();
            patterns.add(pattern);
            paid += scope.copies() * quote.price();
            least += scope.copies() * quote.floor();
        }
        double bound = prices.bound(least + scope.offsetPrice(prices));
        return new PricingRound(prices, patterns, floors, bound, bound + (paid - least));
    }

    private static Pricer.Quote cheapest(List<Pattern> pool, Prices prices) {
        Pattern best = null;
        double least = Workforce.CANNOT;
        for (Pattern pattern : pool) {
            double price = prices.of(pattern);
            best = price < least ? pattern : best;
            least = Math.min(least, price);
        }
        return new Pricer.Quote(best, least, least);
    }

    boolean isImpossible() {
        return bound == Double.POSITIVE_INFINITY;
    }

    Column column(Scope scope) {
        return new Column(scope.units(), patterns, prices.cheapestSource, scope.copies());
    }
}
