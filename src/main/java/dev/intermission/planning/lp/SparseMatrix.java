package dev.intermission.planning.lp;

import java.util.Arrays;

/** A sparse matrix that grows a column at a time, with a cost for each column. */
final class SparseMatrix {
    private double[] costs = new double[64];
    private int[] starts = new int[65];
    private int[] rows = new int[256];
    private double[] coefficients = new double[256];
    private int size;

    int open(double cost) {
        if (size == costs.length) {
            costs = Arrays.copyOf(costs, 2 * size);
            starts = Arrays.copyOf(starts, 2 * size + 1);
        }
        costs[size] = cost;
        starts[size + 1] = starts[size];
        return size++;
    }

    /** Adds an entry to the column opened last. Entries for the same row add up. */
    void set(int row, double coefficient) {
        int at = starts[size]++;
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, 2 * at);
            coefficients = Arrays.copyOf(coefficients, 2 * at);
        }
        rows[at] = row;
        coefficients[at] = coefficient;
    }

    int size() {
        return size;
    }

    int entries() {
        return starts[size];
    }

    double cost(int column) {
        return costs[column];
    }

    double dot(int column, double[] dense) {
        double sum = 0;
        for (int at = starts[column], end = starts[column + 1]; at < end; at++) {
            sum += coefficients[at] * dense[rows[at]];
        }
        return sum;
    }

    void addTo(int column, double factor, double[] dense) {
        for (int at = starts[column], end = starts[column + 1]; at < end; at++) {
            dense[rows[at]] += factor * coefficients[at];
        }
    }
}
