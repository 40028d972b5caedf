package dev.intermission.format.chart;

import java.util.List;

/** How a series is drawn. Each ink has a dash and a marker of its own, so none depends on its colour. */
public enum Ink {
    /** The main series: a solid line, discs. */
    MAIN("#1f5f8b", 2, "none", "M-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z", true),
    /** What the reader should see first: long dashes, large diamonds. */
    ACCENT("#b8480f", 2, "8 4", "M0-7L7 0 0 7-7 0z", true),
    /** A series to compare with: dots and dashes, open squares. */
    SECOND("#2b7a5b", 1.6, "7 3 1.5 3", "M-4-4h8v8h-8z", false),
    /** Another to compare with: dots, open triangles. */
    THIRD("#6b4c9a", 1.6, "1.5 3.5", "M0-5.5L5 3.5H-5z", false),
    /** Context: a thin line, small rings. */
    QUIET("#8793a0", 1, "none", "M-2.2 0a2.2 2.2 0 1 0 4.4 0a2.2 2.2 0 1 0-4.4 0z", false);

    private final String colour;
    private final double width;
    private final String dashes;
    private final String marker;
    private final boolean filled;

    Ink(String colour, double width, String dashes, String marker, boolean filled) {
        this.colour = colour;
        this.width = width;
        this.dashes = dashes;
        this.marker = marker;
        this.filled = filled;
    }

    void stroke(Svg svg, List<Point> pixels) {
        svg.element(
                "polyline",
                "points",
                Svg.points(pixels),
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                width,
                "stroke-dasharray",
                dashes,
                "stroke-linejoin",
                "round");
    }

    void mark(Svg svg, Point pixel) {
        svg.element(
                "path",
                "d",
                marker,
                "transform",
                "translate(" + Svg.points(List.of(pixel)) + ")",
                "fill",
                filled ? colour : Svg.PAPER,
                "stroke",
                colour,
                "stroke-width",
                filled ? 0 : Math.min(width, 1.6));
    }

    void fill(Svg svg, List<Point> pixels) {
        svg.element("polygon", "points", Svg.points(pixels), "fill", colour, "fill-opacity", 0.13);
    }

    void whisker(Svg svg, Point from, Point to) {
        svg.line(from, to, colour, 1.2);
    }
}
