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
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
            String name,
            String id,
            List<String> values,
            @Nullable String error) {
        public String value() {
            return values.isEmpty() ? "" : values.get(0);
        }
    }

    private final Map<String, List<String>> values = new LinkedHashMap<>();
    private final Map<String, String> errors = new LinkedHashMap<>();
    private final List<String> otherErrors = new ArrayList<>();

    /** By a path in the document, the field of another name that gave it. */
    private final Map<String, String> sources = new HashMap<>();

    private UnaryOperator<String> assetIds = UnaryOperator.identity();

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

    /** Ticks a group of checkboxes. */
    public Form setAll(String name, @Nullable Collection<String> ticked) {
        values.put(name, ticked == null ? List.of() : List.copyOf(ticked));
        return this;
    }

    public Form setPercent(String name, @Nullable Double fraction) {
        return set(name, fraction == null ? null : BigDecimal.valueOf(fraction).movePointRight(2));
    }

    /** In the largest unit that holds it whole. */
    public Form setPeriod(String name, @Nullable Period period) {
        if (period == null) {
            return set(name + ".unit", "M");
        }
        if (period.withYears(0).withMonths(0).isZero()) {
            long months = period.toTotalMonths();
            return months % 12 == 0
                    ? set(name, months / 12).set(name + ".unit", "Y")
                    : set(name, months).set(name + ".unit", "M");
        }
        long days = ChronoUnit.DAYS.between(LocalDate.EPOCH, LocalDate.EPOCH.plus(period));
        return days % 7 == 0
                ? set(name, days / 7).set(name + ".unit", "W")
                : set(name, days).set(name + ".unit", "D");
    }

    /** Names what the form will record, so that sending the form twice records it once. */
    public Form setFreshId(String name) {
        return set(name, Long.toString(ThreadLocalRandom.current().nextLong(1L << 37, 1L << 41), 36));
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
        return new Input(name, "field-" + id, all(name), errors.get(name));
    }

    /** The names of a list's rows, such as {@code windows[0].}, and of so many blank ones after them. */
    public List<String> rows(String list, int blank) {
        return IntStream.range(0, rowsOf(list).size() + blank)
                .mapToObj(i -> list + "[" + i + "].")
                .toList();
    }

    /** The name of the first row that is not filled in yet. */
    public String nextRow(String list) {
        int row = 0;
        for (String name : values.keySet()) {
            if (name.startsWith(list + "[" + row + "].")) {
                row++;
            }
        }
        return list + "[" + row + "].";
    }

    public Input cell(String row, String name) {
        return field(row + name);
    }

    /** Closes up a list's blank rows, and says how many are left. Empty if the form has no such list. */
    OptionalInt compact(String list) {
        if (values.keySet().stream().noneMatch(name -> name.startsWith(list + "["))) {
            return OptionalInt.empty();
        }
        List<Map<String, List<String>>> filled = rowsOf(list);
        values.keySet().removeIf(name -> name.startsWith(list + "["));
        for (int i = 0; i < filled.size(); i++) {
            String row = list + "[" + i + "].";
            filled.get(i).forEach((name, typed) -> values.put(row + name, typed));
        }
        return OptionalInt.of(filled.size());
    }

    private List<Map<String, List<String>>> rowsOf(String list) {
        Pattern cell = Pattern.compile(Pattern.quote(list) + "\\[(\\d{1,9})]\\.(.+)");
        Map<Integer, Map<String, List<String>>> rows = new TreeMap<>();
        for (String name : values.keySet()) {
            Matcher place = cell.matcher(name);
            if (place.matches() && has(name)) {
                rows.computeIfAbsent(Integer.valueOf(place.group(1)), first -> new LinkedHashMap<>())
                        .put(place.group(2), all(name));
            }
        }
        return List.copyOf(rows.values());
    }

    /** Says which field a path of the document comes from, though a browser sends nothing for a box that is not ticked. */
    void declare(String path, String name) {
        values.putIfAbsent(name, List.of());
        sources.put(path, name);
    }

    Form findingAssetsBy(UnaryOperator<String> lookup) {
        assetIds = lookup;
        return this;
    }

    /** An asset may be typed by its name. */
    public String assetId(String typed) {
        return assetIds.apply(typed.strip());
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

    /** Makes the change that the form asks for, which starts by reading its {@link Binding}. If that is refused, shows the form again with each fault by its field. */
    public Response submit(Supplier<Response> change, Supplier<Response> formAgain) {
        return attempt(change).orElseGet(formAgain);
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
        errors.putIfAbsent(
                name,
                Words.sentence(message.replaceFirst("^is missing; it must be (text|a list|an object)$", "required")
                        .replaceFirst("^is missing; ", "required; ")));
    }

    /** An operation that takes a list names a fault like {@code assets[0].name}, where the form's one item has {@code name}. */
    public void reject(List<Violation> violations) {
        for (Violation violation : violations) {
            fieldAt(violation.path())
                    .ifPresentOrElse(
                            name -> reject(name, violation.message()),
                            () -> otherErrors.add(Words.sentence(violation.message())));
        }
    }

    private Optional<String> fieldAt(String path) {
        String within = path.replaceFirst("^\\w+\\[\\d+]\\.", "");
        return Optional.ofNullable(sources.get(path))
                .or(() -> values.keySet().stream()
                        .filter(name -> isWithin(path, name) || isWithin(name, path))
                        .findFirst())
                .or(() -> within.equals(path) ? Optional.empty() : fieldAt(within));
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
