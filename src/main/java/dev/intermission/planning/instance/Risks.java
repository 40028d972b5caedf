package dev.intermission.planning.instance;

import dev.intermission.lookahead.LaterCosts;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one asset's options are worth after the break. Under the least total cost, that is the cost of a lost mission and
 * a <em>risk</em>: the expected cost of failures in the next mission, and of all later breaks and missions. Otherwise
 * reliability counts at the asset's weight, and there is no risk.
 */
public final class Risks {
    private final double perReliability;
    private double constant;

    /** By component and option, above that of leaving it alone. Empty where there is no risk. */
    private double[][] own = new double[0][];

    private final List<JointRisk> joints = new ArrayList<>();
    private List<Subsystem> factors;

    Risks(Menu menu) {
        perReliability = menu.asset.weight();
        factors = menu.model.factors();
    }

    /** {@code conditions} and {@code actions} are by component and option. */
    Risks(Menu menu, List<List<Condition>> conditions, @Nullable Action[][] actions, LaterCosts later) {
        AssetType type = menu.model.type();
        perReliability = menu.asset.lostMissionCostIn(type);
        constant = perReliability;
        factors = menu.model.factors();
        own = new double[actions.length][];
        for (int place = 0; place < own.length; place++) {
            Component component = type.components().get(place);
            double[][] outlooks = menu.outlooks[place];
            List<Condition> after = conditions.get(place);
            own[place] = new double[outlooks.length];
            Arrays.setAll(
                    own[place],
                    option -> after.get(option).isFailed()
                            ? 0
                            : component.failureCost() * (1 - outlooks[option][Subsystem.WORKS]));
        }
        List<int[]> groups = later.groups();
        for (int group = 0; group < groups.size(); group++) {
            int[] members = groups.get(group);
            for (int option = 0; members.length == 1 && option < own[members[0]].length; option++) {
                own[members[0]][option] +=
                        later.cost(group, Arrays.copyOfRange(actions[members[0]], option, option + 1));
            }
            if (members.length > 1) {
                joints.add(new JointRisk(menu, blockOf(members), members, actions, later, group));
            }
        }
        for (double[] options : own) {
            double alone = options[Menu.LEAVE];
            constant += alone;
            Arrays.setAll(options, option -> options[option] - alone);
        }
    }

    /** A group that is not one factor is the whole asset, whose factors then become one. */
    private Subsystem blockOf(int[] members) {
        Subsystem first = factors.stream()
                .filter(factor -> factor.components().anyMatch(place -> place == members[0]))
                .findFirst()
                .orElseThrow();
        if (first.components().count() == members.length) {
            return first;
        }
        factors = List.of(Subsystem.series(factors));
        return factors.get(0);
    }

    /** The asset's blocks in series, such that no risk spans two. */
    List<Subsystem> factors() {
        return factors;
    }

    /** Whether no work can lower the risk, so that adding work only ever adds to a price. */
    public boolean isFlat() {
        return own.length == 0;
    }

    /** What a certain mission is worth above a hopeless one. */
    public double perReliability() {
        return perReliability;
    }

    /** The part of the risk that no pick and no joint risk carries. It includes a mission lost for certain. */
    public double constant() {
        return constant;
    }

    public double of(int pick) {
        return own.length == 0 ? 0 : own[Menu.componentOf(pick)][Menu.optionOf(pick)];
    }

    /** The risk with these sorted picks. */
    public double of(int[] picks) {
        double risk = constant;
        for (int i = 0; i < picks.length && own.length > 0; i++) {
            risk += of(picks[i]);
        }
        for (JointRisk joint : joints) {
            risk += joint.risk(joint.combinationIn(picks));
        }
        return risk;
    }

    public @Nullable JointRisk jointOn(Subsystem block) {
        for (JointRisk joint : joints) {
            if (joint.isOn(block)) {
                return joint;
            }
        }
        return null;
    }

    /** The least that the expected costs can come to, with no mission lost. */
    double least() {
        return constant
                - perReliability
                + terms().mapToDouble(DoubleSummaryStatistics::getMin).sum();
    }

    double most() {
        return constant + terms().mapToDouble(DoubleSummaryStatistics::getMax).sum();
    }

    private Stream<DoubleSummaryStatistics> terms() {
        return Stream.concat(
                        Arrays.stream(own).map(Arrays::stream), joints.stream().map(JointRisk::risks))
                .map(DoubleStream::summaryStatistics);
    }
}
