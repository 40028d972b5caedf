package dev.intermission.messaging;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.messaging.decoding.EventDecoder;
import dev.intermission.messaging.decoding.SchemaId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An event on its way in, not yet read.
 *
 * @param fields finds them, or throws {@link InvalidInputException}
 * @param origin names the Kafka record that it came in, if it did
 * @param key of that record
 */
record Inbound(
        Function<EventDecoder, JsonNode> fields,
        @Nullable String origin,
        @Nullable String traceparent,
        byte @Nullable [] key,
        boolean isTombstone) {
    /** A dead letter, taken again. */
    static Inbound ofBytes(byte @Nullable [] value, @Nullable SchemaId inHeader, @Nullable String traceparent) {
        return new Inbound(decoder -> decoder.decode(value, inHeader), null, traceparent, null, value == null);
    }

    static Inbound ofJson(JsonNode event, @Nullable String traceparent) {
        return new Inbound(decoder -> EventDecoder.unwrap(event), null, traceparent, null, false);
    }
}
