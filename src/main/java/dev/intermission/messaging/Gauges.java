package dev.intermission.messaging;

import dev.intermission.breaks.OutdatedPlans;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.Assets;
import dev.intermission.format.Names;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Loops;
import dev.intermission.store.Verdict;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The metrics that come from the database. They are read in the background, so a scrape never waits for it. */
@Singleton
final class Gauges {
    private final Map<String, Double> values = new ConcurrentHashMap<>();
    private final Map<String, Supplier<Number>> sources = new LinkedHashMap<>();
    private final MeterRegistry meters;
    private final Loops loops;

    Gauges(
            MeterRegistry meters,
            Outbox outbox,
            DeadLetters deadLetters,
            Assets assets,
            OutdatedPlans outdated,
            PlanArchive archive,
            Clock clock,
            Loops loops) {
        this.loops = loops;
        this.meters = meters;
        add(
                "intermission.outbox.age.seconds",
                "How long the oldest unsent event has waited",
                () -> outbox.age().toMillis() / 1e3);
        add("intermission.dead.letters", "Dead letters that have not been replayed or discarded", deadLetters::waiting);
        add("intermission.assets", "Assets in service", () -> assets.totals().assets());
        add(
                "intermission.assets.under.target",
                "Assets less reliable than their target",
                () -> assets.totals().underTarget());
        add("intermission.plans.outdated", "Breaks that have not ended, and whose plan is outdated", outdated::count);
        add(
                "intermission.plans.unserviceable",
                "Breaks that have not ended, and whose plan in force leaves an asset unserviceable",
                () -> archive.withUnserviceable(clock.instant()).size());
        // A counter that exists from the start shows its first increase.
        meters.counter("intermission.breaks.failed");
        for (Topic topic : Topic.inbound()) {
            for (Verdict.Kind outcome : Verdict.Kind.values()) {
                meters.counter("intermission.events", "topic", topic.id(), "outcome", Names.of(outcome));
            }
        }
    }

    private void add(String name, String description, Supplier<Number> source) {
        sources.put(name, source);
        Gauge.builder(name, () -> values.getOrDefault(name, Double.NaN))
                .description(description)
                .register(meters);
    }

    @Startup
    void start() {
        loops.repeat("metrics", Duration.ofSeconds(5), this::refresh);
    }

    /** A figure that cannot be read is NaN, never an old value. */
    private void refresh() {
        try {
            sources.forEach((name, source) -> values.put(name, source.get().doubleValue()));
        } catch (RuntimeException e) {
            values.clear();
            throw e;
        }
    }
}
