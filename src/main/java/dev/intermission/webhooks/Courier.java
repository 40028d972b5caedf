package dev.intermission.webhooks;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.intermission.outbox.Outbox;
import dev.intermission.store.BoundedHttp;
import dev.intermission.store.HttpAddress;
import dev.intermission.store.Traces;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Makes one attempt: a signed POST of the CloudEvent. Of the reply it heeds only the status and {@code Retry-After}. */
final class Courier {
    static final Duration PATIENCE = Duration.ofSeconds(15);

    /** Read only so that the connection can be used again. */
    private static final int MOST_REPLY_BYTES = 16 << 10;

    /** A longer {@code Retry-After} is more likely a mistake than a plan. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(7);

    sealed interface Result {
        /** Whether the target wants no other event either. */
        default boolean stopsAll() {
            return false;
        }
    }

    record Taken() implements Result {}

    /** The status is 0 if there was no reply. */
    record Failed(String reason, int status, @Nullable Instant retryAfter) implements Result {
        boolean isGone() {
            return status == 410;
        }

        @Override
        public boolean stopsAll() {
            return isGone() || (retryAfter != null && (status == 429 || status == 503));
        }
    }

    private final BoundedHttp http;
    private final Clock clock;

    Courier(Duration patience, Clock clock) {
        this.http = new BoundedHttp(patience, MOST_REPLY_BYTES);
        this.clock = clock;
    }

    CompletableFuture<Result> post(DeliveryQueue.Attempt attempt) {
        Map<String, String> headers = attempt.event().headers();
        String id = Objects.requireNonNull(headers.get("ce_id"));
        long now = clock.instant().getEpochSecond();
        byte[] body = structured(attempt.event());
        DeliveryQueue.Target target = attempt.target();
        Map<String, String> sent = new LinkedHashMap<>();
        sent.put("Content-Type", "application/cloudevents+json; charset=utf-8");
        sent.put("User-Agent", "Intermission");
        sent.put("webhook-id", id);
        sent.put("webhook-timestamp", String.valueOf(now));
        sent.put("webhook-signature", Signatures.header(target.secrets(), id, now, body));
        Optional.ofNullable(headers.get(Traces.HEADER)).ifPresent(trace -> sent.put(Traces.HEADER, trace));
        Optional.ofNullable(target.authorization()).ifPresent(value -> sent.put("Authorization", value));
        return http.send(new BoundedHttp.Server(HttpAddress.of(target.url()), target.caCertificate()), sent, body)
                .thenApply(this::result)
                .exceptionally(failure -> new Failed(http.describe(failure), 0, null));
    }

    private Result result(BoundedHttp.Reply reply) {
        int status = reply.status();
        return status / 100 == 2
                ? new Taken()
                : new Failed(
                        "it answered " + status + (status / 100 == 3 ? ", and redirects are not followed" : ""),
                        status,
                        reply.retryAfter(clock.instant(), LONGEST_PAUSE).orElse(null));
    }

    /** Structured mode, since a signature covers the body and not the headers in which binary mode would put the type. */
    private static byte[] structured(Outbox.Entry entry) {
        ObjectNode event = JsonNodeFactory.instance.objectNode();
        entry.headers()
                .forEach((name, value) -> event.put(
                        name.equals("content-type") ? "datacontenttype" : name.replaceAll("^ce_|-", ""), value));
        event.put("partitionkey", text(entry.key()));
        event.putRawValue("data", new RawValue(text(entry.value())));
        return event.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String text(byte @Nullable [] bytes) {
        return new String(
                Objects.requireNonNull(bytes, "every topic of webhooks has keys and values"), StandardCharsets.UTF_8);
    }
}
