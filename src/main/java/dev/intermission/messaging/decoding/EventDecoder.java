package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Footprint;
import dev.intermission.format.TextDecoder;
import dev.intermission.model.InvalidInputException;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Finds an event's own fields, or throws {@link InvalidInputException}. The deletion of a row holds no event, and gives a
 * missing node.
 */
@Singleton
public final class EventDecoder {
    /** Compression lets a record be far larger than the broker's limit suggests. */
    private static final int MOST_BYTES = 8 << 20;

    /** Over twice what a report on the largest asset type takes. */
    private static final int MOST_FOOTPRINT = 32 << 20;

    /** A zero, then the id of a schema in four bytes. */
    private static final int FRAMING = 5;

    /** Apicurio's: a zero, then the id in eight. */
    private static final int LONG_FRAMING = 9;

    private final WriterSchemas schemas;

    public EventDecoder(WriterSchemas schemas) {
        this.schemas = schemas;
    }

    /** Of a record whose headers name no schema. */
    public JsonNode decode(byte @Nullable [] value) {
        return decode(value, null);
    }

    /** Throws {@link WriterSchemas.UnavailableException} too. */
    public JsonNode decode(byte @Nullable [] value, @Nullable SchemaId inHeader) {
        if (value == null) {
            throw new InvalidInputException("", "the record has no value (a tombstone)");
        }
        if (value.length > MOST_BYTES) {
            throw new InvalidInputException("", "the event is larger than " + (MOST_BYTES >> 20) + " MB");
        }
        if (inHeader == null) {
            return withoutHeader(value);
        }
        try {
            return read(inHeader, value, 0);
        } catch (InvalidInputException byHeader) {
            // A stream processor may copy a header on to a value that it wrote in another way. No real id fills four
            // bytes.
            if (isFramed(value) && value[1] != 0) {
                throw byHeader;
            }
            try {
                return withoutHeader(value);
            } catch (InvalidInputException e) {
                throw byHeader;
            }
        }
    }

    private JsonNode withoutHeader(byte[] value) {
        if (!isFramed(value)) {
            return unwrap(parse(value));
        }
        ByteBuffer bytes = ByteBuffer.wrap(value);
        boolean isLong = bytes.getInt(1) == 0 && value.length >= LONG_FRAMING && !isJson(value, FRAMING);
        Optional<SchemaId> id = isLong
                ? SchemaId.numbered(SchemaId.Kind.LONG_ID, bytes.getLong(1))
                : SchemaId.numbered(SchemaId.Kind.ID, bytes.getInt(1));
        return read(id.orElse(null), value, isLong ? LONG_FRAMING : FRAMING);
    }

    /** Takes off Kafka Connect's envelope and a structured CloudEvent's, whichever is outside, and then Debezium's. */
    public static JsonNode unwrap(JsonNode json) {
        return unwrap(json, false);
    }

    private static JsonNode unwrap(JsonNode json, boolean typed) {
        boolean connectOutside = ConnectEnvelope.is(json);
        JsonNode cloudEvent = connectOutside ? payloadOf(json) : json;
        JsonNode data = dataOf(cloudEvent);
        return Debezium.row(
                connectOutside ? data : payloadOf(data),
                cloudEvent.path("iodebeziumop").asText(),
                typed || ConnectEnvelope.hasSchema(connectOutside ? json : data),
                EventDecoder::parsedIfText);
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

    /** JSON needs no registry. */
    private JsonNode read(@Nullable SchemaId id, byte[] value, int from) {
        if (!isJson(value, from)) {
            if (id == null) {
                throw new InvalidInputException(
                        "",
                        "the value starts as a schema registry's framing does, but with no id in the next four bytes or eight");
            }
            Optional<Schema> schema = schemas.avro(id);
            if (schema.isPresent()) {
                return unwrap(AvroJson.read(schema.get(), id, value, from), true);
            }
        }
        return unwrap(parse(Arrays.copyOfRange(value, from, value.length)));
    }

    /** Avro starts with a brace only by chance, and then ends with one by far less. */
    private static boolean isJson(byte[] value, int from) {
        String text = new String(value, from, value.length - from, StandardCharsets.ISO_8859_1).strip();
        return text.startsWith("{") && text.endsWith("}");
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
        try {
            return Documents.parseJson(json);
        } catch (InvalidInputException e) {
            throw isText(json)
                    ? e
                    : new InvalidInputException(
                            "",
                            "the value is not JSON in UTF-8; if it is Avro, its schema's id must come before it, or in"
                                    + " the header __value_schema_id, apicurio.value.globalId or apicurio.value.contentId");
        }
    }

    /** Whether a fault that is worded for text would make sense of it. */
    private static boolean isText(byte[] bytes) {
        try {
            String text = TextDecoder.decode(bytes);
            return text.startsWith("{") || text.chars().allMatch(c -> c >= ' ' || c == '\t' || c == '\r' || c == '\n');
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
