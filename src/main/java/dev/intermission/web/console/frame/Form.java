package dev.intermission.web.console.frame;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.BusyException;
import dev.intermission.store.ConflictException;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.netty.handler.codec.http.QueryStringEncoder;
import jakarta.ws.rs.core.Response;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a form or a query as they were typed, and what is wrong with each. A field is named by its path in the
 * API's document, so that the API's readers check it and their faults find their way back to it.
 */
public final class Form {
    private static final int MOST_FIELDS = 20_000;
    private static final int LONGEST_NUMBER = 40;

    /** One field, for a template. Its id is safe in an attribute that lists ids, whatever its name. */
    public record Input(
            String name, String id, String value, @Nullable String error) {}

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final List<String> otherErrors = new ArrayList<>();

    public static Form parse(String encoded) {
        Form form = new Form();
        try {
            form.values.putAll(
                    new QueryStringDecoder(encoded, StandardCharsets.UTF_8, false, MOST_FIELDS, true).parameters());
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("", "the address or the form is not properly encoded");
        }
        return form;
    }

    /** Fills a field in. A null or a false leaves it empty. */
    public Form set(String name, @Nullable Object value) {
        String text = value instanceof Number number
                ? Names.plain(number.doubleValue())
                : value instanceof Enum<?> constant ? Names.of(constant) : Objects.toString(value, "");
        values.put(name, List.of(Boolean.FALSE.equals(value) ? "" : text));
        return this;
    }

    /** Fills in a time as a clock of the zone shows it, to the minute. */
    public Form set(String name, @Nullable Instant time, ZoneId zone) {
        return set(name, time == null ? null : Binding.local(time, zone));
    }

    /** A link to the path, with the fields that are not empty as its query. */
    public String link(String path) {
        QueryStringEncoder link = new QueryStringEncoder(path);
        values.keySet().stream().filter(this::has).forEach(name -> link.addParam(name, value(name)));
        return link.toString();
    }

    public Input field(String name) {
        String id = Pattern.compile("[^A-Za-z0-9]")
                .matcher(name)
                .replaceAll(odd -> "-" + odd.group().codePointAt(0) + "-");
        return new Input(name, "field-" + id, value(name), errors.get(name));
    }

    public boolean has(String name) {
        return !value(name).isBlank();
    }

    /** Whether a field of several values, such as a group of checkboxes, has this one. */
    public boolean includes(String name, String value) {
        return all(name).contains(value);
    }

    public boolean refused() {
        return !errors.isEmpty() || !otherErrors.isEmpty();
    }

    public int badFields() {
        return errors.size();
    }

    /** The faults that belong to no one field. */
    public List<String> otherErrors() {
        return otherErrors;
    }

    public List<String> all(String name) {
        return values.getOrDefault(name, List.of());
    }

    public String value(String name) {
        return all(name).isEmpty() ? "" : all(name).get(0);
    }

    /** Null if it is blank. */
    public @Nullable String text(String name) {
        return has(name) ? value(name) : null;
    }

    /** For a field that a link or a button supplies: a fault is thrown, since the reader has no field to correct. */
    public String required(String name) {
        return supplied(name, Field::text);
    }

    public <E extends Enum<E>> @Nullable E choice(String name, Class<E> type) {
        return has(name) ? supplied(name, field -> field.choice(type)) : null;
    }

    public @Nullable Integer whole(String name) {
        return has(name) ? read(name, number(name), field -> field.integer(0, Integer.MAX_VALUE)) : null;
    }

    public <T> T supplied(String name, Function<Field, T> reader) {
        return read(name, string(name), reader);
    }

    /** As a reader expects text: missing if it is blank. */
    public JsonNode string(String name) {
        return has(name) ? TextNode.valueOf(value(name)) : MissingNode.getInstance();
    }

    /** As a reader expects a number. What is not one stays text, for the reader to refuse in its own words. */
    public JsonNode number(String name) {
        String text = value(name).strip();
        try {
            return text.length() > LONGEST_NUMBER ? string(name) : DecimalNode.valueOf(new BigDecimal(text));
        } catch (NumberFormatException e) {
            return string(name);
        }
    }

    /** Starts the API's document that the fields stand for. */
    public Binding bind() {
        return new Binding(this);
    }

    /** Makes the change that the form asks for. If that is refused, shows the form again with each fault by its field. */
    public Response submit(Supplier<Response> change, Supplier<Response> formAgain) {
        return refused() ? formAgain.get() : attempt(change).orElseGet(formAgain);
    }

    /** Reads one field by itself. If it is bad, that is noted against it and there is no value. */
    public <T> Optional<T> check(String name, JsonNode value, Function<Field, T> reader) {
        try {
            return Optional.of(read(name, value, reader));
        } catch (InvalidInputException e) {
            reject(name, e.violations().get(0).message());
            return Optional.empty();
        }
    }

    /** Does the work, and notes why if it is refused. */
    public <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InvalidInputException e) {
            reject(e.violations());
        } catch (ConflictException | BusyException e) {
            otherErrors.add(Words.sentence(String.valueOf(e.getMessage())));
        }
        return Optional.empty();
    }

    /** A field keeps its first fault, since later ones follow from it. */
    public void reject(String name, String message) {
        errors.putIfAbsent(name, Words.sentence(message.replaceFirst("^is missing; it ", "required; it ")));
    }

    /** An operation that takes a list names a fault like {@code assets[0].name}, where the form's one item has {@code name}. */
    public void reject(List<Violation> violations) {
        for (Violation violation : violations) {
            fieldAt(violation.path())
                    .or(() -> fieldAt(violation.path().replaceFirst("^\\w+\\[\\d+]\\.", "")))
                    .ifPresentOrElse(
                            name -> reject(name, violation.message()),
                            () -> otherErrors.add(Words.sentence(violation.message())));
        }
    }

    private Optional<String> fieldAt(String path) {
        return values.keySet().stream()
                .filter(name -> isWithin(path, name) || isWithin(name, path))
                .findFirst();
    }

    private static boolean isWithin(String path, String outer) {
        return path.equals(outer) || path.startsWith(outer + ".") || path.startsWith(outer + "[");
    }

    private static <T> T read(String name, JsonNode value, Function<Field, T> reader) {
        return Field.read(
                JsonNodeFactory.instance.objectNode().set(name, value),
                root -> root.get(name).as(reader));
    }
}
