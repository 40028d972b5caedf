package dev.intermission.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place in a parsed document. An accessor that finds a bad value records the fault and returns a placeholder, so a
 * reader is a plain constructor call and one pass reports every fault. No placeholder leaves {@link #read}.
 */
public final class Field {
    public static final int LONGEST_TEXT = 200;

    /** Sums of a million such numbers stay exact to well within the model's tolerance. */
    private static final double LARGEST_NUMBER = 1e15;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final JsonNode node;
    private final @Nullable Field parent;
    private final @Nullable String name;
    private final int index;
    private final Faults faults;
    private final boolean strict;
    private @Nullable List<String> asked;
    private boolean rejected;

    private Field(
            JsonNode node, @Nullable Field parent, @Nullable String name, int index, Faults faults, boolean strict) {
        this.node = node;
        this.parent = parent;
        this.name = name;
        this.index = index;
        this.faults = faults;
        this.strict = strict;
    }

    /** Reads a file or a request: a field that the reader never asks for is a fault. */
    public static <T> T read(JsonNode document, Function<Field, T> reader) {
        return readAll(new Field(document, null, null, 0, new Faults(), true), reader);
    }

    /** Reads an event: unknown fields are ignored, and other systems' {@link Spellings} of times, ids and words are taken. */
    public static <T> T readIgnoringUnknown(JsonNode document, Function<Field, T> reader) {
        return readAll(new Field(document, null, null, 0, new Faults(), false), reader);
    }

    private static <T> T readAll(Field root, Function<Field, T> reader) {
        T value = root.as(reader);
        root.faults.throwIfAny();
        return value;
    }

    /** A field of this object. Asking for it makes it a known name, whether or not it is then read. */
    public Field get(String child) {
        if (!node.isObject()) {
            expected("an object");
        }
        if (asked == null) {
            asked = new ArrayList<>();
        }
        asked.add(child);
        return new Field(
                node.isObject() ? node.path(child) : MissingNode.getInstance(), this, child, 0, faults, strict);
    }

    /** Whether there is a value here; null counts as none. */
    public boolean isPresent() {
        return !node.isMissingNode() && !node.isNull();
    }

    public JsonNode node() {
        return node;
    }

    /** Applies a reader, then reports the fields that it did not ask for. */
    public <T> T as(Function<Field, T> reader) {
        T value = reader.apply(this);
        if (strict && asked != null && !rejected) {
            for (Iterator<String> names = node.fieldNames(); names.hasNext(); ) {
                String given = names.next();
                if (!asked.contains(given)) {
                    String hint = Names.suggestion(given, asked);
                    String known = "; the fields here are " + String.join(", ", new LinkedHashSet<>(asked));
                    faults.add(
                            child(given).path(),
                            "unknown field " + Names.quote(given) + (hint.isEmpty() ? known : hint));
                }
            }
        }
        return value;
    }

    public <T> @Nullable T optional(Function<Field, T> reader) {
        return isPresent() ? as(reader) : null;
    }

    public <T> T or(T absent, Function<Field, T> reader) {
        return isPresent() ? as(reader) : absent;
    }

    public <T> List<T> list(Function<Field, T> reader) {
        if (!node.isArray()) {
            expected("a list");
            return List.of();
        }
        List<T> items = new ArrayList<>(node.size());
        for (int i = 0; i < node.size(); i++) {
            items.add(new Field(node.get(i), this, null, i, faults, strict).as(reader));
        }
        return items;
    }

    public <T> List<T> listOrEmpty(Function<Field, T> reader) {
        return isPresent() ? list(reader) : List.of();
    }

    /** An object whose field names are the user's own. */
    public <T> Map<String, T> mapOrEmpty(Function<Field, T> reader) {
        Map<String, T> entries = new LinkedHashMap<>();
        if (isPresent() && !node.isObject()) {
            expected("an object");
        }
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            Field value = child(entry.getKey());
            entries.put(value.checked(entry.getKey()), value.as(reader));
        }
        return entries;
    }

    /** An id or a name: one line, not blank, of at most {@link #LONGEST_TEXT} characters. */
    public String text() {
        if (!strict && node.isIntegralNumber()) {
            return checked(node.asText());
        }
        if (!strict && node.isNumber()) {
            reject(node.asText() + " may not be the id as it was written; send a whole number, or text in quotes");
        }
        if (!node.isTextual()) {
            expected(node.isNumber() ? "text in quotes" : "text");
            return "";
        }
        return checked(node.textValue());
    }

    /** Text that a person wrote. Unlike a name, it may be blank or run over several lines. */
    public String prose(int longest) {
        if (!node.isTextual()) {
            return text();
        }
        String text = node.textValue();
        if (text.length() > longest) {
            reject(Names.quote(text) + " is longer than " + longest + " characters");
        } else if (!text.codePoints().allMatch(c -> Names.isPrintable(c) || c == '\n' || c == '\r' || c == '\t')) {
            reject(Names.quote(text) + " holds a control character or a broken one");
        }
        return text;
    }

    private String checked(String text) {
        if (text.isBlank()) {
            reject("must not be blank");
        } else if (text.length() > LONGEST_TEXT) {
            reject(Names.quote(text) + " is longer than " + LONGEST_TEXT + " characters");
        } else if (!Names.isPrintable(text)) {
            reject(Names.quote(text) + " holds a control character or a broken one");
        }
        return text;
    }

    public double nonNegative() {
        return number(x -> x >= 0, "a number of 0 or more");
    }

    public double positive() {
        return number(x -> x > 0, "a number above 0");
    }

    public double fraction() {
        return number(x -> x >= 0 && x <= 1, "a number from 0 to 1");
    }

    public int integer(int least, int most) {
        return (int) number(
                x -> x >= least && x <= most && x == Math.rint(x), "a whole number from " + least + " to " + most);
    }

    /** A finite number that passes the test, which {@code description} puts in words. */
    public double number(DoublePredicate allowed, String description) {
        double value = node.isNumber() ? node.doubleValue() : Double.NaN;
        if (node instanceof YamlTree.Plain && DECIMAL.matcher(node.textValue()).matches()) {
            value = Double.parseDouble(node.textValue());
        }
        if (Double.isNaN(value) || !allowed.test(value)) {
            expected(description);
        } else if (Math.abs(value) > LARGEST_NUMBER) {
            expected("at most 1e15");
        }
        return rejected ? 1 : value + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    public boolean bool() {
        if ((node instanceof YamlTree.Plain || (!strict && node.isTextual()))
                && node.textValue().matches("(?i)true|false")) {
            return Boolean.parseBoolean(node.textValue());
        }
        if (!node.isBoolean()) {
            expected("true or false");
        }
        return node.booleanValue();
    }

    /** One of an enum's constants, spelt as {@link Names#of} has it. */
    public <E extends Enum<E>> E choice(Class<E> type) {
        E[] constants = type.getEnumConstants();
        for (E constant : constants) {
            if (Names.of(constant).equals(node.textValue())) {
                return constant;
            }
        }
        for (E constant : constants) {
            if (!strict && node.isTextual() && Spellings.isSameWord(node.textValue(), Names.of(constant))) {
                return constant;
            }
        }
        List<String> words = Arrays.stream(constants).map(Names::of).toList();
        String wanted = "one of " + String.join(", ", words);
        reject(mismatch(wanted) + (node.isTextual() ? Names.suggestion(node.textValue(), words) : ""));
        return constants[0];
    }

    /** An RFC 3339 time with an offset; in an event, any other spelling that can mean only one instant. */
    public Instant time() {
        String wanted = "a time with an offset, such as 2026-03-01T08:00:00Z";
        try {
            OffsetDateTime time =
                    OffsetDateTime.parse(node.isTextual() ? node.textValue().replace(' ', 'T') : "");
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time.toInstant();
            }
            expected(wanted);
        } catch (DateTimeParseException e) {
            if (!strict) {
                return speltOtherwise(wanted);
            }
            expected(wanted);
        }
        return Instant.EPOCH;
    }

    private Instant speltOtherwise(String wanted) {
        try {
            Optional<Instant> time = Spellings.time(node);
            if (time.isPresent()) {
                return time.get();
            }
            expected(wanted);
        } catch (Spellings.Ambiguous e) {
            reject(Names.quote(node.asText()) + " " + e.getMessage() + "; give " + wanted);
        }
        return Instant.EPOCH;
    }

    /** Records a fault here, unless this place or one that holds it has one already. */
    public void reject(String message) {
        if (!isRejected()) {
            faults.add(path(), message);
        }
        rejected = true;
    }

    /** Whether this place, or one that holds it, has a fault: what was read from it is then a placeholder. */
    public boolean isRejected() {
        return rejected || (parent != null && parent.isRejected());
    }

    /** Stops the unknown-field check, for an object whose fields depend on one that was bad. */
    public void skipRest() {
        rejected = true;
    }

    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        if (name == null) {
            return above + "[" + index + "]";
        }
        if (!name.matches("[\\w-]{1,80}")) {
            return above + "[" + Names.quote(name) + "]";
        }
        return above.isEmpty() ? name : above + "." + name;
    }

    private Field child(String child) {
        return new Field(node.path(child), this, child, 0, faults, strict);
    }

    private void expected(String wanted) {
        reject(mismatch(wanted));
    }

    private String mismatch(String wanted) {
        if (node.isMissingNode()) {
            return "is missing; it must be " + wanted;
        }
        String found = node.isObject()
                ? "an object"
                : node.isArray()
                        ? "a list"
                        : node.isTextual() ? Names.quote(node.textValue()) : node.isBinary() ? "bytes" : node.asText();
        return (parent == null ? "the input " : "") + "must be " + wanted + ", not " + found;
    }
}
