package dev.intermission.planning.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Granularity;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A linear sum with real coefficients over variables of zero or more. CP-SAT counts in whole numbers, so the coefficients are
 * scaled and rounded down: a limit then loses no solution, and a bound stays true.
 */
final class RealSum {
    /** How many units the sum may span where its last digits matter, and where they do not. */
    static final double FINE = 1e14;

    static final double COARSE = 1e9;

    private record Term(IntVar variable, double coefficient) {
        long most() {
            return variable.getBuilder().getDomain(variable.getBuilder().getDomainCount() - 1);
        }
    }

    /** The sum is at least {@code constant + unit * whole}. */
    record Scaled(LinearExpr whole, double unit, double constant) {
        double real(double value) {
            return constant + unit * value;
        }
    }

    private final Map<Integer, Term> terms = new LinkedHashMap<>();
    private double constant;

    RealSum add(double amount) {
        constant += amount;
        return this;
    }

    RealSum add(IntVar variable, double coefficient) {
        if (coefficient != 0) {
            terms.merge(
                    variable.getIndex(),
                    new Term(variable, coefficient),
                    (one, other) -> new Term(variable, one.coefficient() + other.coefficient()));
        }
        return this;
    }

    RealSum add(RealSum other, double factor) {
        other.terms.values().forEach(term -> add(term.variable(), factor * term.coefficient()));
        return add(factor * other.constant);
    }

    private double span() {
        return terms.values().stream()
                .mapToDouble(term -> Math.abs(term.coefficient()) * Math.max(1, term.most()))
                .sum();
    }

    /** Coefficients that have a common step, as money does, are kept exactly. */
    Scaled scaled(double mostUnits) {
        Granularity granularity = new Granularity();
        terms.values().forEach(term -> granularity.add(term.coefficient()));
        double span = span();
        boolean exact = granularity.step() > 0 && span <= mostUnits * granularity.step();
        double unit = exact ? granularity.step() : span == 0 ? 1 : Math.max(Double.MIN_NORMAL, span / mostUnits);
        LinearExprBuilder whole = LinearExpr.newBuilder();
        terms.values()
                .forEach(term -> whole.addTerm(
                        term.variable(),
                        exact ? Math.round(term.coefficient() / unit) : (long) Math.floor(term.coefficient() / unit)));
        return new Scaled(whole.build(), unit, constant);
    }

    void limit(CpModel model, double most) {
        if (most < constant + span()) {
            Scaled scaled = scaled(FINE);
            double rounding = Tolerances.BOUND_ROUNDING * (Math.abs(most) + Math.abs(constant));
            model.addLessOrEqual(scaled.whole(), (long)
                    Math.max(-2 * FINE, Math.floor((most - constant + rounding) / scaled.unit())));
        }
    }
}
