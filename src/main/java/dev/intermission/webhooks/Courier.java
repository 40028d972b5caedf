package dev.intermission.webhooks;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import dev.intermission.outbox.Outbox;
import dev.intermission.store.BoundedHttp;
import dev.intermission.store.Traces;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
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

    /** Taken if there is no failure. */
    record Result(@Nullable String failure, Duration askedWait) {}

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
        HttpRequest.Builder request = HttpRequest.newBuilder(attempt.url())
                .header("Content-Type", "application/cloudevents+json; charset=utf-8")
                .header("User-Agent", "Intermission")
                .header("webhook-id", id)
                .header("webhook-timestamp", String.valueOf(now))
                .header("webhook-signature", Signatures.header(attempt.secrets(), id, now, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        Optional.ofNullable(headers.get(Traces.HEADER)).ifPresent(trace -> request.header(Traces.HEADER, trace));
        return http.send(request.build())
                .handle((reply, failure) ->
                        failure == null ? result(reply) : new Result(http.describe(failure), Duration.ZERO));
    }

    private static Result result(HttpResponse<?> reply) {
        int status = reply.statusCode();
        long seconds = reply.headers()
                .firstValue("Retry-After")
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::parseLong)
                .orElse(0L);
        String failure = "it answered " + status + (status / 100 == 3 ? ", and redirects are not followed" : "");
        return new Result(status / 100 == 2 ? null : failure, Duration.ofSeconds(seconds));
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
