package dev.intermission.web.api;

import static java.util.Objects.requireNonNull;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/**
 * Lays the JSON Schemas under {@code schema/} over what the scanner found in the records. Those files are the one source
 * of what a field means, what it may be, and whether a sender may leave it out.
 */
final class PublishedSchemas {
    /** A schema, and the file against which its references resolve. */
    private record Source(URI file, JsonNode node) {
        static Source of(URI file) {
            try (InputStream text = PublishedSchemas.class.getResourceAsStream(file.getPath())) {
                JsonNode whole = new ObjectMapper().readTree(requireNonNull(text, file.getPath()));
                return new Source(file, file.getFragment() == null ? whole : whole.at(file.getFragment()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        Source at(JsonNode part) {
            return new Source(file, part);
        }

        Source resolved() {
            return node.has("$ref")
                    ? of(file.resolve(node.get("$ref").asText())).resolved()
                    : this;
        }
    }

    private final Map<String, Schema> components;
    private final Set<String> described = new HashSet<>();

    PublishedSchemas(Map<String, Schema> components) {
        this.components = components;
    }

    /** Describes a component and all that it refers to. One that is described already is left as it is. */
    void describe(String component, String file) {
        describe(component, Source.of(URI.create("/schema/" + file)));
    }

    /** Adds a component that no record stands for. What the file refers to is written out in place. */
    void add(String component, String file) {
        Source source = Source.of(URI.create("/schema/" + file));
        components.put(component, inPlace(source));
    }

    private static Schema inPlace(Source source) {
        return annotate(
                converted(
                        source.resolved().node(),
                        part -> inPlace(source.resolved().at(part))),
                source.node());
    }

    private void describe(String component, Source source) {
        if (!described.add(component)) {
            return;
        }
        if (source.node().has("oneOf") && !source.node().has("properties")) {
            // The scanner cannot see the forms of a sealed type.
            components.put(component, withReferences(source.node()));
        } else {
            overlay(requireNonNull(components.get(component), component), source);
        }
    }

    private void overlay(Schema scanned, Source given) {
        if (scanned.getRef() != null) {
            describe(scanned.getRef().replaceFirst(".*/", ""), given.resolved());
            return;
        }
        Source source = given.resolved();
        if (scanned.getItems() != null && source.node().has("items")) {
            overlay(scanned.getItems(), source.at(source.node().get("items")));
        }
        Map<String, Schema> fields = scanned.getProperties();
        if (fields == null) {
            return;
        }
        source.node().path("properties").forEachEntry((name, field) -> {
            Schema found = fields.get(name);
            if (found != null) {
                annotate(found, field);
                overlay(found, source.at(field));
            }
        });
        texts(source.node().path("required")).stream()
                .filter(fields::containsKey)
                .filter(name ->
                        scanned.getRequired() == null || !scanned.getRequired().contains(name))
                .forEach(scanned::addRequired);
    }

    private static Schema withReferences(JsonNode node) {
        if (node.has("$ref")) {
            String name = node.get("$ref").asText().replaceFirst(".*/", "");
            return ApiDocument.ref(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
        }
        return converted(node, PublishedSchemas::withReferences);
    }

    private static Schema converted(JsonNode node, Function<JsonNode, Schema> parts) {
        Schema schema = annotate(createSchema(), node);
        if (node.has("type")) {
            schema.addType(SchemaType.valueOf(node.get("type").asText().toUpperCase(Locale.ROOT)));
        }
        if (node.has("const")) {
            schema.addType(SchemaType.STRING).addEnumeration(node.get("const").asText());
        }
        if (node.has("items")) {
            schema.items(parts.apply(node.get("items")));
        }
        node.path("oneOf").forEach(choice -> schema.addOneOf(parts.apply(choice)));
        node.path("properties").forEachEntry((name, field) -> schema.addProperty(name, parts.apply(field)));
        texts(node.path("required")).forEach(schema::addRequired);
        return schema;
    }

    /** Defaults are left out: some differ between a file and the service, and a generated client would send them. */
    private static Schema annotate(Schema schema, JsonNode node) {
        node.forEachEntry((keyword, value) -> {
            switch (keyword) {
                case "description" -> schema.description(value.asText());
                case "minimum" -> schema.minimum(value.decimalValue());
                case "exclusiveMinimum" -> schema.exclusiveMinimum(value.decimalValue());
                case "maximum" -> schema.maximum(value.decimalValue());
                case "minItems" -> schema.minItems(value.intValue());
                default -> {}
            }
        });
        return schema;
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
