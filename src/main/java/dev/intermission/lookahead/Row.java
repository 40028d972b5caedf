package dev.intermission.lookahead;

import java.util.Arrays;

/** One row of a sparse transition matrix: the few states that can follow, with their chances. */
final class Row {
    static final Row EMPTY = new Row(new int[0], new double[0]);

    final int[] states;
    final double[] chances;

    private Row(int[] states, double[] chances) {
        this.states = states;
        this.chances = chances;
    }

    Row plus(int state, double chance) {
        if (chance == 0) {
            return this;
        }
        int at = 0;
        while (at < states.length && states[at] != state) {
            at++;
        }
        int length = Math.max(states.length, at + 1);
        Row sum = new Row(Arrays.copyOf(states, length), Arrays.copyOf(chances, length));
        sum.states[at] = state;
        sum.chances[at] += chance;
        return sum;
    }

    Row plus(Row other, double weight) {
        Row sum = this;
        for (int i = 0; i < other.states.length; i++) {
            sum = sum.plus(other.states[i], weight * other.chances[i]);
        }
        return sum;
    }

    /** Where this row leads after one more transition. */
    Row then(Row[] matrix) {
        Row product = EMPTY;
        for (int i = 0; i < states.length; i++) {
            product = product.plus(matrix[states[i]], chances[i]);
        }
        return product;
    }

    void addTo(double[] dense, double weight) {
        for (int i = 0; i < states.length; i++) {
            dense[states[i]] += weight * chances[i];
        }
    }

    double chanceOfLeaving(int state) {
        double chance = 0;
        for (int i = 0; i < states.length; i++) {
            chance += states[i] == state ? 0 : chances[i];
        }
        return chance;
    }

    boolean isEmpty() {
        return states.length == 0;
    }

    /** The mean of a table in which state 0 lies at {@code first}, and the states lie so far apart. */
    double mean(double[] values, int first, int apart) {
        double mean = 0;
        for (int i = 0; i < states.length; i++) {
            mean += chances[i] * values[first + apart * states[i]];
        }
        return mean;
    }
}
