package dev.intermission.messaging.decoding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.LogicalType;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Reads an Avro datum as the JSON that says the same. Avro's generic reader would allocate whatever length the bytes claim
 * and recurse as deep as they ask, so this walks the schema itself, over Avro's decoder.
 */
final class AvroJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MOST_DEPTH = 100;
    private static final int MOST_VALUES = 300_000;

    private final BinaryDecoder in;

    /** A null or an empty record takes no bytes, so a short datum could otherwise claim any number of them. */
    private long valuesLeft;

    private AvroJson(byte[] bytes, int from) {
        in = DecoderFactory.get().binaryDecoder(bytes, from, bytes.length - from, null);
        valuesLeft = Math.min(MOST_VALUES, 1_000 + 4L * bytes.length);
    }

    static JsonNode read(Schema schema, SchemaId id, byte[] bytes, int from) {
        AvroJson datum = new AvroJson(bytes, from);
        try {
            JsonNode json = datum.value(schema, 0);
            if (!datum.in.isEnd()) {
                throw new IOException("there are more bytes after it");
            }
            return json;
        } catch (IOException | AvroRuntimeException | UnsupportedOperationException | DateTimeException e) {
            String why = e instanceof EOFException
                    ? "it ends too soon"
                    : e instanceof CharacterCodingException ? "a string is not UTF-8" : e.getMessage();
            throw new InvalidInputException("", "the value is not Avro of the schema " + id + ": " + why);
        }
    }

    private JsonNode value(Schema schema, int depth) throws IOException {
        if (depth > MOST_DEPTH || --valuesLeft < 0) {
            throw new IOException("it has far more values, or deeper ones, than any real event");
        }
        return switch (schema.getType()) {
            case NULL -> NODES.nullNode();
            case BOOLEAN -> NODES.booleanNode(in.readBoolean());
            case INT -> whole(in.readInt(), schema);
            case LONG -> whole(in.readLong(), schema);
            // By way of its shortest text, so that 0.9 stays 0.9.
            case FLOAT -> NODES.numberNode(Double.parseDouble(Float.toString(in.readFloat())));
            case DOUBLE -> NODES.numberNode(in.readDouble());
            case STRING -> ZonelessTime.ifNamed(connectName(schema), NODES.textNode(string()));
            case BYTES -> binary(bytes(in.readLong()), schema);
            case FIXED -> binary(bytes(schema.getFixedSize()), schema);
            case ENUM -> NODES.textNode(chosen(schema.getEnumSymbols()));
            case UNION -> value(chosen(schema.getTypes()), depth + 1);
            case RECORD -> record(schema, depth + 1);
            case ARRAY -> array(schema.getElementType(), depth + 1);
            case MAP -> map(schema.getValueType(), depth + 1);
        };
    }

    private JsonNode record(Schema schema, int depth) throws IOException {
        ObjectNode record = NODES.objectNode();
        for (Schema.Field field : schema.getFields()) {
            record.set(field.name(), value(field.schema(), depth));
        }
        return record;
    }

    private JsonNode array(Schema items, int depth) throws IOException {
        ArrayNode array = NODES.arrayNode();
        for (long block = in.readArrayStart(); block > 0; block = in.arrayNext()) {
            for (long i = 0; i < block; i++) {
                array.add(value(items, depth));
            }
        }
        return array;
    }

    private JsonNode map(Schema values, int depth) throws IOException {
        ObjectNode map = NODES.objectNode();
        for (long block = in.readMapStart(); block > 0; block = in.mapNext()) {
            for (long i = 0; i < block; i++) {
                String key = string();
                if (map.replace(key, value(values, depth)) != null) {
                    throw new IOException("a map has the key " + Names.quote(key) + " twice");
                }
            }
        }
        return map;
    }

    private <T> T chosen(List<T> choices) throws IOException {
        int index = in.readInt();
        if (index < 0 || index >= choices.size()) {
            throw new IOException("a union or an enum has no choice " + index);
        }
        return choices.get(index);
    }

    private String string() throws IOException {
        return StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes(in.readLong())))
                .toString();
    }

    private byte[] bytes(long length) throws IOException {
        if (length < 0 || length > in.inputStream().available()) {
            throw new EOFException();
        }
        byte[] bytes = new byte[(int) length];
        in.readFixed(bytes);
        return bytes;
    }

    /** A date or a local time becomes text with no offset, which a reader of times refuses as such. */
    private static JsonNode whole(long number, Schema schema) {
        String logical =
                schema.getLogicalType() == null ? "" : schema.getLogicalType().getName();
        if (logical.equals("date")) {
            return NODES.textNode(LocalDate.ofEpochDay(number).toString());
        }
        if (!logical.contains("timestamp-")) {
            return ZonelessTime.ifNamed(connectName(schema), NODES.numberNode(number));
        }
        Instant time = Instant.EPOCH.plus(
                number,
                logical.endsWith("millis")
                        ? ChronoUnit.MILLIS
                        : logical.endsWith("micros") ? ChronoUnit.MICROS : ChronoUnit.NANOS);
        return NODES.textNode(
                logical.startsWith("local")
                        ? LocalDateTime.ofInstant(time, ZoneOffset.UTC).toString()
                        : time.toString());
    }

    /** Where Kafka Connect's converters keep the name of a type that Avro lacks. */
    private static String connectName(Schema schema) {
        return Objects.toString(schema.getProp("connect.name"), "");
    }

    private static JsonNode binary(byte[] bytes, Schema schema) {
        LogicalType logical = schema.getLogicalType();
        if (logical instanceof LogicalTypes.Decimal decimal) {
            return Decimals.of(bytes, decimal.getScale());
        }
        if (logical instanceof LogicalTypes.Uuid && bytes.length == 16) {
            ByteBuffer halves = ByteBuffer.wrap(bytes);
            return NODES.textNode(new UUID(halves.getLong(), halves.getLong()).toString());
        }
        return NODES.binaryNode(bytes);
    }
}
