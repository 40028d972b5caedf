package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The serviceable work of least total cost for one small asset with free labour and no parts, by trying all of it. */
final class Enumeration {
    private final AssetModel model;
    private final LookAhead lookAhead;

    Enumeration(Problem problem) {
        AssetModel only = AssetModel.of(problem.assetTypes().get(0));
        model = only;
        lookAhead = LookAhead.of(problem, asset -> only);
    }

    /** An action's id for each component, or "" to leave it alone. */
    List<String> best(Asset asset) {
        List<Component> components = model.type().components();
        List<ComponentState> states = asset.statesIn(model.type());
        LaterCosts later = lookAhead.of(asset);
        int combinations =
                components.stream().mapToInt(c -> c.actions().size() + 1).reduce(1, Math::multiplyExact);
        double least = Double.POSITIVE_INFINITY;
        List<String> best = List.of();
        for (int code = 0; code < combinations; code++) {
            @Nullable Action[] work = new Action[components.size()];
            boolean open = true;
            for (int i = 0, rest = code; i < work.length; i++) {
                List<Action> actions = components.get(i).actions();
                int option = rest % (actions.size() + 1);
                rest /= actions.size() + 1;
                work[i] = option == 0 ? null : actions.get(option - 1);
                open &= option == 0
                        || actions.get(option - 1).appliesTo(states.get(i).status());
            }
            double value = open ? (code == 0 ? 0 : model.type().setupCost()) + now(asset, states, work) : least;
            if (open && value + later(later, work) < least) {
                least = value + later(later, work);
                best = Arrays.stream(work)
                        .map(action -> action == null ? "" : action.id())
                        .toList();
            }
        }
        return best;
    }

    static double later(LaterCosts costs, @Nullable Action[] work) {
        double sum = 0;
        List<int[]> groups = costs.groups();
        for (int group = 0; group < groups.size(); group++) {
            int[] places = groups.get(group);
            @Nullable Action[] own = new Action[places.length];
            for (int i = 0; i < places.length; i++) {
                own[i] = work[places[i]];
            }
            sum += costs.cost(group, own);
        }
        return sum;
    }

    private double now(Asset asset, List<ComponentState> states, @Nullable Action[] work) {
        List<Condition> left = new ArrayList<>();
        double cost = 0;
        for (int i = 0; i < work.length; i++) {
            Action action = work[i];
            Component component = model.type().components().get(i);
            Condition condition =
                    action == null ? Condition.of(states.get(i)) : Condition.after(states.get(i), action, null);
            left.add(condition);
            cost += action == null ? 0 : action.cost();
            cost += condition.isFailed()
                    ? 0
                    : component.failureCost() * (1 - condition.survival(component, asset.missionDuration()));
        }
        double reliability = model.reliability(left, asset.missionDuration());
        return reliability == 0
                ? Double.POSITIVE_INFINITY
                : cost + asset.lostMissionCostIn(model.type()) * (1 - reliability);
    }
}
