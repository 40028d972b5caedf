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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The metrics that come from the database. They are read in the background, so a scrape never waits for it. */
@Singleton
final class Gauges {
    private final Map<Supplier<Number>, Double> values = new ConcurrentHashMap<>();
    private final List<Supplier<Number>> sources = new ArrayList<>();
    private final MeterRegistry meters;
    private final Loops loops;

    Gauges(
            MeterRegistry meters,
            Outbox outbox,
            DeadLetters deadLetters,
            Losses losses,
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
            add(
                    "intermission.records.lost",
                    "Records that Kafka deleted before they were read, as found in the last 7 days",
                    () -> losses.recent().getOrDefault(topic.id(), 0L),
                    "topic",
                    topic.id());
            for (Verdict.Kind outcome : Verdict.Kind.values()) {
                meters.counter("intermission.events", "topic", topic.id(), "outcome", Names.of(outcome));
            }
        }
    }

    private void add(String name, String description, Supplier<Number> source, String... tags) {
        sources.add(source);
        Gauge.builder(name, () -> values.getOrDefault(source, Double.NaN))
                .description(description)
                .tags(tags)
                .register(meters);
    }

    @Startup
    void start() {
        loops.repeat("metrics", Duration.ofSeconds(5), this::refresh);
    }

    /** A figure that cannot be read is NaN, never an old value. */
    private void refresh() {
        try {
            sources.forEach(source -> values.put(source, source.get().doubleValue()));
        } catch (RuntimeException e) {
            values.clear();
            throw e;
        }
    }
}
