package dev.intermission.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses JSON or YAML into a tree, within limits that keep a hostile input from filling the heap or the stack. */
public final class Documents {
    public static final int MAX_BYTES = 64 << 20;
    static final int MAX_DEPTH = 200;
    static final int MAX_VALUES = 2_500_000;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(MAX_DEPTH)
                    .maxTokenCount(3L * MAX_VALUES)
                    .build())
            .build();

    private Documents() {}

    /** The bytes of a user's file; one that is missing, unreadable or too large is bad input. */
    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return withinLimit(in.readNBytes(MAX_BYTES + 1));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("", "there is no file " + file);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException("", "no permission to read " + file);
        } catch (IOException e) {
            throw new InvalidInputException("", "cannot read " + file + ": " + e.getMessage());
        }
    }

    public static JsonNode read(Path file) {
        byte[] bytes = bytes(file);
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.ya?ml")
                ? YamlTree.parse(text(bytes))
                : parse(bytes);
    }

    /** JSON where the text opens with a brace or a bracket, else YAML. */
    public static JsonNode parse(byte[] bytes) {
        String text = text(bytes);
        char first = text.stripLeading().charAt(0);
        return first == '{' || first == '[' ? json(text) : YamlTree.parse(text);
    }

    public static JsonNode parseJson(byte[] bytes) {
        return json(text(bytes));
    }

    private static String text(byte[] bytes) {
        String text = TextDecoder.decode(withinLimit(bytes));
        if (text.isBlank()) {
            throw new InvalidInputException("", "the input is empty");
        }
        return text;
    }

    private static byte[] withinLimit(byte[] bytes) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("", "the input is larger than " + (MAX_BYTES >> 20) + " MB");
        }
        return bytes;
    }

    private static JsonNode json(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            JsonNode root = tree(parser, parser.nextToken());
            if (parser.nextToken() != null) {
                throw new InvalidInputException(
                        place(parser.currentTokenLocation()), "there is more text after the JSON value");
            }
            return root;
        } catch (JsonProcessingException e) {
            // Jackson's advice on its own settings is of no use to whoever wrote the file.
            String cause = e.getOriginalMessage()
                    .replaceAll(" \\((start marker|for \\w+ starting) at .*|, from `.*`|: enable `.*", "");
            throw new InvalidInputException(place(e.getLocation()), "not valid JSON: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode tree(JsonParser parser, JsonToken token) throws IOException {
        return switch (token) {
            case START_OBJECT -> {
                ObjectNode object = NODES.objectNode();
                for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                    // The parser's own check would keep a second set of names for every object.
                    if (object.has(name)) {
                        throw new JsonParseException(parser, "Duplicate field '" + name + "'");
                    }
                    object.set(name, tree(parser, parser.nextToken()));
                }
                yield object;
            }
            case START_ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                    array.add(tree(parser, next));
                }
                yield array;
            }
            case VALUE_STRING -> NODES.textNode(parser.getText());
            case VALUE_NUMBER_INT ->
                switch (parser.getNumberType()) {
                    case INT -> NODES.numberNode(parser.getIntValue());
                    case LONG -> NODES.numberNode(parser.getLongValue());
                    default -> NODES.numberNode(parser.getBigIntegerValue());
                };
            case VALUE_NUMBER_FLOAT -> NODES.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
            default -> NODES.nullNode();
        };
    }

    private static String place(@Nullable JsonLocation location) {
        return location == null ? "" : "line " + location.getLineNr() + ", column " + location.getColumnNr();
    }
}
