package dev.intermission.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.model.InvalidInputException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Converts YAML to the tree that JSON gives, with aliases and merge keys expanded. */
final class YamlTree {
    /** SnakeYAML keeps positions for every node, so YAML costs far more heap than JSON of the same size. */
    private static final int MAX_CHARACTERS = 3 << 20;

    private static final int MAX_ALIASES = 10_000;
    private static final int MAX_VALUES = 1_000_000;

    /** An unquoted scalar. The field decides its type, so that the ids {@code 007} and {@code no} stay as written. */
    static final class Plain extends TextNode {
        private static final long serialVersionUID = 1;

        Plain(String text) {
            super(text);
        }
    }

    private int values;

    private YamlTree() {}

    static JsonNode parse(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new InvalidInputException(
                    "", "YAML is limited to " + (MAX_CHARACTERS >> 20) + " MB; give this as JSON");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_CHARACTERS);
        options.setMaxAliasesForCollections(MAX_ALIASES);
        options.setNestingDepthLimit(Documents.MAX_DEPTH);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            return root == null ? NullNode.instance : new YamlTree().convert(root, 0);
        } catch (MarkedYAMLException e) {
            throw new InvalidInputException(place(e.getProblemMark()), "not valid YAML: " + e.getProblem());
        } catch (YAMLException | IllegalArgumentException e) {
            throw new InvalidInputException("", "not valid YAML: " + e.getMessage());
        }
    }

    private JsonNode convert(Node node, int depth) {
        if (depth > Documents.MAX_DEPTH || ++values > MAX_VALUES) {
            throw fault(node, "with its aliases expanded, the YAML is too large or too deep");
        }
        if (node instanceof ScalarNode scalar) {
            if (scalar.getTag().equals(Tag.NULL)) {
                return NullNode.instance;
            }
            return scalar.isPlain() ? new Plain(scalar.getValue()) : new TextNode(scalar.getValue());
        }
        if (node instanceof SequenceNode sequence) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            sequence.getValue().forEach(item -> array.add(convert(item, depth + 1)));
            return array;
        }
        return object((MappingNode) node, depth);
    }

    private ObjectNode object(MappingNode mapping, int depth) {
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        List<JsonNode> merged = new ArrayList<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw fault(entry.getKeyNode(), "a field's name must be text");
            }
            JsonNode value = convert(entry.getValueNode(), depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                for (JsonNode source : value.isArray() ? value : List.of(value)) {
                    if (!source.isObject()) {
                        throw fault(key, "<< takes a mapping or a list of mappings");
                    }
                    merged.add(source);
                }
            } else if (object.replace(key.getValue(), value) != null) {
                throw fault(key, "the field " + Names.quote(key.getValue()) + " is given twice");
            }
        }
        merged.forEach(
                source -> source.properties().forEach(field -> object.putIfAbsent(field.getKey(), field.getValue())));
        return object;
    }

    private static InvalidInputException fault(Node node, String message) {
        return new InvalidInputException(place(node.getStartMark()), message);
    }

    private static String place(@Nullable Mark mark) {
        return mark == null ? "" : "line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1);
    }
}
