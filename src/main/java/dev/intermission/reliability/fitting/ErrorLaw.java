package dev.intermission.reliability.fitting;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard distribution of a log life. Each function keeps its precision far into both tails. */
enum ErrorLaw {
    /** S(z) = exp(−exp(z)). */
    SMALLEST_EXTREME {
        @Override
        double logSurvival(double z) {
            return -Math.exp(z);
        }

        @Override
        double logHazard(double z) {
            return z;
        }

        @Override
        double logHazardSlope(double z) {
            return 1;
        }

        @Override
        double quantile(double failed) {
            return Math.log(-Math.log1p(-failed));
        }
    },

    NORMAL {
        @Override
        double logSurvival(double z) {
            return z < 0
                    ? Math.log1p(-Erfc.value(-z / ROOT_TWO) / 2)
                    : Math.log(Erfcx.value(z / ROOT_TWO) / 2) - z * z / 2;
        }

        @Override
        double logHazard(double z) {
            return -LOG_ROOT_TWO_PI - (z < 0 ? z * z / 2 + logSurvival(z) : Math.log(Erfcx.value(z / ROOT_TWO) / 2));
        }

        @Override
        double logHazardSlope(double z) {
            return Math.exp(logHazard(z)) - z;
        }

        @Override
        double quantile(double failed) {
            return -ROOT_TWO * InverseErfc.value(2 * failed);
        }
    };

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    abstract double logSurvival(double z);

    abstract double logHazard(double z);

    abstract double logHazardSlope(double z);

    abstract double quantile(double failed);

    /** The second derivative of the log density. */
    double curvature(double z) {
        return this == NORMAL ? -1 : -Math.exp(z);
    }
}
