package dev.intermission.spares;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.chart.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Traces the level lines of a function over a rectangle, by marching squares. */
final class Contours {
    private static final int CELLS = 36;

    private final Point[][] nodes = new Point[CELLS + 1][CELLS + 1];
    private final double[][] values = new double[CELLS + 1][CELLS + 1];

    Contours(Point low, Point high, DoubleBinaryOperator function) {
        for (int i = 0; i <= CELLS; i++) {
            for (int j = 0; j <= CELLS; j++) {
                nodes[i][j] = new Point(
                        low.x() + (high.x() - low.x()) * i / CELLS, low.y() + (high.y() - low.y()) * j / CELLS);
                values[i][j] = function.applyAsDouble(nodes[i][j].x(), nodes[i][j].y());
            }
        }
    }

    DoubleStream values() {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream);
    }

    List<List<Point>> lines(double level) {
        Map<Point, List<Point>> neighbours = new LinkedHashMap<>();
        for (int i = 0; i < CELLS; i++) {
            for (int j = 0; j < CELLS; j++) {
                List<Point> cuts = Stream.of(
                                cut(level, i, j, i + 1, j),
                                cut(level, i + 1, j, i + 1, j + 1),
                                cut(level, i, j + 1, i + 1, j + 1),
                                cut(level, i, j, i, j + 1))
                        .flatMap(Optional::stream)
                        .toList();
                for (int k = 0; k < cuts.size(); k++) {
                    neighbours
                            .computeIfAbsent(cuts.get(k), cut -> new ArrayList<>())
                            .add(cuts.get(k ^ 1));
                }
            }
        }
        // Lines that end at the border are walked from an end; what is then left is loops.
        List<Point> starts = neighbours.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getValue().size()))
                .map(Map.Entry::getKey)
                .toList();
        return starts.stream()
                .map(start -> walk(start, neighbours))
                .filter(line -> line.size() > 1)
                .toList();
    }

    private static List<Point> walk(Point start, Map<Point, List<Point>> neighbours) {
        List<Point> line = new ArrayList<>(List.of(start));
        for (List<Point> ways = requireNonNull(neighbours.get(start)); !ways.isEmpty(); ) {
            Point next = ways.remove(0);
            ways = requireNonNull(neighbours.get(next));
            ways.remove(line.get(line.size() - 1));
            line.add(next);
        }
        return line;
    }

    /** Where the level crosses the edge between two nodes. */
    private Optional<Point> cut(double level, int i, int j, int k, int l) {
        if ((values[i][j] < level) == (values[k][l] < level)) {
            return Optional.empty();
        }
        double along = (level - values[i][j]) / (values[k][l] - values[i][j]);
        Point from = nodes[i][j];
        Point to = nodes[k][l];
        return Optional.of(new Point(from.x() + along * (to.x() - from.x()), from.y() + along * (to.y() - from.y())));
    }
}
