package dev.intermission.reliability;

import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss–Legendre quadrature on [0, 1] that also gives the integral from 0 up to each node. */
final class GaussRule {
    static final int SIZE = 16;

    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(SIZE, 0, 1);
    private static final double[][] PARTIAL_WEIGHTS = partialWeights();

    private GaussRule() {}

    static double node(int index) {
        return RULE.getPoint(index);
    }

    static double weight(int index) {
        return RULE.getWeight(index);
    }

    /** The integral from 0 to a node of the polynomial through the values; past the last node, the whole integral. */
    static double integralUpTo(int node, double[] values) {
        double sum = 0;
        for (int k = 0; k < SIZE; k++) {
            sum += (node == SIZE ? weight(k) : PARTIAL_WEIGHTS[node][k]) * values[k];
        }
        return sum;
    }

    /** Integrates each Lagrange basis polynomial up to each node, for which the rule itself is exact. */
    private static double[][] partialWeights() {
        double[][] weights = new double[SIZE][SIZE];
        for (int upTo = 0; upTo < SIZE; upTo++) {
            for (int basis = 0; basis < SIZE; basis++) {
                for (int k = 0; k < SIZE; k++) {
                    weights[upTo][basis] += node(upTo) * weight(k) * lagrange(basis, node(upTo) * node(k));
                }
            }
        }
        return weights;
    }

    private static double lagrange(int basis, double x) {
        double product = 1;
        for (int k = 0; k < SIZE; k++) {
            product *= k == basis ? 1 : (x - node(k)) / (node(basis) - node(k));
        }
        return product;
    }
}
