package dev.intermission.planning.lp;

import java.util.Arrays;

/** The inverse of a simplex basis, held in full. The bases here are mostly zeros, which a pivot skips. */
final class BasisInverse {
    /** An entry under this is what rounding left of a zero. */
    private static final double NEGLIGIBLE = 1e-14;

    /** Cancellation can take an updated weight to zero or below, and the choice of a row divides by it. */
    private static final double LEAST_WEIGHT = 1e-8;

    /** A column with no larger entry depends on those that are in already. */
    private static final double SINGULAR = 1e-11;

    private final int size;
    private final double[][] rows;

    /** The squared length of each row. */
    private final double[] weights;

    private final double[] column;
    private final int[] nonzeros;

    BasisInverse(int size) {
        this.size = size;
        rows = new double[size][size];
        weights = new double[size];
        column = new double[size];
        nonzeros = new int[size];
        reset();
    }

    void reset() {
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = 1;
            weights[i] = 1;
        }
    }

    double[] row(int index) {
        return rows[index];
    }

    double weight(int index) {
        return weights[index];
    }

    double dot(int index, double[] vector) {
        double[] row = rows[index];
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += row[k] * vector[k];
        }
        return sum;
    }

    /** The costs of the basic variables times this inverse. */
    void duals(int[] basis, SparseMatrix columns, double[] out) {
        Arrays.fill(out, 0);
        for (int i = 0; i < size; i++) {
            double cost = columns.cost(basis[i]);
            double[] row = rows[i];
            for (int k = 0; cost != 0 && k < size; k++) {
                out[k] += cost * row[k];
            }
        }
    }

    /** This inverse times a column. The result is overwritten by the next call. */
    double[] transform(SparseMatrix columns, int index) {
        for (int i = 0; i < size; i++) {
            column[i] = columns.dot(index, rows[i]);
        }
        return column;
    }

    /** Replaces the basic variable of a row by the one whose transformed column is given. */
    void pivot(int index, double[] transformed) {
        double[] pivot = rows[index];
        double scale = 1 / transformed[index];
        int count = 0;
        double weight = 0;
        for (int k = 0; k < size; k++) {
            if (Math.abs(pivot[k]) > NEGLIGIBLE) {
                pivot[k] *= scale;
                weight += pivot[k] * pivot[k];
                nonzeros[count++] = k;
            } else {
                pivot[k] = 0;
            }
        }
        weights[index] = weight;
        for (int i = 0; i < size; i++) {
            double factor = transformed[i];
            if (i != index && Math.abs(factor) > NEGLIGIBLE) {
                double[] row = rows[i];
                double overlap = 0;
                for (int n = 0; n < count; n++) {
                    int k = nonzeros[n];
                    overlap += row[k] * pivot[k];
                    row[k] -= factor * pivot[k];
                }
                weights[i] = Math.max(LEAST_WEIGHT, weights[i] - 2 * factor * overlap + factor * factor * weight);
            }
        }
    }

    /** Pivots a column into the untaken row where it is largest. Returns that row, or -1 if there is no safe one. */
    int bringIn(SparseMatrix columns, int index, boolean[] taken) {
        transform(columns, index);
        int best = -1;
        double largest = SINGULAR;
        for (int i = 0; i < size; i++) {
            if (!taken[i] && Math.abs(column[i]) > largest) {
                largest = Math.abs(column[i]);
                best = i;
            }
        }
        if (best >= 0) {
            pivot(best, column);
        }
        return best;
    }
}
