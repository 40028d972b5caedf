package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.time.Instant;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** What Kafka Connect's JSON converter writes with {@code schemas.enable}: a schema, and the event as its payload. */
final class ConnectEnvelope {
    private static final String DECIMAL = "org.apache.kafka.connect.data.Decimal";
    private static final String TIMESTAMP = "org.apache.kafka.connect.data.Timestamp";

    private ConnectEnvelope() {}

    /** As for Connect itself, these two fields and no other. */
    static boolean is(JsonNode json) {
        return json.size() == 2 && json.has("schema") && json.has("payload");
    }

    static boolean hasSchema(JsonNode json) {
        return is(json) && json.path("schema").has("fields");
    }

    static JsonNode payload(JsonNode envelope) {
        if (envelope.path("payload").isNull()) {
            throw new InvalidInputException("", "the envelope has no payload (a tombstone)");
        }
        return plain(envelope.path("payload"), envelope.path("schema"));
    }

    /** Puts in place what only the schema makes sense of. */
    private static JsonNode plain(JsonNode value, JsonNode schema) {
        String logical = schema.path("name").asText();
        if (logical.equals(TIMESTAMP) && value.isIntegralNumber() && value.canConvertToLong()) {
            return TextNode.valueOf(Instant.ofEpochMilli(value.longValue()).toString());
        }
        if (logical.equals(DECIMAL) && value.isTextual()) {
            try {
                return Decimals.of(
                        Base64.getDecoder().decode(value.textValue()),
                        schema.at("/parameters/scale").asInt(Integer.MAX_VALUE));
            } catch (IllegalArgumentException e) {
                throw new InvalidInputException(
                        "payload", "the decimal " + Names.quote(value.textValue()) + " is not Base64");
            }
        }
        if (value instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                array.set(i, plain(array.get(i), schema.path("items")));
            }
        } else if (value instanceof ObjectNode object && (schema.has("fields") || schema.has("values"))) {
            Map<String, JsonNode> fields = new HashMap<>();
            schema.path("fields")
                    .forEach(field -> fields.put(field.path("field").asText(), field));
            object.properties()
                    .forEach(entry -> entry.setValue(
                            plain(entry.getValue(), fields.getOrDefault(entry.getKey(), schema.path("values")))));
        }
        return ZonelessTime.ifNamed(logical, value);
    }
}
