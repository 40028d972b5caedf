package dev.intermission.reliability.statistics;

import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.hipparchus.stat.StatUtils;

/** The mean of independent replications, with Student's confidence interval. */
public record Estimate(double mean, double lower, double upper) {
    /** Needs two replications or more. */
    public static Estimate of(DoubleStream replications) {
        double[] values = replications.toArray();
        double mean = StatUtils.mean(values);
        double t = TDistribution.of(values.length - 1).inverseSurvivalProbability((1 - Interval.CONFIDENCE) / 2);
        double halfWidth = t * Math.sqrt(Math.max(0, StatUtils.variance(values)) / values.length);
        return new Estimate(mean, mean - halfWidth, mean + halfWidth);
    }

    public Interval interval() {
        return new Interval(lower, upper);
    }
}
