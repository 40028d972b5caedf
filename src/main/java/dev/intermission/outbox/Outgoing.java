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
 * @param type its CloudEvents type
 * @param headers beside the CloudEvents ones
 */
public record Outgoing(
        Topic topic, String type, byte @Nullable [] key, byte @Nullable [] value, Map<String, String> headers) {
    public Outgoing(Topic topic, byte @Nullable [] key, byte @Nullable [] value, Map<String, String> headers) {
        this(topic, topic.eventType(), key, value, headers);
    }

    public static Outgoing json(Topic topic, String key, Object value) {
        return json(topic, key, value, Traces.current());
    }

    public static Outgoing json(Topic topic, String key, Object value, @Nullable String traceparent) {
        return new Outgoing(
                        topic,
                        key.getBytes(StandardCharsets.UTF_8),
                        Stored.write(value).getBytes(StandardCharsets.UTF_8),
                        Map.of("content-type", "application/json"))
                .withHeader(Traces.HEADER, traceparent);
    }

    boolean isUpdate() {
        return !type.equals(topic.eventType());
    }

    /** With one more header, unless its text is null. */
    public Outgoing withHeader(String name, @Nullable String text) {
        if (text == null) {
            return this;
        }
        Map<String, String> more = new LinkedHashMap<>(headers);
        more.put(name, text);
        return new Outgoing(topic, type, key, value, more);
    }

    /** As news of what its topic has announced before, with a type such as {@code dev.intermission.plan.updated}. */
    public Outgoing asUpdate(String subtype) {
        return new Outgoing(topic, type + "." + subtype, key, value, headers);
    }
}
