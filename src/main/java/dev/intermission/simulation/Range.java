package dev.intermission.simulation;

import dev.intermission.format.Names;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * What may happen: the mean of the runs, and the span that holds {@link #COVERAGE} of them. Unlike a confidence interval,
 * it does not narrow with more runs.
 */
public record Range(double mean, double lower, double upper) {
    public static final double COVERAGE = 0.9;

    static Range of(DoubleStream runs) {
        double[] values = runs.toArray();
        double tail = 50 * (1 - COVERAGE);
        return new Range(
                StatUtils.mean(values), StatUtils.percentile(values, tail), StatUtils.percentile(values, 100 - tail));
    }

    /** Such as "4,210 (2,900–5,830)", or the mean alone where there is no span. */
    public String inWords() {
        return spanInWords().isEmpty() ? meanInWords() : meanInWords() + " (" + spanInWords() + ")";
    }

    public String meanInWords() {
        return brief(mean);
    }

    /** Empty where both ends read as the mean does. */
    public String spanInWords() {
        boolean none = brief(lower).equals(brief(mean)) && brief(upper).equals(brief(mean));
        return none ? "" : brief(lower) + "–" + brief(upper);
    }

    private static String brief(double value) {
        return value < 100 ? Names.plain(Math.rint(10 * value) / 10) : String.format(Locale.ROOT, "%,.0f", value);
    }
}
