package dev.intermission.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.outbox.Topic;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;

/** Writes events as a producer's Avro serializer does, with Apache Avro's own writer. */
public final class Avro {
    private Avro() {}

    public static Path file(Topic topic) {
        return Path.of("schema", "avro", topic.id() + ".avsc");
    }

    public static Schema shipped(Topic topic) {
        try {
            return new Schema.Parser().parse(file(topic).toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Behind a schema registry's five bytes. */
    public static byte[] framed(int id, byte[] body) {
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(id)
                .put(body)
                .array();
    }

    /** Behind Apicurio's nine bytes. */
    public static byte[] framedLong(long id, byte[] body) {
        return ByteBuffer.allocate(9 + body.length)
                .put((byte) 0)
                .putLong(id)
                .put(body)
                .array();
    }

    /** The header {@code __value_schema_id}. */
    public static byte[] header(UUID guid) {
        return ByteBuffer.allocate(17)
                .put((byte) 1)
                .putLong(guid.getMostSignificantBits())
                .putLong(guid.getLeastSignificantBits())
                .array();
    }

    public static byte[] framed(int id, Schema schema, Object datum) {
        return framed(id, bare(schema, datum));
    }

    /** The datum is in Avro's generic form, or else the JSON of an event. */
    public static byte[] bare(Schema schema, Object datum) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryEncoder encoder = EncoderFactory.get().directBinaryEncoder(bytes, null);
        try {
            new GenericDatumWriter<>(schema)
                    .write(datum instanceof JsonNode json ? generic(json, schema) : datum, encoder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Object generic(JsonNode json, Schema schema) {
        return switch (schema.getType()) {
            case UNION ->
                json.isMissingNode() ? null : generic(json, schema.getTypes().get(1));
            case RECORD -> {
                GenericData.Record record = new GenericData.Record(schema);
                json.forEachEntry((name, value) ->
                        record.put(name, generic(value, schema.getField(name).schema())));
                yield record;
            }
            case ARRAY ->
                json.valueStream()
                        .map(item -> generic(item, schema.getElementType()))
                        .toList();
            case MAP ->
                json.propertyStream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> generic(entry.getValue(), schema.getValueType())));
            case ENUM -> new GenericData.EnumSymbol(schema, json.asText());
            case LONG ->
                schema.getLogicalType() == null
                        ? json.longValue()
                        : Instant.parse(json.asText()).toEpochMilli();
            case DOUBLE -> json.doubleValue();
            case BOOLEAN -> json.booleanValue();
            default -> json.asText();
        };
    }
}
