package dev.intermission.messaging;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Footprint;
import dev.intermission.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An event on its way in, not yet read.
 *
 * @param body parses it, or throws {@link InvalidInputException}
 * @param origin names the Kafka record that it came in, if it did
 */
record Inbound(
        Supplier<JsonNode> body,
        @Nullable String origin,
        @Nullable String traceparent) {
    /** Compression lets a record be far larger than the broker's limit suggests. */
    private static final int MOST_BYTES = 8 << 20;

    /** Over twice what a report on the largest asset type takes. */
    private static final int MOST_FOOTPRINT = 32 << 20;

    static Inbound ofBytes(byte @Nullable [] value, @Nullable String origin, @Nullable String traceparent) {
        return new Inbound(
                () -> {
                    if (value == null) {
                        throw new InvalidInputException("", "the record has no value (a tombstone)");
                    }
                    return parse(value);
                },
                origin,
                traceparent);
    }

    /** The event's own fields: the data of a structured CloudEvent, else the body as it is. */
    JsonNode data() {
        JsonNode json = body.get();
        if (!json.has("specversion")) {
            return json;
        }
        if (json.path("data_base64").isTextual()) {
            try {
                return parse(Base64.getDecoder().decode(json.path("data_base64").textValue()));
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException("data_base64", "is not Base64: " + e.getMessage());
            }
        }
        JsonNode data = json.path("data");
        if (data.isTextual()) {
            return parse(data.textValue().getBytes(StandardCharsets.UTF_8));
        }
        return data.isMissingNode() ? json : data;
    }

    private static JsonNode parse(byte[] json) {
        if (json.length > MOST_BYTES) {
            throw new InvalidInputException("", "the event is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        if (Footprint.ofJson(json) > MOST_FOOTPRINT) {
            throw new InvalidInputException("", "the event has far more values than any real one");
        }
        return Documents.parseJson(json);
    }
}
