package dev.intermission.lookahead;

import dev.intermission.model.Tolerance;
import java.util.Arrays;
import java.util.List;

/**
 * Dynamic programming over the joint state of a few components. A table holds, for each state at the start of a break,
 * the least expected cost of that break and all that follows, less that of a new asset. The last chain varies fastest.
 *
 * <p>Components age independently and their jobs' prices add up, so both the expectation and the choice of work are taken
 * one component at a time. Where a mission is short beside the grid, one step strides over many missions, by
 * Schweitzer's data transformation: it scales the costs and the chances of moving alike, which keeps the fixed point.
 */
final class ValueIteration {
    /** Renewal is nearly periodic, and undamped values would circle their limit for long. */
    private static final double DAMPING = 0.8;

    /** Values have settled when every state's cost per mission agrees to within this share. */
    private static final double SETTLED = 0.005;

    private static final int MOST_STEPS = 4000;
    private static final long MOST_UPDATES = 12_000_000;
    private static final double LONGEST_STRIDE = 1e8;

    private final List<Chain> chains;
    private final double[] risks;
    private final SetupOdds setups;
    private final double longestStride;
    private final double[] idle;
    private double[] current;
    private double[] spare;

    /** {@code risks} has the expected cost of one mission, for each state in which it may begin. */
    ValueIteration(List<Chain> chains, double[] risks, SetupOdds setups) {
        this.chains = chains;
        this.risks = risks;
        this.setups = setups;
        idle = new double[risks.length];
        current = new double[risks.length];
        spare = new double[risks.length];
        double leaving = 0;
        for (Chain chain : chains) {
            double most = 0;
            for (int state = 0; state < chain.size(); state++) {
                most = Math.max(most, chain.flights[state].chanceOfLeaving(state));
            }
            leaving += most;
        }
        longestStride = Math.max(1, Math.min(LONGEST_STRIDE, 1 / leaving));
    }

    /**
     * The relative values of an asset that is never retired. Where renewal is so regular that they still circle at the end,
     * their mean over the later steps is far nearer to the limit than the last.
     */
    double[] steadyValues() {
        double[] values = new double[risks.length];
        double[] mean = new double[risks.length];
        long half = Math.max(1, Math.min(MOST_STEPS, MOST_UPDATES / values.length) / 2);
        for (long steps = 2 * half; steps > 0; steps--) {
            double[] next = step(values, longestStride);
            double ofNew = next[0];
            double spread = 0;
            for (int state = 0; state < values.length; state++) {
                double change = next[state] - ofNew - values[state];
                spread = Math.abs(change) > spread ? Math.abs(change) : spread;
                values[state] += DAMPING * change;
                mean[state] += steps <= half ? values[state] / half : 0;
            }
            if (spread <= SETTLED * Math.abs(ofNew)) {
                return values;
            }
        }
        return mean;
    }

    /** The values with so many more missions to fly. */
    double[] earlier(double[] values, long missions) {
        long steps = (long) Math.ceil(missions / longestStride);
        double[] earlier = values.clone();
        for (long i = 0; i < steps; i++) {
            double[] next = step(earlier, missions / (double) steps);
            Arrays.setAll(earlier, state -> next[state] - next[0]);
        }
        return earlier;
    }

    /** How many missions a step may span. */
    double longestStride() {
        return longestStride;
    }

    /** For each state in which a break may leave the components, the cost of the next mission and all that follows. */
    double[] afterBreak(double[] values) {
        fly(values, 1);
        return idle.clone();
    }

    /** One step back in time. The result is good until the next call. */
    private double[] step(double[] values, double stride) {
        fly(values, Math.max(1, stride));
        System.arraycopy(idle, 0, current, 0, idle.length);
        int inner = values.length;
        for (Chain chain : chains) {
            inner /= chain.size();
            System.arraycopy(current, 0, spare, 0, idle.length);
            for (int job = 0; job < chain.moves.length; job++) {
                improve(chain.moves[job], chain.jobs.get(job).price(), inner);
            }
            swap();
        }
        setups.settle(idle, current, Math.max(1, stride), spare);
        return spare;
    }

    private void fly(double[] values, double stride) {
        System.arraycopy(values, 0, current, 0, values.length);
        int inner = values.length;
        for (Chain chain : chains) {
            inner /= chain.size();
            expect(chain.flights, inner);
            swap();
        }
        for (int state = 0; state < values.length; state++) {
            idle[state] = values[state] + stride * (risks[state] + current[state] - values[state]);
        }
        if (chains.size() == 1) {
            oweRepair(chains.get(0));
        }
    }

    /**
     * A redundant unit that is valued alone may seem not worth repairing, and so may each of its partners. Sooner or later
     * the block needs it back, so a failed unit is valued at no less than its repair. The plan may still put that off, for
     * as long as the exact risk is below what the unit costs to run.
     */
    private void oweRepair(Chain chain) {
        for (int state = chain.workingStates(); state < idle.length; state++) {
            double repaired = Double.POSITIVE_INFINITY;
            for (int job = 0; job < chain.moves.length; job++) {
                Row move = chain.moves[job][state];
                if (!move.isEmpty()) {
                    repaired = Math.min(repaired, chain.jobs.get(job).price() + move.mean(idle, 0, 1));
                }
            }
            idle[state] = Math.max(idle[state], Tolerance.stretch(repaired));
        }
    }

    /** Takes the mean over one component's next state. Its states lie {@code inner} apart in a table. */
    private void expect(Row[] rows, int inner) {
        for (int block = 0; block < current.length; block += rows.length * inner) {
            for (int state = 0; state < rows.length; state++) {
                for (int i = 0; i < inner; i++) {
                    spare[block + state * inner + i] = rows[state].mean(current, block + i, inner);
                }
            }
        }
    }

    /** Does one job in every state where that is cheaper. */
    private void improve(Row[] rows, double price, int inner) {
        for (int block = 0; block < current.length; block += rows.length * inner) {
            for (int state = 0; state < rows.length; state++) {
                for (int i = 0; i < inner && !rows[state].isEmpty(); i++) {
                    double value = price + rows[state].mean(current, block + i, inner);
                    int at = block + state * inner + i;
                    spare[at] = value < spare[at] ? value : spare[at];
                }
            }
        }
    }

    private void swap() {
        double[] other = current;
        current = spare;
        spare = other;
    }
}
