package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Json;
import dev.intermission.messaging.decoding.EventDecoder;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Avro;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.avro.JsonProperties;
import org.apache.avro.LogicalTypes;
import org.apache.avro.Schema;
import org.apache.avro.SchemaFormatter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Avro schemas of the incoming events are made from their JSON Schemas. */
class AvroSchemaTest {
    private static final Path EVENTS = Schemas.FOLDER.resolve("events");

    static List<Topic> inbound() {
        return Topic.inbound();
    }

    @ParameterizedTest
    @MethodSource("inbound")
    void theShippedSchemaSaysWhatTheJsonSchemaDoes(Topic topic) throws IOException {
        JsonNode json = jsonSchema(topic);
        String made = SchemaFormatter.format(
                        "json/pretty", avro(json, json.get("title").asText())) + "\n";
        if (Boolean.getBoolean("record")) {
            Files.writeString(Avro.file(topic), made);
        }

        assertThat(Files.readString(Avro.file(topic)))
                .as("if the change is meant, run: mvn test -Dtest=AvroSchemaTest -Drecord")
                .isEqualTo(made);
    }

    @ParameterizedTest
    @MethodSource("inbound")
    void everyFieldOfTheJsonSchemaSurvivesAvro(Topic topic) {
        JsonNode event = sample(jsonSchema(topic));
        Schema schema = Avro.shipped(topic);

        JsonNode decoded = new EventDecoder(id -> Optional.of(schema)).decode(Avro.framed(1, schema, event));

        assertThat(decoded).hasToString(event.toString());
    }

    private static JsonNode jsonSchema(Topic topic) {
        return Schemas.read(EVENTS.resolve(topic.id() + ".schema.json"));
    }

    /** Follows a reference, and joins the alternatives of a {@code oneOf} into one object. */
    private static JsonNode resolved(JsonNode schema) {
        if (schema.has("$ref")) {
            String[] place = schema.get("$ref").asText().split("#", -1);
            return resolved(Schemas.read(EVENTS.resolve(place[0])).at(place[1]));
        }
        if (!schema.has("oneOf")) {
            return schema;
        }
        ObjectNode joined = JsonNodeFactory.instance.objectNode().put("type", "object");
        schema.get("oneOf")
                .forEach(kind -> kind.get("properties").forEachEntry((name, field) -> {
                    if (field.has("const")) {
                        joined.withObject("/properties/" + name)
                                .withArray("enum")
                                .add(field.get("const"));
                        joined.withArray("required").add(name);
                    } else {
                        joined.withObject("/properties").set(name, field);
                    }
                }));
        return joined;
    }

    private static Schema avro(JsonNode given, String words) {
        JsonNode schema = resolved(given);
        String name = Arrays.stream(words.split(" "))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        if (schema.has("enum")) {
            return Schema.createEnum(
                    name,
                    null,
                    "dev.intermission.events",
                    schema.get("enum").valueStream().map(JsonNode::asText).toList());
        }
        return switch (schema.get("type").asText()) {
            case "string" ->
                schema.has("format")
                        ? LogicalTypes.timestampMillis().addToSchema(Schema.create(Schema.Type.LONG))
                        : Schema.create(Schema.Type.STRING);
            case "integer" -> Schema.create(Schema.Type.LONG);
            case "number" -> Schema.create(Schema.Type.DOUBLE);
            case "boolean" -> Schema.create(Schema.Type.BOOLEAN);
            case "array" -> Schema.createArray(avro(schema.get("items"), name.replaceFirst("s$", "")));
            default ->
                schema.has("properties")
                        ? record(schema, name)
                        : Schema.createMap(avro(schema.get("additionalProperties"), name));
        };
    }

    private static Schema record(JsonNode schema, String name) {
        List<String> required =
                schema.path("required").valueStream().map(JsonNode::asText).toList();
        List<Schema.Field> fields = schema.get("properties")
                .propertyStream()
                .map(property -> {
                    Schema type = avro(property.getValue(), name + " " + property.getKey());
                    String doc = property.getValue().path("description").textValue();
                    return required.contains(property.getKey())
                            ? new Schema.Field(property.getKey(), type, doc)
                            : new Schema.Field(
                                    property.getKey(),
                                    Schema.createUnion(Schema.create(Schema.Type.NULL), type),
                                    doc,
                                    JsonProperties.NULL_VALUE);
                })
                .toList();
        return Schema.createRecord(
                name, schema.path("description").textValue(), "dev.intermission.events", false, fields);
    }

    /** A value with every field that the schema names. */
    private static JsonNode sample(JsonNode given) {
        JsonNode schema = resolved(given);
        if (schema.has("enum")) {
            return schema.get("enum").get(1);
        }
        return switch (schema.get("type").asText()) {
            case "string" -> Json.tree(schema.has("format") ? "2026-03-01T10:00:00.123Z" : "é-1");
            case "integer" -> Json.tree(3);
            case "number" -> Json.tree(0.25);
            case "boolean" -> Json.tree(true);
            case "array" -> JsonNodeFactory.instance.arrayNode().add(sample(schema.get("items")));
            default -> {
                ObjectNode object = JsonNodeFactory.instance.objectNode();
                schema.path("properties").forEachEntry((name, field) -> object.set(name, sample(field)));
                yield object.isEmpty() ? object.set("any", sample(schema.get("additionalProperties"))) : object;
            }
        };
    }
}
