package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Footprint;
import dev.intermission.model.InvalidInputException;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** Finds an event's own fields, or throws {@link InvalidInputException}. */
@Singleton
public final class EventDecoder {
    /** Compression lets a record be far larger than the broker's limit suggests. */
    private static final int MOST_BYTES = 8 << 20;

    /** Over twice what a report on the largest asset type takes. */
    private static final int MOST_FOOTPRINT = 32 << 20;

    /** A zero, then the id of a schema in four bytes. */
    private static final int FRAMING = 5;

    private final WriterSchemas schemas;

    public EventDecoder(WriterSchemas schemas) {
        this.schemas = schemas;
    }

    /** Throws {@link WriterSchemas.UnavailableException} too. */
    public JsonNode decode(byte @Nullable [] value) {
        if (value == null) {
            throw new InvalidInputException("", "the record has no value (a tombstone)");
        }
        if (value.length > MOST_BYTES) {
            throw new InvalidInputException("", "the event is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        return unwrap(isFramed(value) ? unframe(value) : parse(value));
    }

    /** Takes off Kafka Connect's envelope and a structured CloudEvent's, whichever is outside. */
    public static JsonNode unwrap(JsonNode json) {
        return ConnectEnvelope.is(json) ? dataOf(payloadOf(json)) : payloadOf(dataOf(json));
    }

    /** JSON in UTF-16 or UTF-32 may start with a zero too. */
    private static boolean isFramed(byte[] value) {
        if (value.length < FRAMING || value[0] != 0) {
            return false;
        }
        boolean utf16 = value[2] == 0 && " \t\r\n{".indexOf(value[1]) >= 0;
        boolean utf32 = ByteBuffer.wrap(value).getInt() == 0xFEFF
                && Arrays.mismatch(value, 4, Math.min(7, value.length), new byte[3], 0, 3) < 0;
        return !utf16 && !utf32;
    }

    /** JSON needs no registry. Avro starts with a brace only by chance, and then ends with one by far less. */
    private JsonNode unframe(byte[] value) {
        byte[] body = Arrays.copyOfRange(value, FRAMING, value.length);
        String text = new String(body, StandardCharsets.ISO_8859_1).strip();
        if (text.startsWith("{") && text.endsWith("}")) {
            return parse(body);
        }
        int id = ByteBuffer.wrap(value).getInt(1);
        if (id <= 0) {
            throw new InvalidInputException(
                    "", "the value starts as a schema registry's framing does, but with no id in its first five bytes");
        }
        return schemas.avro(id)
                .map(schema -> AvroJson.read(schema, id, value, FRAMING))
                .orElseGet(() -> parse(body));
    }

    private static JsonNode payloadOf(JsonNode json) {
        return ConnectEnvelope.is(json) ? parsedIfText(ConnectEnvelope.payload(json)) : json;
    }

    private static JsonNode dataOf(JsonNode json) {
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
        return json.has("data") ? parsedIfText(json.path("data")) : json;
    }

    private static JsonNode parsedIfText(JsonNode json) {
        return json.isTextual() ? parse(json.textValue().getBytes(StandardCharsets.UTF_8)) : json;
    }

    private static JsonNode parse(byte[] json) {
        if (Footprint.ofJson(json) > MOST_FOOTPRINT) {
            throw new InvalidInputException("", "the event has far more values than any real one");
        }
        return Documents.parseJson(json);
    }
}
