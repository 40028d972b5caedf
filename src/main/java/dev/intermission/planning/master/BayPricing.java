package dev.intermission.planning.master;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Prices a unit where bays have a price. An asset pays for its longest job in each bay, which is no sum over its jobs, so
 * this branches: either it does no job that long there, or it pays that much whatever else it does.
 */
final class BayPricing {
    private final Prices prices;
    private final Pricer pricer;
    private final Unit unit;
    private final Pattern known;
    private final int width;

    private @Nullable Pattern best;
    private double price = Workforce.CANNOT;
    private double floor = Workforce.CANNOT;

    private BayPricing(Prices prices, Pricer pricer, Unit unit, Pattern known, int width) {
        this.prices = prices;
        this.pricer = pricer;
        this.unit = unit;
        this.known = known;
        this.width = width;
    }

    static Pricer.Quote quote(Prices prices, Pricer pricer, Unit unit, Pattern known, int width) {
        BayPricing search = new BayPricing(prices, pricer, unit, known, width);
        search.explore(prices.objective(), Map.of());
        return new Pricer.Quote(search.best, search.price, Math.min(search.floor, search.price));
    }

    /** {@code paid} holds the least that every pattern on this branch pays for each bay. */
    private void explore(PricingObjective objective, Map<String, Double> paid) {
        branch(objective, pricer.quote(unit, objective, known, width), paid);
    }

    private void branch(PricingObjective objective, Pricer.Quote quote, Map<String, Double> paid) {
        Pattern pattern = quote.pattern();
        if (pattern != null && prices.of(pattern) < price) {
            best = pattern;
            price = prices.of(pattern);
        }
        double least = quote.floor()
                + paid.values().stream().mapToDouble(Double::doubleValue).sum();
        Optional<Job> unpaid = pattern == null || least >= price
                ? Optional.empty()
                : Arrays.stream(pattern.jobs)
                        .filter(job -> job.action().bay() != null
                                && prices.ofBay(job)
                                        > paid.getOrDefault(job.action().bay(), 0.0))
                        .max(Comparator.comparingDouble(prices::ofBay));
        if (unpaid.isEmpty()) {
            floor = Math.min(floor, least);
            return;
        }
        String bay = requireNonNull(unpaid.get().action().bay());
        double charge = prices.ofBay(unpaid.get());
        explore(
                objective.with(
                        job -> bay.equals(job.action().bay()) && prices.ofBay(job) >= charge
                                ? Workforce.CANNOT
                                : objective.jobs().applyAsDouble(job),
                        objective.bans()),
                paid);
        Map<String, Double> more = new TreeMap<>(paid);
        more.put(bay, charge);
        branch(objective, quote, more);
    }
}
