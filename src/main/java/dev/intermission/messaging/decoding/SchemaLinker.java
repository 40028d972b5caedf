package dev.intermission.messaging.decoding;

import dev.intermission.format.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.avro.NameValidator;
import org.apache.avro.Schema;

/**
 * Parses one schema with those that it refers to. Each is parsed by itself, with the versions that it names, since two of
 * them may know one named type at different versions.
 */
final class SchemaLinker {
    private static final int MOST_REFERENCES = 100;

    /** A schema as a registry holds it, with the places of those that it refers to. */
    record Source(String text, List<String> references) {}

    /** The named types that a schema defines, and with them those that it gets from its references. */
    private record Linked(Schema schema, Map<String, Schema> own, Map<String, Schema> visible) {}

    /** Stands for a schema while its references are followed, so that a cycle ends. */
    private static final Linked UNFINISHED = new Linked(Schema.create(Schema.Type.NULL), Map.of(), Map.of());

    private final SchemaId id;
    private final Function<String, Source> sourceAt;
    private final Map<String, Linked> byPath = new HashMap<>();

    /** A registry lets a schema use the types of an earlier reference that it does not name itself. */
    private final Map<String, Schema> metSoFar = new HashMap<>();

    SchemaLinker(SchemaId id, Function<String, Source> sourceAt) {
        this.id = id;
        this.sourceAt = sourceAt;
    }

    Schema link(Source source) {
        return linked(source).schema();
    }

    /** Of two types of one name, the nearer counts. */
    private Linked linked(Source source) {
        Map<String, Schema> visible = new HashMap<>();
        for (String reference : source.references()) {
            Linked other = follow(reference);
            other.visible().forEach(visible::putIfAbsent);
            visible.putAll(other.own());
        }
        String text = source.text();
        Set<String> defined = namesDefinedIn(text);
        Map<String, Schema> given = new HashMap<>(metSoFar);
        given.putAll(visible);
        given.keySet().removeAll(defined);
        Schema.Parser parser = parser();
        Schema schema = checked(() -> parser.addTypes(given.values()).parse(text));
        Map<String, Schema> own = new HashMap<>(parser.getTypes());
        own.keySet().retainAll(defined);
        visible.putAll(own);
        metSoFar.putAll(own);
        return new Linked(schema, own, visible);
    }

    private Linked follow(String path) {
        Linked linked = byPath.putIfAbsent(path, UNFINISHED);
        if (byPath.size() > MOST_REFERENCES + 1) {
            throw id.refusal("refers to over " + MOST_REFERENCES + " others");
        }
        if (linked == null) {
            linked = linked(sourceAt.apply(path));
            byPath.put(path, linked);
        }
        return linked;
    }

    /** This way of parsing lets names stay unknown. */
    private Set<String> namesDefinedIn(String text) {
        Schema.Parser parser = parser();
        checked(() -> parser.parseInternal(text));
        return parser.getTypes().keySet();
    }

    private static Schema.Parser parser() {
        return new Schema.Parser(NameValidator.NO_VALIDATION).setValidateDefaults(false);
    }

    private Schema checked(Supplier<Schema> parsing) {
        try {
            return parsing.get();
        } catch (RuntimeException e) {
            throw id.refusal("is not valid Avro: " + Names.quote(String.valueOf(e.getMessage())));
        }
    }
}
