package dev.intermission.format.chart;

/** The rectangle that holds a chart's data, which turns values into pixels and draws the axes around itself. */
record Frame(Axis x, Axis y, double left, double top, double right, double bottom) {
    private static final double TICK_FONT = 11;

    /** The largest frame that leaves room for the axes within the given box. */
    static Frame within(Axis x, Axis y, double top, double width, double height) {
        double widestTick = y.ticks().stream()
                .mapToDouble(tick -> Svg.width(tick.label(), TICK_FONT))
                .max()
                .orElse(0);
        return new Frame(x, y, 44 + widestTick, top, width - 26, height - 54);
    }

    boolean covers(Point value) {
        return x.covers(value.x()) && y.covers(value.y());
    }

    Point pixel(Point value) {
        return new Point(pixelX(value.x()), pixelY(value.y()));
    }

    /** The nearest value that the axes cover. */
    Point clamped(Point value) {
        return new Point(
                Math.max(x.least(), Math.min(x.most(), value.x())), Math.max(y.least(), Math.min(y.most(), value.y())));
    }

    void draw(Svg svg) {
        double lastRight = Double.NEGATIVE_INFINITY;
        for (Axis.Tick tick : x.ticks()) {
            double at = pixelX(tick.value());
            double half = Svg.width(tick.label(), TICK_FONT) / 2;
            svg.line(new Point(at, top), new Point(at, bottom + 4), Svg.GRID, 1);
            if (at - half > lastRight + 6) {
                svg.text(
                        at,
                        bottom + 18,
                        tick.label(),
                        "text-anchor",
                        "middle",
                        "font-size",
                        TICK_FONT,
                        "fill",
                        Svg.SOFT_TEXT);
                lastRight = at + half;
            }
        }
        double lastAt = Double.POSITIVE_INFINITY;
        for (Axis.Tick tick : y.ticks()) {
            double at = pixelY(tick.value());
            if (at < lastAt - TICK_FONT - 4) {
                svg.line(new Point(left - 4, at), new Point(right, at), Svg.GRID, 1);
                svg.text(
                        left - 8,
                        at + 4,
                        tick.label(),
                        "text-anchor",
                        "end",
                        "font-size",
                        TICK_FONT,
                        "fill",
                        Svg.SOFT_TEXT);
                lastAt = at;
            }
        }
        svg.line(new Point(left, top), new Point(left, bottom), Svg.RULE, 1);
        svg.line(new Point(left, bottom), new Point(right, bottom), Svg.RULE, 1);
        svg.text((left + right) / 2, bottom + 38, Svg.fitted(x.title(), 12, right - left), "text-anchor", "middle");
        svg.text(
                -(top + bottom) / 2,
                26,
                Svg.fitted(y.title(), 12, bottom - top),
                "text-anchor",
                "middle",
                "transform",
                "rotate(-90)");
    }

    private double pixelX(double value) {
        return left + x.fraction(value) * (right - left);
    }

    private double pixelY(double value) {
        return bottom - y.fraction(value) * (bottom - top);
    }
}
