package dev.intermission.format.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** One side of a chart: its title, its range and its ticks. */
public final class Axis {
    private static final int ABOUT_THIS_MANY_STEPS = 6;
    private static final double MARGIN = 0.04;

    /** A labelled value. */
    public record Tick(double value, String label) {}

    private final String title;
    private final double least;
    private final double most;
    private final DoubleUnaryOperator scale;
    private final List<Tick> ticks;

    private Axis(String title, double least, double most, DoubleUnaryOperator scale, List<Tick> ticks) {
        this.title = title;
        this.least = least;
        this.most = most;
        this.scale = scale;
        this.ticks = ticks.stream().filter(tick -> covers(tick.value())).toList();
    }

    /** Covers the finite values with a little room to spare, and ticks at round numbers. */
    public static Axis linear(String title, DoubleStream values) {
        double[] range = padded(values);
        return spanning(title, range[0], range[1]);
    }

    /** As {@link #linear}, for fractions: 0.95 is labelled 95%, and there is no tick past 100%. */
    public static Axis percent(String title, DoubleStream fractions) {
        double[] range = padded(fractions);
        List<Tick> ticks = roundTicks(range[0], range[1], 2, "%").stream()
                .filter(tick -> tick.value() >= 0 && tick.value() <= 1)
                .toList();
        return new Axis(title, range[0], range[1], DoubleUnaryOperator.identity(), ticks);
    }

    /** Runs from one value exactly to a greater one. */
    public static Axis spanning(String title, double least, double most) {
        return new Axis(title, least, most, DoubleUnaryOperator.identity(), roundTicks(least, most, 0, ""));
    }

    /** Runs over the numbers from 1 to {@code count}, and ticks at whole ones only. */
    public static Axis counting(String title, int count) {
        double most = count + 0.5;
        List<Tick> ticks = roundTicks(0, Math.max(most, ABOUT_THIS_MANY_STEPS), 0, "");
        return new Axis(title, 0.5, most, DoubleUnaryOperator.identity(), ticks);
    }

    /** Covers the positive values on a logarithmic scale. */
    public static Axis logarithmic(String title, DoubleStream values) {
        double[] range = padded(values.map(Math::log10));
        double least = Math.pow(10, range[0]);
        double most = Math.pow(10, range[1]);
        double decades = range[1] - range[0];
        if (decades < 0.9) {
            return new Axis(title, least, most, Math::log, roundTicks(least, most, 0, ""));
        }
        List<Tick> ticks = new ArrayList<>();
        int stride = (int) Math.ceil(decades / 8);
        for (int power = (int) Math.floor(range[0]); power <= range[1]; power += stride) {
            for (int digit : decades < 3 ? List.of(1, 2, 5) : List.of(1)) {
                BigDecimal value = BigDecimal.valueOf(digit, -power);
                ticks.add(new Tick(value.doubleValue(), label(value)));
            }
        }
        return new Axis(title, least, most, Math::log, ticks);
    }

    /** Any increasing scale, such as that of probability paper. Ticks outside the range are dropped. */
    public static Axis scaled(String title, double least, double most, DoubleUnaryOperator scale, List<Tick> ticks) {
        return new Axis(title, least, most, scale, ticks);
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    String title() {
        return title;
    }

    public List<Tick> ticks() {
        return ticks;
    }

    boolean covers(double value) {
        double along = fraction(value);
        return along >= -1e-9 && along <= 1 + 1e-9;
    }

    /** How far along the axis a value lies, from 0 to 1. */
    double fraction(double value) {
        double start = scale.applyAsDouble(least);
        return (scale.applyAsDouble(value) - start) / (scale.applyAsDouble(most) - start);
    }

    private static double[] padded(DoubleStream values) {
        var seen = values.filter(Double::isFinite).summaryStatistics();
        if (seen.getCount() == 0) {
            return new double[] {0, 1};
        }
        double size = Math.max(Math.abs(seen.getMin()), Math.abs(seen.getMax()));
        double span = seen.getMax() - seen.getMin();
        double room = span > 1e-12 * size ? MARGIN * span : size == 0 ? 1 : MARGIN * size;
        return new double[] {seen.getMin() - room, seen.getMax() + room};
    }

    /** Multiples of 1, 2 or 5 times a power of ten, labelled with the point moved {@code shift} places right. */
    private static List<Tick> roundTicks(double least, double most, int shift, String unit) {
        double rough = (most - least) / ABOUT_THIS_MANY_STEPS;
        int power = (int) Math.floor(Math.log10(rough));
        double lead = rough / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead < 1.5 ? 1 : lead < 3.3 ? 2 : lead < 7.5 ? 5 : 10, -power)
                .stripTrailingZeros();
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.floor(least / step.doubleValue()); i <= Math.ceil(most / step.doubleValue()); i++) {
            BigDecimal value = step.multiply(BigDecimal.valueOf(i));
            ticks.add(new Tick(value.doubleValue(), label(value.scaleByPowerOfTen(shift)) + unit));
        }
        return ticks;
    }

    private static String label(BigDecimal value) {
        double size = Math.abs(value.doubleValue());
        if (size != 0 && (size < 1e-5 || size >= 1e9)) {
            return value.stripTrailingZeros().toString().replace("E+", "e").replace('E', 'e');
        }
        return String.format(Locale.ROOT, "%,." + Math.min(14, Math.max(0, value.scale())) + "f", value);
    }
}
