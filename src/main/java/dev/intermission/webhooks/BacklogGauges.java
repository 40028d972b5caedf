package dev.intermission.webhooks;

import dev.intermission.store.Loops;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Each webhook's backlog and state as metrics. They are read in the background, so a scrape never waits for the database. */
@Singleton
final class BacklogGauges {
    private final Webhooks webhooks;
    private final Loops loops;
    private final Clock clock;
    private final MultiGauge events;
    private final MultiGauge age;
    private final MultiGauge disabled;
    private final MultiGauge paused;
    private volatile Map<String, Webhook> seen = Map.of();

    BacklogGauges(Webhooks webhooks, MeterRegistry meters, Loops loops, Clock clock) {
        this.webhooks = webhooks;
        this.loops = loops;
        this.clock = clock;
        events = gauge(meters, "backlog", "Events that the webhook has not taken yet");
        age = gauge(meters, "age.seconds", "How long the oldest of them has waited");
        disabled = gauge(meters, "disabled", "1 from when the webhook answered 410 until an admin enables it");
        paused = gauge(meters, "paused", "1 until the time that the webhook's Retry-After named");
    }

    private static MultiGauge gauge(MeterRegistry meters, String name, String description) {
        return MultiGauge.builder("intermission.webhook." + name)
                .description(description)
                .register(meters);
    }

    @Startup
    void start() {
        loops.repeat("webhook-metrics", Duration.ofSeconds(2), this::refresh);
    }

    /** A figure that cannot be read is NaN, never an old value. */
    private void refresh() {
        try {
            seen = webhooks.list().stream().collect(Collectors.toMap(Webhook::id, webhook -> webhook));
        } catch (RuntimeException e) {
            seen = Map.of();
            throw e;
        }
        show(disabled, webhook -> webhook.disabledAt() == null ? 0 : 1);
        show(paused, webhook -> webhook.pausedUntil() == null ? 0 : 1);
        show(events, webhook -> (double) webhook.backlog());
        show(
                age,
                webhook -> webhook.waitingSince() == null
                        ? 0
                        : Duration.between(webhook.waitingSince(), clock.instant())
                                        .toMillis()
                                / 1e3);
    }

    private void show(MultiGauge gauge, ToDoubleFunction<Webhook> figure) {
        gauge.register(seen.keySet().stream()
                .<MultiGauge.Row<?>>map(id -> MultiGauge.Row.of(
                        Tags.of("webhook", id),
                        () -> Optional.ofNullable(seen.get(id))
                                .map(figure::applyAsDouble)
                                .orElse(Double.NaN)))
                .toList());
    }
}
