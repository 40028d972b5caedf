package dev.intermission.format.table;

import dev.intermission.format.Faults;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row of a grid that names the columns, and where in it each wanted column is. */
final class Header {
    private static final int ROWS_SEARCHED = 100;
    private static final int LONGEST_HEADING = 200;
    private static final int MOST_LISTED = 500;
    private static final int MAPPED = 4;

    private final Grid grid;
    private final Line line;
    private final List<Column> columns;
    private final Mapping mapping;
    private final Map<Integer, String> labels = new LinkedHashMap<>();
    private final Map<Integer, String> mapped = new HashMap<>();
    private final Map<Column, List<Integer>> matches = new HashMap<>();
    private final List<String> missing = new ArrayList<>();

    private Header(Grid grid, Line line, List<Column> columns, Mapping mapping) {
        this.grid = grid;
        this.line = line;
        this.columns = columns;
        this.mapping = mapping;
        Map<String, Integer> seen = new HashMap<>();
        Map<String, Integer> places = new HashMap<>();
        Map<Integer, Column.Heading> headings = new LinkedHashMap<>();
        for (int i = 0; i < line.values().size(); i++) {
            String text = heading(i);
            if (!text.isEmpty() && text.length() <= LONGEST_HEADING) {
                int nth = seen.merge(key(text), 1, Integer::sum);
                String label = nth == 1 ? text : text + " #" + nth;
                labels.put(i, label);
                places.putIfAbsent(key(label), i);
                headings.put(i, Column.Heading.of(text));
            }
        }
        mapping.columns().forEach((heading, column) -> {
            Integer place = places.get(key(heading));
            if (place != null) {
                mapped.put(place, column);
            } else if (!column.isEmpty()) {
                missing.add(heading);
            }
        });
        columns.forEach(column -> match(column, headings));
    }

    private void match(Column column, Map<Integer, Column.Heading> headings) {
        ToIntFunction<Column.Heading> matcher = column.matcher();
        int best = 1;
        for (Map.Entry<Integer, Column.Heading> heading : headings.entrySet()) {
            String chosen = mapped.get(heading.getKey());
            int match =
                    chosen == null ? matcher.applyAsInt(heading.getValue()) : chosen.equals(column.name()) ? MAPPED : 0;
            if (match > best) {
                best = match;
                matches.remove(column);
            }
            if (match == best) {
                matches.computeIfAbsent(column, found -> new ArrayList<>()).add(heading.getKey());
            }
        }
        if (column.required()
                && !matches.containsKey(column)
                && !mapping.values().containsKey(column.name())
                && !mapping.columns().containsValue(column.name())) {
            missing.add(column.name());
        }
    }

    /** What is compared of a heading. One such as "#" has nothing but its punctuation. */
    static String key(String heading) {
        String key = Column.key(heading);
        return key.isEmpty() ? heading : key;
    }

    /**
     * The one grid that has the required columns, and its first row that names them all.
     *
     * @param likelySheet settles the matter where several sheets have them
     */
    static Header find(List<Grid> grids, List<Column> columns, Mapping mapping, String likelySheet) {
        List<Header> candidates = candidates(grids, columns, mapping, likelySheet);
        Header best = best(candidates).orElseThrow();
        if (!best.missing.isEmpty()) {
            throw best.incomplete();
        }
        if (candidates.size() > 1 && best.grid instanceof SheetGrid) {
            throw new InvalidInputException(
                    "",
                    "several sheets have these columns: "
                            + listed(candidates.stream().map(header -> header.grid.name()))
                            + "; say which sheet to read");
        }
        return best;
    }

    /** What {@link #find} would find, or else the row that comes nearest. */
    static Header nearest(List<Grid> grids, List<Column> columns, Mapping mapping, String likelySheet) {
        return best(candidates(grids, columns, mapping, likelySheet)).orElseThrow();
    }

    /** Those that have all the columns, if any has. */
    private static List<Header> candidates(
            List<Grid> grids, List<Column> columns, Mapping mapping, String likelySheet) {
        List<Header> nearest = new ArrayList<>();
        InvalidInputException unreadable = null;
        for (Grid grid : grids) {
            try {
                nearestIn(grid, columns, mapping).ifPresent(nearest::add);
            } catch (InvalidInputException e) {
                unreadable = e;
            }
        }
        List<Header> complete =
                nearest.stream().filter(header -> header.missing.isEmpty()).toList();
        if (nearest.isEmpty() || (complete.isEmpty() && unreadable != null)) {
            throw unreadable != null ? unreadable : new InvalidInputException("", "the file is empty");
        }
        List<Header> able = complete.isEmpty() ? nearest : complete;
        List<Header> likely = able.stream()
                .filter(header -> Column.key(header.grid.name()).equals(Column.key(likelySheet)))
                .toList();
        return likely.size() == 1 ? likely : able;
    }

    private static Optional<Header> nearestIn(Grid grid, List<Column> columns, Mapping mapping) {
        List<Header> rows = new ArrayList<>();
        grid.visit(line -> {
            if (line.isBlank()) {
                return true;
            }
            Header header = new Header(grid, line, columns, mapping);
            rows.add(header);
            return !header.missing.isEmpty() && rows.size() < ROWS_SEARCHED;
        });
        return best(rows);
    }

    /** The first of those that have all the columns; then of those that have several cells, lack fewest, name most, and have most words. */
    private static Optional<Header> best(List<Header> headers) {
        return headers.stream()
                .min(Comparator.<Header, Boolean>comparing(
                                header -> !header.missing.isEmpty() && header.labels.size() < 2)
                        .thenComparingInt(header -> header.missing.size())
                        .thenComparingInt(header -> -header.matches.size())
                        .thenComparingLong(header -> -header.labels.values().stream()
                                .filter(label -> !Character.isDigit(label.charAt(0)))
                                .count()));
    }

    /** Each heading by its place, with a repeated one numbered. */
    Map<Integer, String> labels() {
        return labels;
    }

    /** Whether the line is a row of the table. */
    boolean isAbove(Line other) {
        return other.number() > line.number()
                && !other.isBlank()
                && !other.values().equals(line.values())
                && !other.isCodeFence();
    }

    Grid grid() {
        return grid;
    }

    Line line() {
        return line;
    }

    /** The column's place in a row, or −1. */
    int indexOf(Column column) {
        List<Integer> found = matches.get(column);
        return found == null ? -1 : found.get(0);
    }

    String heading(int index) {
        return line.at(index).shown();
    }

    List<String> ignored() {
        Set<Integer> used = columns.stream().map(this::indexOf).collect(Collectors.toSet());
        return IntStream.range(0, line.values().size())
                .filter(i -> !used.contains(i))
                .mapToObj(this::heading)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }

    /** Refuses a column that is there twice, and a misspelt one, whose values would else be lost without a word. */
    void check(Faults faults) {
        String place = "row " + line.number();
        for (Column column : columns) {
            List<Integer> found = matches.getOrDefault(column, List.of());
            if (found.size() > 1) {
                faults.add(
                        place,
                        "the column " + Names.quote(column.name()) + " is there more than once: "
                                + listed(found.stream().map(this::heading)));
            } else if (found.isEmpty()) {
                labels.keySet().stream()
                        .filter(i -> !mapped.containsKey(i))
                        .map(this::heading)
                        .filter(ignored()::contains)
                        .filter(column::isMisspeltAs)
                        .forEach(heading -> faults.add(
                                place,
                                "unknown column " + Names.quote(heading) + "; did you mean "
                                        + Names.quote(column.name()) + "?"));
            }
        }
    }

    private Stream<String> headings() {
        return line.values().stream().map(Value::text).filter(text -> !text.isEmpty());
    }

    private InvalidInputException incomplete() {
        return new InvalidInputException(
                "row " + line.number(),
                "there is no column "
                        + missing.stream().map(Names::quote).collect(Collectors.joining(" or "))
                        + "; the headings are " + listed(headings()));
    }

    static String listed(Stream<String> names) {
        return names.limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    }
}
