package dev.intermission.outbox;

import dev.intermission.store.Stored;
import dev.intermission.store.Traces;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An event to publish.
 *
 * @param headers beside the CloudEvents ones
 */
public record Outgoing(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Map<String, String> headers) {
    public static Outgoing json(Topic topic, String key, Object value) {
        return json(topic, key, value, Traces.current());
    }

    public static Outgoing json(Topic topic, String key, Object value, @Nullable String traceparent) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("content-type", "application/json");
        if (traceparent != null) {
            headers.put(Traces.HEADER, traceparent);
        }
        return new Outgoing(
                topic,
                key.getBytes(StandardCharsets.UTF_8),
                Stored.write(value).getBytes(StandardCharsets.UTF_8),
                headers);
    }
}
