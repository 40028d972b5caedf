package dev.intermission.planning.instance;

import dev.intermission.lookahead.LaterCosts;
import dev.intermission.model.Action;
import dev.intermission.reliability.Subsystem;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The later costs of a small block that is valued as a whole, for each combination of its members' options. A
 * combination's number has a digit for each member, the last member's lowest.
 */
public final class JointRisk {
    private final Subsystem block;
    private final int[] members;
    private final int[] options;
    private final double[] risks;
    private final double[] works;
    private final double[] safe;

    /** {@code members} are in rising order, and {@code actions} by component and option. */
    JointRisk(Menu menu, Subsystem block, int[] members, @Nullable Action[][] actions, LaterCosts later, int group) {
        this.block = block;
        this.members = members;
        options = Arrays.stream(members).map(member -> actions[member].length).toArray();
        risks = new double[Arrays.stream(options).reduce(1, Math::multiplyExact)];
        works = new double[risks.length];
        safe = new double[risks.length];
        int[] chosen = new int[members.length];
        @Nullable Action[] work = new Action[members.length];
        for (int combination = 0; combination < risks.length; combination++) {
            for (int i = members.length - 1, rest = combination; i >= 0; rest /= options[i--]) {
                chosen[i] = rest % options[i];
                work[i] = actions[members[i]][chosen[i]];
            }
            risks[combination] = later.cost(group, work);
            double[] outlook = block.evaluate(
                    component -> menu.outlooks[component][chosen[Arrays.binarySearch(members, component)]]);
            works[combination] = outlook[Subsystem.WORKS];
            safe[combination] = outlook[Subsystem.SAFE];
        }
    }

    @SuppressWarnings("ReferenceEquality") // A model's blocks are made once.
    boolean isOn(Subsystem other) {
        return block == other;
    }

    int combinationIn(int[] sortedPicks) {
        int combination = 0;
        for (int i = 0; i < members.length; i++) {
            combination = combination * options[i] + Pattern.optionOn(members[i], sortedPicks);
        }
        return combination;
    }

    /** Those that are work, in no order. */
    public int[] picks(int combination) {
        int[] picks = new int[members.length];
        int count = 0;
        for (int i = members.length - 1, rest = combination; i >= 0; rest /= options[i--]) {
            if (rest % options[i] != Menu.LEAVE) {
                picks[count++] = Menu.pick(members[i], rest % options[i]);
            }
        }
        return Arrays.copyOf(picks, count);
    }

    /** For each combination, the sum of an amount over its picks. */
    public double[] sums(IntToDoubleFunction amount) {
        double[] sums = new double[risks.length];
        for (int i = members.length - 1, known = 1; i >= 0; known *= options[i--]) {
            for (int option = options[i] - 1; option >= 0; option--) {
                double term = amount.applyAsDouble(Menu.pick(members[i], option));
                for (int rest = 0; rest < known; rest++) {
                    sums[option * known + rest] = sums[rest] + term;
                }
            }
        }
        return sums;
    }

    public double risk(int combination) {
        return risks[combination];
    }

    DoubleStream risks() {
        return Arrays.stream(risks);
    }

    public double works(int combination) {
        return works[combination];
    }

    public double safe(int combination) {
        return safe[combination];
    }
}
