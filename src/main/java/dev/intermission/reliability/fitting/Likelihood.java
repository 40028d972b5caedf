package dev.intermission.reliability.fitting;

import java.util.List;

/**
 * The log-likelihood of a sample at one point (a, b), with its first and second derivatives.
 *
 * <p>An age t stands at z = b·y − a, where y is log t less the sample's centre, so the unit of age has no effect. Without
 * truncation the log-likelihood is concave in a and b, as it is not in location and scale.
 */
final class Likelihood {
    final double a;
    final double b;
    double value;
    double da;
    double db;
    double daa;
    double dab;
    double dbb;

    private final ErrorLaw law;

    Likelihood(ErrorLaw law, List<Observation> sample, double centre, double a, double b) {
        this.law = law;
        this.a = a;
        this.b = b;
        for (Observation unit : sample) {
            if (unit.entryAge() > 0) {
                addSurvival(Math.log(unit.entryAge()) - centre, -(double) unit.count());
            }
            if (!unit.failed()) {
                addSurvival(Math.log(unit.lastWorking()) - centre, (double) unit.count());
            } else if (unit.isExact()) {
                addDensity(Math.log(unit.roughAge()) - centre, (double) unit.count());
                value -= unit.count() * Math.log(unit.roughAge());
            } else {
                addSpan(Math.log(unit.lastWorking()) - centre, Math.log(unit.failedBy()) - centre, (double)
                        unit.count());
            }
        }
    }

    boolean isFinite() {
        return Double.isFinite(value + da + db + daa + dab + dbb);
    }

    private void addSurvival(double y, double count) {
        double z = b * y - a;
        double hazard = Math.exp(law.logHazard(z));
        value += count * law.logSurvival(z);
        addDerivatives(y, -count * hazard, -count * hazard * law.logHazardSlope(z));
    }

    private void addDensity(double y, double count) {
        double z = b * y - a;
        value += count * (law.logHazard(z) + law.logSurvival(z) + Math.log(b));
        addDerivatives(y, count * logDensitySlope(z), count * law.curvature(z));
        db += count / b;
        dbb -= count / (b * b);
    }

    /** A failure between two ages has the probability S(from) − S(to). */
    private void addSpan(double from, double to, double count) {
        boolean fromNew = from == Double.NEGATIVE_INFINITY;
        double start = fromNew ? 0 : law.logSurvival(b * from - a);
        double logProbability = start + Math.log(-Math.expm1(law.logSurvival(b * to - a) - start));
        value += count * logProbability;
        double upper = addEnd(to, 1, logProbability, count);
        if (!fromNew) {
            double cross = -count * upper * addEnd(from, -1, logProbability, count);
            daa += 2 * cross;
            dab -= cross * (from + to);
            dbb += 2 * cross * from * to;
        }
    }

    /** Returns the slope of the span's log probability at this end. */
    private double addEnd(double y, int sign, double logProbability, double count) {
        double z = b * y - a;
        double slope = sign * Math.exp(law.logHazard(z) + law.logSurvival(z) - logProbability);
        if (slope != 0) {
            addDerivatives(y, count * slope, count * slope * (logDensitySlope(z) - slope));
        }
        return slope;
    }

    private double logDensitySlope(double z) {
        return law.logHazardSlope(z) - Math.exp(law.logHazard(z));
    }

    /** The chain rule, from a term's derivatives in z. */
    private void addDerivatives(double y, double first, double second) {
        da -= first;
        db += first * y;
        daa += second;
        dab -= second * y;
        dbb += second * y * y;
    }
}
