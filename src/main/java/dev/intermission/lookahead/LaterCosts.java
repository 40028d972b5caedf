package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One asset's term of {@code later}, for any work that this break may give it: the expected cost of all later breaks and
 * missions, above that of a new asset. It is the sum of {@link #cost} over the {@link #groups}. Immutable.
 */
public final class LaterCosts {
    /** One component's states at the next break: left alone, and then after each of its actions. */
    private record Member(List<Action> actions, List<Row> rows, int apart) {
        Row after(@Nullable Action action) {
            if (action == null) {
                return rows.get(0);
            }
            for (int i = 0; i < actions.size(); i++) {
                if (actions.get(i).id().equals(action.id())) {
                    return rows.get(i + 1);
                }
            }
            throw new IllegalArgumentException("not an action of this component: " + action.id());
        }
    }

    private final List<int[]> groups = new ArrayList<>();
    private final List<List<Member>> members = new ArrayList<>();
    private final List<double[]> tables = new ArrayList<>();
    private final double[] ofNew;

    /** For an asset's last mission. */
    LaterCosts(AssetType type) {
        IntStream.range(0, type.components().size()).forEach(place -> groups.add(new int[] {place}));
        ofNew = new double[0];
    }

    LaterCosts(Asset asset, AssetType type, Map<String, Part> parts, Valuation valuation) {
        List<ComponentState> states = asset.statesIn(type);
        double mission = asset.missionDuration();
        Integer missionsLeft = asset.missionsLeft();
        ofNew = new double[valuation.groups.size()];
        for (GroupValues group : valuation.groups) {
            double[] table = group.values(missionsLeft == null ? null : missionsLeft - 1);
            List<Member> own = new ArrayList<>();
            List<Member> brandNew = new ArrayList<>();
            int apart = table.length;
            for (Chain chain : group.chains) {
                apart /= chain.size();
                ComponentState state = states.get(chain.place);
                List<Action> actions = type.components().get(chain.place).actions();
                List<Row> rows = new ArrayList<>();
                rows.add(chain.afterMission(state.age(), Condition.of(state), false, mission));
                for (Action action : actions) {
                    Condition left = Condition.after(state, action, parts.get(action.part()));
                    rows.add(chain.afterMission(state.age(), left, action.replaces(), mission));
                }
                own.add(new Member(actions, rows, apart));
                brandNew.add(new Member(
                        List.of(), List.of(chain.afterMission(0, Condition.working(0), true, mission)), apart));
            }
            ofNew[groups.size()] = mean(table, brandNew, new Action[own.size()], 0, 0);
            groups.add(group.chains.stream().mapToInt(chain -> chain.place).toArray());
            members.add(own);
            tables.add(table);
        }
    }

    /**
     * Disjoint groups of components that cover the asset, each as ascending places in the type's list. A group is one
     * component; or all the components of one of {@code AssetModel.factors()}; or, in an asset of two or three components,
     * <em>all of them, which may span several factors</em> ({@code Subsystem.series} makes one of those). A group of
     * several has at most 300 combinations of options. The arrays must not be changed.
     */
    public List<int[]> groups() {
        return List.copyOf(groups);
    }

    /**
     * A group's term when its members, in order, get these actions from the asset's listed state; null leaves one alone.
     * It is finite and may be negative.
     */
    public double cost(int group, @Nullable Action[] work) {
        return tables.isEmpty() ? 0 : mean(tables.get(group), members.get(group), work, 0, 0) - ofNew[group];
    }

    /** The mean of a table over the next states of the members from {@code from} on. */
    private static double mean(double[] table, List<Member> members, @Nullable Action[] work, int from, int first) {
        Member member = members.get(from);
        Row row = member.after(work[from]);
        if (from + 1 == members.size()) {
            return row.mean(table, first, 1);
        }
        double mean = 0;
        for (int i = 0; i < row.states.length; i++) {
            mean += row.chances[i] * mean(table, members, work, from + 1, first + row.states[i] * member.apart());
        }
        return mean;
    }
}
