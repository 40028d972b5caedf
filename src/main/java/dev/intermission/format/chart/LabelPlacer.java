package dev.intermission.format.chart;

import java.util.ArrayList;
import java.util.List;

/** Puts each label beside its point, where it hides least of what is already drawn. */
final class LabelPlacer {
    private static final double FONT = 11.5;
    private static final double HEIGHT = 14;
    private static final int[][] SIDES = {{1, 0}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}, {-1, 0}, {0, -1}, {0, 1}};

    private record Box(double left, double top, double right, double bottom) {
        boolean holds(Point p, double margin) {
            return p.x() > left - margin && p.x() < right + margin && p.y() > top - margin && p.y() < bottom + margin;
        }

        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    private final Frame frame;
    private final List<Point> inked = new ArrayList<>();
    private final List<Box> placed = new ArrayList<>();

    LabelPlacer(Frame frame) {
        this.frame = frame;
    }

    void avoid(Point pixel) {
        inked.add(pixel);
    }

    void avoidLine(List<Point> pixels) {
        for (int i = 1; i < pixels.size(); i++) {
            Point from = pixels.get(i - 1);
            Point to = pixels.get(i);
            double steps = Math.ceil(Math.hypot(to.x() - from.x(), to.y() - from.y()) / 8);
            for (int step = 0; step < steps; step++) {
                double along = step / steps;
                avoid(new Point(from.x() + along * (to.x() - from.x()), from.y() + along * (to.y() - from.y())));
            }
        }
    }

    /** A label centred on its point, as on a contour line; left out where it would leave the frame or hit another. */
    void over(Svg svg, Point pixel, String text) {
        Box box = box(pixel, Svg.width(text, FONT), 0, 0, 0);
        if (isClear(box)) {
            write(svg, box, text, Svg.SOFT_TEXT);
        }
    }

    void beside(Svg svg, Point pixel, String whole) {
        String text = Svg.fitted(whole, FONT, (frame.right() - frame.left()) * 0.6);
        double width = Svg.width(text, FONT);
        Box best = box(pixel, width, 1, 0, 10);
        double bestDistance = 0;
        double leastHarm = Double.POSITIVE_INFINITY;
        for (double distance = 10; distance <= 58; distance += 16) {
            for (int[] side : SIDES) {
                Box box = box(pixel, width, side[0], side[1], distance);
                double harm = (isClear(box) ? 0 : 1e6)
                        + distance / 10
                        + inked.stream().filter(p -> box.holds(p, 3)).count();
                if (harm < leastHarm) {
                    leastHarm = harm;
                    best = box;
                    bestDistance = distance;
                }
            }
        }
        if (bestDistance > 10) {
            Point nearest = new Point(
                    Math.max(best.left(), Math.min(best.right(), pixel.x())),
                    Math.max(best.top(), Math.min(best.bottom(), pixel.y())));
            svg.line(pixel, nearest, Svg.RULE, 0.8);
        }
        write(svg, best, text, Svg.TEXT);
    }

    private static Box box(Point pixel, double width, int across, int down, double distance) {
        double gap = across != 0 && down != 0 ? distance * 0.7 : distance;
        double left = pixel.x() + across * gap + (across - 1) * width / 2;
        double top = pixel.y() + down * gap + (down - 1) * HEIGHT / 2;
        return new Box(left, top, left + width, top + HEIGHT);
    }

    private boolean isClear(Box box) {
        return box.left() >= frame.left() + 2
                && box.right() <= frame.right() + 4
                && box.top() >= frame.top() - 4
                && box.bottom() <= frame.bottom()
                && placed.stream().noneMatch(box::meets);
    }

    private void write(Svg svg, Box box, String text, String colour) {
        placed.add(box);
        svg.text(
                (box.left() + box.right()) / 2,
                box.bottom() - 3,
                text,
                "text-anchor",
                "middle",
                "font-size",
                FONT,
                "fill",
                colour,
                "stroke",
                Svg.PAPER,
                "stroke-width",
                4,
                "stroke-linejoin",
                "round",
                "paint-order",
                "stroke");
    }
}
