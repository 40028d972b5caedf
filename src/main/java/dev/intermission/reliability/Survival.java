package dev.intermission.reliability;

import dev.intermission.model.Lifetime;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/** A lifetime as a hazard: S(t) = exp(−H(t)). Working with H keeps old components accurate where S underflows. */
public sealed interface Survival {
    /** H(t), for t ≥ 0. */
    double cumulativeHazard(double t);

    /** H′(t), for t > 0. */
    double hazard(double t);

    /** H(age + use) − H(age). */
    default double hazardOver(double age, double use) {
        return difference(this, age, use);
    }

    /** Refuses a fixed reliability, which has no time of failure. */
    static Survival of(Lifetime lifetime) {
        if (lifetime instanceof Lifetime.Weibull weibull) {
            return new Weibull(weibull.shape(), weibull.scale());
        }
        if (lifetime instanceof Lifetime.Exponential exponential) {
            return new Weibull(1, exponential.mean());
        }
        if (lifetime instanceof Lifetime.Lognormal lognormal) {
            return new Lognormal(lognormal.mu(), lognormal.sigma());
        }
        throw new IllegalArgumentException("a fixed reliability has no hazard");
    }

    private static double difference(Survival law, double age, double use) {
        if (use == 0) {
            return 0;
        }
        double gained = law.cumulativeHazard(age + use) - law.cumulativeHazard(age);
        return Double.isNaN(gained) ? Double.POSITIVE_INFINITY : Math.max(0, gained);
    }

    /** H(t) = (t / scale)^shape. */
    record Weibull(double shape, double scale) implements Survival {
        @Override
        public double cumulativeHazard(double t) {
            return Math.pow(t / scale, shape);
        }

        @Override
        public double hazard(double t) {
            return shape / scale * Math.pow(t / scale, shape - 1);
        }

        @Override
        public double hazardOver(double age, double use) {
            if (shape == 1) {
                return use / scale; // Exactly the same at every age, so that no work seems to help.
            }
            // H(age) · ((1 + use/age)^shape − 1) does not cancel when the mission is short beside the age.
            double gained = use < age ? cumulativeHazard(age) * Math.expm1(shape * Math.log1p(use / age)) : Double.NaN;
            return Double.isNaN(gained) ? difference(this, age, use) : gained;
        }
    }

    /** H(t) = −ln Φ(−z), where z = (ln t − mu) / sigma. */
    record Lognormal(double mu, double sigma) implements Survival {
        @Override
        public double cumulativeHazard(double t) {
            if (t <= 0) {
                return 0;
            }
            double x = scaled(t);
            return x > 0 ? x * x - Math.log(Erfcx.value(x) / 2) : -Math.log1p(-Erfc.value(-x) / 2);
        }

        @Override
        public double hazard(double t) {
            return Math.sqrt(2 / Math.PI) / (t * sigma * Erfcx.value(scaled(t)));
        }

        private double scaled(double t) {
            return (Math.log(t) - mu) / (sigma * Math.sqrt(2));
        }
    }
}
