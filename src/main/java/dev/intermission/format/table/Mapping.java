package dev.intermission.format.table;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a file's own headings mean, and what it does not say.
 *
 * @param columns by heading, the column that it holds; empty for one that is not to be read
 * @param values by column, what stands for each of its cells that is blank or missing
 */
public record Mapping(Map<String, String> columns, Map<String, String> values) {
    public static final Mapping NONE = new Mapping(Map.of(), Map.of());

    public Mapping {
        columns = Collections.unmodifiableMap(new LinkedHashMap<>(columns));
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** From pairs such as {@code Fleet No=id}, and such as {@code depot=north}. */
    public static Mapping parse(List<String> map, List<String> set) {
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, String> values = new LinkedHashMap<>();
        map.forEach(pair -> put(columns, pair, pair.lastIndexOf('='), "map", "HEADING=COLUMN"));
        set.forEach(pair -> put(values, pair, pair.indexOf('='), "set", "COLUMN=VALUE"));
        return new Mapping(columns, values);
    }

    private static void put(Map<String, String> pairs, String pair, int sign, String option, String form) {
        if (sign < 1) {
            throw new InvalidInputException(option, "must be " + form + ", not " + Names.quote(pair));
        }
        String name = pair.substring(0, sign).strip();
        if (pairs.put(name, pair.substring(sign + 1).strip()) != null) {
            throw new InvalidInputException(option, Names.quote(name) + " is given twice");
        }
    }

    /** With the other's choice for each heading and column of which this one says nothing. */
    public Mapping orElse(Map<String, String> other) {
        List<String> headings = columns.keySet().stream().map(Header::key).toList();
        Map<String, String> all = new LinkedHashMap<>();
        other.forEach((heading, column) -> {
            if (!headings.contains(Header.key(heading))) {
                all.put(heading, columns.containsValue(column) ? "" : column);
            }
        });
        all.putAll(columns);
        return new Mapping(all, values);
    }

    void check(List<Column> known) {
        List<String> names = known.stream().map(Column::name).toList();
        columns.values().stream().filter(name -> !name.isEmpty()).forEach(name -> check(name, names, "map"));
        values.keySet().forEach(name -> check(name, names, "set"));
    }

    private static void check(String name, List<String> names, String option) {
        if (!names.contains(name)) {
            throw new InvalidInputException(
                    option,
                    Names.unknown("column", name, names) + " (the columns are " + String.join(", ", names) + ")");
        }
    }
}
