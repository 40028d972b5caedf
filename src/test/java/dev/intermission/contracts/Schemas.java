package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;

/** The files under schema/, read strictly: a field that they do not name fails, even where they allow new ones. */
public final class Schemas {
    static final Path FOLDER = Path.of("schema").toAbsolutePath();

    private static final SchemaRegistry REGISTRY = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemas(uri -> uri.startsWith("file:")
                            ? closed(read(Path.of(URI.create(uri)))).toString()
                            : null)
                    .schemaRegistryConfig(SchemaRegistryConfig.builder()
                            .formatAssertionsEnabled(true)
                            .build()));

    private Schemas() {}

    /** JSON or YAML, by an ordinary parser and not ours, as a user's validator would read it. */
    static JsonNode read(Path file) {
        try {
            return new YAMLMapper().readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The faults of a value under a schema such as {@code problem.schema.json#/$defs/crew}. */
    static List<String> faults(String schema, JsonNode value) {
        return REGISTRY.getSchema(SchemaLocation.of(FOLDER.toUri() + schema)).validate(value).stream()
                .map(Object::toString)
                .toList();
    }

    public static void assertValid(String schema, JsonNode value) {
        assertThat(faults(schema, value)).as("%s under %s", value, schema).isEmpty();
    }

    private static JsonNode closed(JsonNode schema) {
        // The headers of a dead letter are two schemas at once, so neither can be closed.
        if (!schema.has("asyncapi")) {
            close(schema);
        }
        return schema;
    }

    private static void close(JsonNode node) {
        node.forEach(Schemas::close);
        if (node.path("properties").isObject() && !node.has("additionalProperties")) {
            ((ObjectNode) node).put("additionalProperties", false);
        }
    }
}
