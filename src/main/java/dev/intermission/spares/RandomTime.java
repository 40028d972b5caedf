package dev.intermission.spares;

import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Lifetime;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.apache.commons.statistics.distribution.LogNormalDistribution;
import org.apache.commons.statistics.distribution.WeibullDistribution;

/** How long something takes or lasts. */
sealed interface RandomTime {
    double mean();

    /** An endless sequence of draws that depends on the seed alone. */
    DoubleSupplier draws(long seed);

    /** A number is a constant, and so is a lognormal with no spread. Anything else is written as a lifetime. */
    static RandomTime read(Field time) {
        if (!time.node().isObject()) {
            return new Constant(time.number(x -> x >= 0, "a distribution, or a number of 0 or more"));
        }
        if (time.node().path("distribution").asText().equals("lognormal")
                && time.get("standardDeviation").node().asDouble(1) == 0) {
            time.get("distribution");
            return new Constant(time.get("mean").nonNegative());
        }
        Lifetime lifetime = ProblemReader.lifetime(time);
        if (lifetime instanceof Lifetime.Weibull weibull) {
            return new Drawn(WeibullDistribution.of(weibull.shape(), weibull.scale()));
        }
        if (lifetime instanceof Lifetime.Exponential exponential) {
            return new Drawn(ExponentialDistribution.of(exponential.mean()));
        }
        if (lifetime instanceof Lifetime.Lognormal lognormal) {
            return lognormal.sigma() > 0
                    ? new Drawn(LogNormalDistribution.of(lognormal.mu(), lognormal.sigma()))
                    : new Constant(lognormal.mean());
        }
        time.reject(
                "a fixed reliability is not a time; use weibull, exponential or lognormal, or a plain number for a constant");
        return new Constant(1);
    }

    record Constant(double mean) implements RandomTime {
        @Override
        public DoubleSupplier draws(long seed) {
            return () -> mean;
        }
    }

    record Drawn(ContinuousDistribution distribution) implements RandomTime {
        @Override
        public double mean() {
            return distribution.getMean();
        }

        @Override
        public DoubleSupplier draws(long seed) {
            return distribution.createSampler(new SplittableRandom(seed)::nextLong)::sample;
        }
    }
}
