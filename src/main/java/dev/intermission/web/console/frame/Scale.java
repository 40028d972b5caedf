package dev.intermission.web.console.frame;

import dev.intermission.format.Figures;
import java.util.stream.DoubleStream;

/** Places values along a small SVG as percentages of its width, which needs no style attribute. */
public record Scale(double least, double most) {

    /** Up to certainty from a round number under the lowest. An asset that is down sits at the left end. */
    public static Scale ofReliabilities(DoubleStream values) {
        double lowest = values.filter(value -> value > 0).min().orElse(0);
        return new Scale(
                DoubleStream.of(0.999, 0.99, 0.95, 0.9, 0.8, 0.7, 0.5)
                        .filter(floor -> floor < lowest)
                        .findFirst()
                        .orElse(0),
                1);
    }

    /** With no lifetime and no target, an asset is at 0 or 100%, which says no more than whether it works. */
    public static boolean isTelling(double reliability, double target) {
        return target > 0 || (reliability > 0 && reliability < 1);
    }

    public String at(double value) {
        return width(value - least);
    }

    public String width(double length) {
        double share = most > least ? length / (most - least) : 0;
        return Figures.decimals(100 * Math.max(0, Math.min(1, share)), 3) + "%";
    }

    /** The left end of a scale of reliabilities. */
    public String floor() {
        return (least > 0 ? "≤ " : "") + Words.figure(100 * least) + "%";
    }
}
