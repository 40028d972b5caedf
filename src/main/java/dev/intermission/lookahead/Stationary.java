package dev.intermission.lookahead;

import java.util.Arrays;

/** The long-run distribution of a Markov chain, by the elimination of Grassmann, Taksar and Heyman, which never subtracts. */
final class Stationary {
    /** Every state leads back to state 0 with this chance, so that a chain with several closed classes has one answer. */
    private static final double RESTART = 1e-13;

    private Stationary() {}

    static double[] of(Row[] rows) {
        int size = rows.length;
        double[][] matrix = new double[size][size];
        for (int state = 0; state < size; state++) {
            rows[state].addTo(matrix[state], 1);
            matrix[state][0] += RESTART;
        }
        for (int last = size - 1; last > 0; last--) {
            double leaving = Arrays.stream(matrix[last], 0, last).sum();
            for (int from = 0; from < last; from++) {
                double through = matrix[from][last] / leaving;
                matrix[from][last] = through;
                for (int to = 0; to < last && through > 0; to++) {
                    matrix[from][to] += through * matrix[last][to];
                }
            }
        }
        double[] weights = new double[size];
        weights[0] = 1;
        for (int state = 1; state < size; state++) {
            for (int from = 0; from < state; from++) {
                weights[state] += weights[from] * matrix[from][state];
            }
        }
        double total = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / total).toArray();
    }
}
