package dev.intermission.format.table;

import dev.intermission.format.Faults;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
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
    private static final int MOST_LISTED = 20;

    private final Grid grid;
    private final Line line;
    private final List<Column> columns;
    private final Map<Column, List<Integer>> matches = new HashMap<>();

    private Header(Grid grid, Line line, List<Column> columns) {
        this.grid = grid;
        this.line = line;
        this.columns = columns;
        int[] named = IntStream.range(0, line.values().size())
                .filter(i -> !heading(i).isEmpty() && heading(i).length() <= LONGEST_HEADING)
                .toArray();
        List<Column.Heading> headings = Arrays.stream(named)
                .mapToObj(i -> Column.Heading.of(heading(i)))
                .toList();
        for (Column column : columns) {
            ToIntFunction<Column.Heading> matcher = column.matcher();
            int best = 1;
            for (int i = 0; i < named.length; i++) {
                int match = matcher.applyAsInt(headings.get(i));
                if (match > best) {
                    best = match;
                    matches.remove(column);
                }
                if (match == best) {
                    matches.computeIfAbsent(column, found -> new ArrayList<>()).add(named[i]);
                }
            }
        }
    }

    /**
     * The one grid that has the required columns, and its first row that names them all.
     *
     * @param likelySheet settles the matter where several sheets have them
     */
    static Header find(List<Grid> grids, List<Column> columns, String likelySheet) {
        List<Header> nearest = new ArrayList<>();
        InvalidInputException unreadable = null;
        for (Grid grid : grids) {
            try {
                nearestIn(grid, columns).ifPresent(nearest::add);
            } catch (InvalidInputException e) {
                unreadable = e;
            }
        }
        List<Header> complete =
                nearest.stream().filter(header -> header.missing().isEmpty()).toList();
        if (complete.isEmpty()) {
            throw unreadable != null
                    ? unreadable
                    : best(nearest).map(Header::incomplete).orElse(new InvalidInputException("", "the file is empty"));
        }
        List<Header> likely = complete.stream()
                .filter(header -> Column.key(header.grid.name()).equals(Column.key(likelySheet)))
                .toList();
        if (complete.size() > 1 && likely.size() != 1 && complete.get(0).grid instanceof SheetGrid) {
            throw new InvalidInputException(
                    "",
                    "several sheets have these columns: "
                            + listed(complete.stream().map(header -> header.grid.name()))
                            + "; say which sheet to read");
        }
        return best(likely.size() == 1 ? likely : complete).orElseThrow();
    }

    private static Optional<Header> nearestIn(Grid grid, List<Column> columns) {
        List<Header> rows = new ArrayList<>();
        grid.visit(line -> {
            if (line.isBlank()) {
                return true;
            }
            Header header = new Header(grid, line, columns);
            rows.add(header);
            return !header.missing().isEmpty() && rows.size() < ROWS_SEARCHED;
        });
        return best(rows);
    }

    /** The first of those that lack fewest columns, name most, and are widest. */
    private static Optional<Header> best(List<Header> headers) {
        return headers.stream()
                .min(Comparator.<Header>comparingInt(header -> header.missing().size())
                        .thenComparingInt(header -> -header.matches.size())
                        .thenComparingLong(header -> -header.headings().count()));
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
        return line.at(index).text();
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
                ignored().stream()
                        .filter(column::isMisspeltAs)
                        .forEach(heading -> faults.add(
                                place,
                                "unknown column " + Names.quote(heading) + "; did you mean "
                                        + Names.quote(column.name()) + "?"));
            }
        }
    }

    private List<Column> missing() {
        return columns.stream()
                .filter(column -> column.required() && !matches.containsKey(column))
                .toList();
    }

    private Stream<String> headings() {
        return line.values().stream().map(Value::text).filter(text -> !text.isEmpty());
    }

    private InvalidInputException incomplete() {
        return new InvalidInputException(
                "row " + line.number(),
                "there is no column "
                        + missing().stream()
                                .map(column -> Names.quote(column.name()))
                                .collect(Collectors.joining(" or "))
                        + "; the headings are " + listed(headings()));
    }

    static String listed(Stream<String> names) {
        return names.limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
    }
}
