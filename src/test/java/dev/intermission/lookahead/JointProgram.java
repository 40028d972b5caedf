package dev.intermission.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * An oracle: the exact long-run cost of a few Weibull components, by relative value iteration over every joint state. It
 * uses nothing of the product. A mission lasts 1, ages are whole, and a unit that fails is a whole mission older.
 */
final class JointProgram {
    static final int LEAVE = 0;
    static final int REPLACE = 1;
    static final int PATCH = 2;

    /** A patch is a minimal repair; with an infinite price there is none. */
    record Unit(double shape, double scale, double replacement, double patch, double failureCost) {
        boolean canBePatched() {
            return Double.isFinite(patch);
        }
    }

    record State(int age, boolean failed) {}

    /** An asset: whether it works, given which of its units do, and what its set-up and a lost mission cost. */
    record Design(List<Unit> units, Predicate<boolean[]> works, double setup, double lostMission) {}

    private record Choice(List<Integer> work, double cost, int leaves) {}

    private final Design design;
    private final int oldest;
    private final int perUnit;
    private final int count;
    private final double[] risks;
    private final int[][] successors;
    private final double[][] chances;

    /** Units grow no older than {@code oldest}, which must be an age that they all but never reach. */
    JointProgram(Design design, int oldest) {
        this.design = design;
        this.oldest = oldest;
        perUnit = 2 * (oldest + 1);
        int units = design.units().size();
        count = (int) Math.pow(perUnit, units);
        risks = new double[count];
        successors = new int[count][1 << units];
        chances = new double[count][1 << units];
        for (int joint = 0; joint < count; joint++) {
            for (int failures = 0; failures < 1 << units; failures++) {
                fly(joint, failures);
            }
        }
    }

    double leastCost() {
        return costPerMission(this::choices);
    }

    /** The policy gives each unit LEAVE, REPLACE or PATCH. */
    double costOf(Function<List<State>, List<Integer>> policy) {
        return costPerMission(states -> {
            List<Integer> work = policy.apply(states);
            return choices(states).stream()
                    .filter(choice -> choice.work().equals(work))
                    .toList();
        });
    }

    private double costPerMission(Function<List<State>, List<Choice>> open) {
        List<List<Choice>> choices = new ArrayList<>();
        for (int joint = 0; joint < count; joint++) {
            choices.add(open.apply(decode(joint)));
        }
        double[] values = new double[count];
        double[] afterBreak = new double[count];
        while (true) {
            for (int joint = 0; joint < count; joint++) {
                afterBreak[joint] = risks[joint];
                for (int k = 0; k < chances[joint].length; k++) {
                    afterBreak[joint] += chances[joint][k] * values[successors[joint][k]];
                }
            }
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int joint = 0; joint < count; joint++) {
                double best = Double.POSITIVE_INFINITY;
                for (Choice choice : choices.get(joint)) {
                    best = Math.min(best, choice.cost() + afterBreak[choice.leaves()]);
                }
                low = Math.min(low, best - values[joint]);
                high = Math.max(high, best - values[joint]);
                values[joint] += 0.7 * (best - values[joint]);
            }
            if (!(high - low > 1e-4 * low)) { // The two enclose the cost per mission.
                return (low + high) / 2;
            }
        }
    }

    /** Every combination of work that leaves the asset up. */
    private List<Choice> choices(List<State> states) {
        List<Choice> choices = new ArrayList<>();
        for (int code = 0; code < Math.pow(3, states.size()); code++) {
            List<Integer> work = new ArrayList<>();
            List<State> left = new ArrayList<>();
            boolean[] up = new boolean[states.size()];
            double cost = code == 0 ? 0 : design.setup();
            for (int i = 0, rest = code; i < states.size(); i++, rest /= 3) {
                State state = states.get(i);
                Unit unit = design.units().get(i);
                int job = rest % 3;
                work.add(job);
                cost += job == REPLACE ? unit.replacement() : 0;
                cost += job != PATCH ? 0 : state.failed() ? unit.patch() : Double.POSITIVE_INFINITY;
                left.add(job == LEAVE ? state : new State(job == REPLACE ? 0 : state.age(), false));
                up[i] = !left.get(i).failed();
            }
            if (Double.isFinite(cost) && design.works().test(up)) {
                choices.add(new Choice(work, cost, encode(left)));
            }
        }
        return choices;
    }

    /** One outcome of a mission: {@code failures} has a bit for each unit that is failed at its end. */
    private void fly(int joint, int failures) {
        List<State> states = new ArrayList<>(decode(joint));
        boolean[] up = new boolean[states.size()];
        double chance = 1;
        double cost = 0;
        for (int i = 0; i < up.length; i++) {
            State state = states.get(i);
            Unit unit = design.units().get(i);
            up[i] = (failures >> i & 1) == 0;
            double survival = Math.exp(Math.pow(state.age() / unit.scale(), unit.shape())
                    - Math.pow((state.age() + 1) / unit.scale(), unit.shape()));
            if (state.failed()) {
                chance *= up[i] ? 0 : 1;
            } else {
                chance *= up[i] ? survival : 1 - survival;
                cost += up[i] ? 0 : unit.failureCost();
                states.set(i, new State(Math.min(oldest, state.age() + 1), !up[i]));
            }
        }
        risks[joint] += chance * (cost + (design.works().test(up) ? 0 : design.lostMission()));
        successors[joint][failures] = encode(states);
        chances[joint][failures] = chance;
    }

    private int encode(List<State> states) {
        int joint = 0;
        for (State state : states) {
            joint = joint * perUnit + 2 * state.age() + (state.failed() ? 1 : 0);
        }
        return joint;
    }

    private List<State> decode(int joint) {
        State[] states = new State[design.units().size()];
        for (int i = states.length - 1, rest = joint; i >= 0; i--, rest /= perUnit) {
            states[i] = new State(rest % perUnit / 2, rest % 2 == 1);
        }
        return Arrays.asList(states);
    }
}
