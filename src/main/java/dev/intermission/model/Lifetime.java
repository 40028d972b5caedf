package dev.intermission.model;

/** The distribution of a component's life, in its asset's unit of use. */
public sealed interface Lifetime {

    /** The law of a life that is so many times as long. A fixed reliability has no length, and stays as it is. */
    default Lifetime scaled(double factor) {
        if (this instanceof Weibull weibull) {
            return new Weibull(weibull.shape(), factor * weibull.scale());
        }
        if (this instanceof Exponential exponential) {
            return new Exponential(factor * exponential.mean());
        }
        if (this instanceof Lognormal lognormal) {
            return new Lognormal(factor * lognormal.mean(), factor * lognormal.standardDeviation());
        }
        return this;
    }

    /** S(t) = exp(−(t / scale)^shape). */
    record Weibull(double shape, double scale) implements Lifetime {}

    /** S(t) = exp(−t / mean). */
    record Exponential(double mean) implements Lifetime {}

    /** The mean and standard deviation are those of the life itself, not of its logarithm. */
    record Lognormal(double mean, double standardDeviation) implements Lifetime {
        /** The standard deviation of the logarithm. */
        public double sigma() {
            double spread = standardDeviation / mean;
            return Math.sqrt(Math.log1p(spread * spread));
        }

        /** The mean of the logarithm. */
        public double mu() {
            double sigma = sigma();
            return Math.log(mean) - sigma * sigma / 2;
        }
    }

    /** The same chance of surviving any mission at any age. */
    record Fixed(double reliability) implements Lifetime {}
}
