package dev.intermission.web.console.frame;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.intermission.format.Field;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.Stored;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the API's document from a form's fields, and has the API's own reader check it. A field's name is its path,
 * such as {@code extension.maxHours} or {@code shifts[0].from}. One that is blank is left out.
 */
public final class Binding {

    private final Form form;
    private final ObjectNode document = JsonNodeFactory.instance.objectNode();
    private final List<Violation> faults = new ArrayList<>();

    Binding(Form form) {
        this.form = form;
    }

    /** Starts from what is stored, so that whatever the form has no field for is kept. */
    public Binding over(@Nullable Object stored) {
        if (stored != null) {
            document.setAll((ObjectNode) tree(stored));
        }
        return this;
    }

    public Binding text(String... names) {
        return each(names, name -> TextNode.valueOf(form.value(name).strip()));
    }

    public Binding number(String... names) {
        return each(names, form::number);
    }

    /** Typed as a percentage, and read as a fraction. */
    public Binding percent(String... names) {
        return each(names, name -> {
            JsonNode typed = form.number(name);
            return typed.isNumber() && typed.doubleValue() >= 0 && typed.doubleValue() <= 100
                    ? DecimalNode.valueOf(typed.decimalValue().movePointLeft(2))
                    : refuse(name, "must be a percentage from 0 to 100");
        });
    }

    /** Checkboxes. */
    public Binding flag(String... names) {
        Stream.of(names).forEach(name -> put(name, form.has(name)));
        return this;
    }

    /** Groups of checkboxes. */
    public Binding choices(String... names) {
        return each(names, name -> tree(form.all(name)));
    }

    /** Lists typed with an item on each line. */
    public Binding lines(String... names) {
        return each(names, name -> tree(linesOf(name).toList()));
    }

    /** Each by its id or its name. */
    public Binding asset(String... names) {
        return each(names, name -> TextNode.valueOf(form.assetId(form.value(name))));
    }

    /** Lists typed with an asset on each line. */
    public Binding assets(String... names) {
        return each(names, name -> tree(linesOf(name).map(form::assetId).toList()));
    }

    /** One choice that gives two fields, as {@link Option#pair} made it. */
    public Binding pair(String name, String first, String second) {
        List<String> parts = Option.parts(form.value(name));
        form.declare(first, name);
        form.declare(second, name);
        return put(first, parts.isEmpty() ? null : parts.get(0)).put(second, parts.size() < 2 ? null : parts.get(1));
    }

    /** One of {@link Option#people}, as {@code crew} and {@code member}. */
    public Binding person(String name) {
        List<String> parts = Option.parts(form.value(name));
        pair(name, "crew", "member");
        return parts.size() == 2 && parts.get(1).matches("\\d{1,9}")
                ? put("member", Integer.valueOf(parts.get(1)))
                : this;
    }

    /** Each is a number, and a field of its name and {@code .unit} says whether of days, weeks, months or years. */
    public Binding period(String... names) {
        return each(
                names,
                name -> form.value(name).strip().matches("[1-9]\\d{0,4}")
                        ? TextNode.valueOf("P" + form.value(name).strip() + form.value(name + ".unit"))
                        : refuse(name, "must be a whole number above 0"));
    }

    /** Binds each row that is not blank, given its name, such as {@code windows[0].} A form with no such list leaves it as stored. */
    public Binding rows(String list, Consumer<String> row) {
        form.compact(list).ifPresent(count -> {
            if (document.at(pointer(list)) instanceof ArrayNode stored) {
                while (stored.size() > count) {
                    stored.remove(count);
                }
            }
            form.rows(list, 0).forEach(row);
        });
        return this;
    }

    /** When something happened, which is now unless the form says otherwise. */
    public Binding happened(String name, ZoneId zone, Instant now) {
        return form.has(name) ? time(name, zone) : put(name, now);
    }

    /** By the clock of the zone. The form shows minutes only, so a stored time that was left as it was keeps its seconds. */
    public Binding time(String name, ZoneId zone) {
        form.declare(name, name);
        JsonNode before = document.at(pointer(name));
        if (before.isTextual()
                && form.value(name)
                        .equals(local(Instant.parse(before.textValue()), zone).toString())) {
            return this;
        }
        return set(name, form.has(name) ? instant(name, zone) : MissingNode.getInstance());
    }

    /** A value that no field gives. A null leaves it out. */
    public Binding put(String path, @Nullable Object value) {
        return set(path, value == null ? MissingNode.getInstance() : tree(value));
    }

    /** Throws if the form has any fault, with all that are new, for {@link Form#submit} to put beside the fields. */
    public <T> T read(Function<Field, T> reader) {
        List<Violation> all = new ArrayList<>(faults);
        try {
            T value = Field.read(document, reader);
            if (all.isEmpty() && !form.refused()) {
                return value;
            }
        } catch (InvalidInputException e) {
            all.addAll(e.violations());
        }
        throw new InvalidInputException(all);
    }

    static LocalDateTime local(Instant time, ZoneId zone) {
        return LocalDateTime.ofInstant(time, zone).truncatedTo(ChronoUnit.MINUTES);
    }

    private JsonNode instant(String name, ZoneId zone) {
        try {
            LocalDateTime time = LocalDateTime.parse(form.value(name));
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
            if (offsets.size() == 1) {
                return tree(time.toInstant(offsets.get(0)));
            }
            String orZone = form.has("zone") && !offsets.isEmpty()
                    ? "; give the zone as " + offsets.get(0) + " or " + offsets.get(1)
                    : "";
            return refuse(
                    name,
                    "the clocks of " + zone
                            + (offsets.isEmpty() ? " skip this time" : " show this time twice" + orZone));
        } catch (DateTimeParseException e) {
            return refuse(name, "must be a date and a time");
        }
    }

    private JsonNode refuse(String name, String why) {
        faults.add(new Violation(name, why));
        return MissingNode.getInstance();
    }

    private Binding each(String[] names, Function<String, JsonNode> value) {
        for (String name : names) {
            form.declare(name, name);
            set(name, form.has(name) ? value.apply(name) : MissingNode.getInstance());
        }
        return this;
    }

    private Binding set(String path, JsonNode value) {
        JsonPointer place = pointer(path);
        String name = place.last().getMatchingProperty();
        if (!value.isMissingNode()) {
            document.withObject(place.head(), JsonNode.OverwriteMode.ALL, true).set(name, value);
        } else if (document.at(place.head()) instanceof ObjectNode holder) {
            holder.remove(name);
        }
        return this;
    }

    private static JsonNode tree(Object value) {
        return Stored.read(Stored.write(value), JsonNode.class);
    }

    private static JsonPointer pointer(String path) {
        return JsonPointer.compile("/" + path.replace("]", "").replace('[', '/').replace('.', '/'));
    }

    private Stream<String> linesOf(String name) {
        return form.value(name).lines().map(String::strip).filter(line -> !line.isEmpty());
    }
}
