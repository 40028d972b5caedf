package dev.intermission.format.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One plot of y against x. Layers are drawn in the order in which they are added, and labels last. A layer whose name is
 * not empty is listed in the legend. What lies outside the axes is left out.
 */
public final class Chart {
    private static final double WIDTH = 760;
    private static final double HEIGHT = 440;
    private static final double PANEL_WIDTH = 520;
    private static final double PANEL_HEIGHT = 390;
    private static final double INSET = 16;

    private interface Layer {
        void draw(Svg svg, Frame frame, LabelPlacer labels);
    }

    private record Key(String name, BiConsumer<Svg, Point> swatch) {}

    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Layer> layers = new ArrayList<>();
    private final List<Layer> captions = new ArrayList<>();
    private final List<Key> legend = new ArrayList<>();
    private String subtitle = "";

    public Chart(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    public Chart subtitle(String text) {
        subtitle = text;
        return this;
    }

    public Chart line(String name, Ink ink, List<Point> points) {
        key(name, (svg, at) -> ink.stroke(svg, List.of(moved(at, -11, 0), moved(at, 11, 0))));
        layers.add((svg, frame, labels) -> {
            for (List<Point> run : visibleRuns(frame, points)) {
                ink.stroke(svg, run);
                labels.avoidLine(run);
            }
        });
        return this;
    }

    /** A line that keeps each point's height until the next point's x. */
    public Chart steps(String name, Ink ink, List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point point : points) {
            if (!corners.isEmpty()) {
                corners.add(new Point(point.x(), corners.get(corners.size() - 1).y()));
            }
            corners.add(point);
        }
        return line(name, ink, corners);
    }

    public Chart points(String name, Ink ink, List<Point> points) {
        key(name, ink::mark);
        layers.add((svg, frame, labels) -> points.stream()
                .filter(frame::covers)
                .map(frame::pixel)
                .forEach(pixel -> {
                    ink.mark(svg, pixel);
                    labels.avoid(pixel);
                }));
        return this;
    }

    /** Shades the area between two lines that run the same way. */
    public Chart band(String name, Ink ink, List<Point> one, List<Point> other) {
        key(
                name,
                (svg, at) -> ink.fill(
                        svg, List.of(moved(at, -11, -5), moved(at, 11, -5), moved(at, 11, 5), moved(at, -11, 5))));
        List<Point> outline = new ArrayList<>(other);
        Collections.reverse(outline);
        outline.addAll(one);
        layers.add((svg, frame, labels) -> ink.fill(
                svg,
                outline.stream()
                        .map(frame::clamped)
                        .filter(frame::covers)
                        .map(frame::pixel)
                        .toList()));
        return this;
    }

    /** A thin solid stroke between the ends of a confidence interval. */
    public Chart interval(Ink ink, Point from, Point to) {
        layers.add((svg, frame, labels) -> {
            List<Point> ends = Stream.of(from, to)
                    .map(frame::clamped)
                    .filter(frame::covers)
                    .map(frame::pixel)
                    .toList();
            if (ends.size() == 2) {
                ink.whisker(svg, ends.get(0), ends.get(1));
                labels.avoidLine(ends);
            }
        });
        return this;
    }

    /** Text beside a point, on the side where there is most room. */
    public Chart label(Point at, String text) {
        captions.add((svg, frame, labels) -> {
            if (frame.covers(at)) {
                labels.beside(svg, frame.pixel(at), text);
            }
        });
        return this;
    }

    /** Text on top of a line, such as a contour's level. It is left out where there is no room. */
    public Chart labelOver(Point at, String text) {
        captions.add((svg, frame, labels) -> {
            if (frame.covers(at)) {
                labels.over(svg, frame.pixel(at), text);
            }
        });
        return this;
    }

    /** A whole SVG document, which can also stand inline in HTML. */
    public String svg() {
        Svg svg = document(title, subtitle, WIDTH, HEIGHT);
        draw(svg, WIDTH, HEIGHT);
        svg.close("svg");
        return svg.toString();
    }

    /** One document that holds the charts two to a row. The title is for those who cannot see it. */
    public static String panels(String title, List<Chart> charts) {
        String description = charts.stream().map(chart -> chart.title).collect(Collectors.joining(". "));
        int rows = (charts.size() + 1) / 2;
        Svg svg = document(title, description, PANEL_WIDTH * Math.min(2, charts.size()), PANEL_HEIGHT * rows);
        for (int i = 0; i < charts.size(); i++) {
            int row = i / 2;
            Point corner = new Point(PANEL_WIDTH * (i % 2), PANEL_HEIGHT * row);
            svg.open("g", "transform", "translate(" + Svg.points(List.of(corner)) + ")");
            charts.get(i).draw(svg, PANEL_WIDTH, PANEL_HEIGHT);
            svg.close("g");
        }
        svg.close("svg");
        return svg.toString();
    }

    private static Svg document(String title, String description, double width, double height) {
        Svg svg = new Svg();
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "viewBox",
                "0 0 " + (int) width + " " + (int) height,
                "width",
                width,
                "height",
                height,
                "role",
                "img",
                "aria-label",
                title,
                "font-family",
                "system-ui, -apple-system, Segoe UI, Helvetica, Arial, sans-serif",
                "font-size",
                12,
                "fill",
                Svg.TEXT);
        svg.element("title", title, List.of());
        svg.element("desc", description, List.of());
        svg.element("rect", "width", width, "height", height, "fill", Svg.PAPER);
        return svg;
    }

    private void draw(Svg svg, double width, double height) {
        double room = width - 2 * INSET;
        double top = 28;
        svg.text(INSET, top, Svg.fitted(title, 15, room), "font-size", 15, "font-weight", 600);
        if (!subtitle.isEmpty()) {
            top += 18;
            svg.text(INSET, top, Svg.fitted(subtitle, 12, room), "fill", Svg.SOFT_TEXT);
        }
        double next = Double.POSITIVE_INFINITY;
        for (Key key : legend) {
            String name = Svg.fitted(key.name(), 12, room - 30);
            double needed = 28 + Svg.width(name, 12);
            if (next + needed > width - INSET) {
                next = INSET;
                top += 21;
            }
            key.swatch().accept(svg, new Point(next + 11, top - 4));
            svg.text(next + 28, top, name);
            next += needed + 16;
        }
        Frame frame = Frame.within(x, y, top + 16, width, height);
        frame.draw(svg);
        LabelPlacer labels = new LabelPlacer(frame);
        layers.forEach(layer -> layer.draw(svg, frame, labels));
        captions.forEach(caption -> caption.draw(svg, frame, labels));
    }

    private void key(String name, BiConsumer<Svg, Point> swatch) {
        if (!name.isEmpty()) {
            legend.add(new Key(name, swatch));
        }
    }

    private static List<List<Point>> visibleRuns(Frame frame, List<Point> points) {
        List<List<Point>> runs = new ArrayList<>();
        boolean inside = false;
        for (Point point : points) {
            if (frame.covers(point)) {
                if (!inside) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(frame.pixel(point));
            }
            inside = frame.covers(point);
        }
        return runs;
    }

    private static Point moved(Point point, double across, double down) {
        return new Point(point.x() + across, point.y() + down);
    }
}
