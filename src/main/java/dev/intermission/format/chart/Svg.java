package dev.intermission.format.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** Writes SVG elements. Every attribute and every text is escaped here, and nowhere else. */
final class Svg {
    static final String PAPER = "#ffffff";
    static final String TEXT = "#1d2731";
    static final String SOFT_TEXT = "#55616e";
    static final String RULE = "#a9b3bd";
    static final String GRID = "#e8ebef";

    private final StringBuilder out = new StringBuilder();

    /** Opens an element; attributes are names and values in turn. */
    void open(String name, Object... attributes) {
        tag(name, attributes).append('>');
    }

    void close(String name) {
        out.append("</").append(name).append(">\n");
    }

    void element(String name, Object... attributes) {
        tag(name, attributes).append("/>\n");
    }

    void element(String name, String content, List<Object> attributes) {
        open(name, attributes.toArray());
        out.append(escape(content));
        close(name);
    }

    void line(Point from, Point to, String colour, double width) {
        element(
                "line",
                "x1",
                from.x(),
                "y1",
                from.y(),
                "x2",
                to.x(),
                "y2",
                to.y(),
                "stroke",
                colour,
                "stroke-width",
                width);
    }

    void text(double x, double y, String content, Object... attributes) {
        List<Object> all = new ArrayList<>(List.of("x", x, "y", y));
        Collections.addAll(all, attributes);
        element("text", content, all);
    }

    /** About how wide a text is in a sans-serif face; the viewer's own font decides the rest. */
    static double width(String text, double fontSize) {
        return fontSize
                * text.codePoints()
                        .mapToDouble(c -> c > 0x2E80 ? 1 : " .,:;'|()iljtfr".indexOf(c) >= 0 ? 0.35 : 0.63)
                        .sum();
    }

    /** The text, cut short with an ellipsis where it would be wider than the room. */
    static String fitted(String text, double fontSize, double room) {
        if (width(text, fontSize) <= room) {
            return text;
        }
        StringBuilder kept = new StringBuilder();
        text.codePoints().takeWhile(c -> width(kept + "……", fontSize) < room).forEach(kept::appendCodePoint);
        return kept + "…";
    }

    static String points(List<Point> pixels) {
        return pixels.stream().map(p -> number(p.x()) + "," + number(p.y())).collect(Collectors.joining(" "));
    }

    private StringBuilder tag(String name, Object... attributes) {
        out.append('<').append(name);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double real ? number(real) : attributes[i + 1].toString();
            out.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(value))
                    .append('"');
        }
        return out;
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(2, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                escaped.append("&#").append(c).append(';');
            } else {
                boolean allowedInXml =
                        c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
                escaped.appendCodePoint(allowedInXml ? c : 0xFFFD);
            }
        });
        return escaped.toString();
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
