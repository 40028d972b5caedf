package dev.intermission.planning.check;

import dev.intermission.lookahead.LaterCosts;
import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Plan;
import dev.intermission.reliability.Condition;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one asset is expected to cost after the break, with the work that a plan gives it. */
public final class Expectation {
    private final Asset asset;
    private final AssetType type;
    private final LaterCosts later;
    private final List<int[]> groups;
    private final int[] groupOf;
    private final List<Condition> conditions;
    private final @Nullable Action[] work;

    /** {@code conditions} and {@code work} are by component, as the plan has them. */
    public Expectation(
            Asset asset, AssetType type, LookAhead lookAhead, List<Condition> conditions, @Nullable Action[] work) {
        this.asset = asset;
        this.type = type;
        this.conditions = conditions;
        this.work = work;
        later = lookAhead.of(asset);
        groups = later.groups();
        groupOf = new int[work.length];
        IntStream.range(0, groups.size())
                .forEach(group -> Arrays.stream(groups.get(group)).forEach(place -> groupOf[place] = group));
    }

    Plan.ExpectedCosts costs(double reliability) {
        return new Plan.ExpectedCosts(
                asset.lostMissionCostIn(type) * (1 - reliability),
                IntStream.range(0, work.length)
                        .mapToDouble(place -> failureCost(place, conditions.get(place)))
                        .sum(),
                IntStream.range(0, groups.size())
                        .mapToDouble(group -> laterWith(groups.get(group)[0], work[groups.get(group)[0]]))
                        .sum());
    }

    /** What the expected costs would fall by, were one component given other work, or none. */
    public Plan.Savings ofChange(int place, @Nullable Action other, Condition after, double reliabilityGained) {
        return new Plan.Savings(
                asset.lostMissionCostIn(type) * reliabilityGained
                        + failureCost(place, conditions.get(place))
                        - failureCost(place, after),
                laterWith(place, work[place]) - laterWith(place, other));
    }

    private double failureCost(int place, Condition condition) {
        Component component = type.components().get(place);
        return condition.isFailed() || component.failureCost() == 0
                ? 0
                : component.failureCost() * (1 - condition.survival(component, asset.missionDuration()));
    }

    /** The term of the component's group. */
    private double laterWith(int place, @Nullable Action action) {
        int[] members = groups.get(groupOf[place]);
        @Nullable Action[] chosen = new Action[members.length];
        for (int i = 0; i < members.length; i++) {
            chosen[i] = members[i] == place ? action : work[members[i]];
        }
        return later.cost(groupOf[place], chosen);
    }
}
