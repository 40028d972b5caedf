package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The options of one asset's components, for the planner's rivals. Option 0 of each is to leave it alone. */
final class Choices {
    final Asset asset;
    final AssetModel model;
    final List<List<Action>> actions = new ArrayList<>();
    private final double[][][] outlooks;

    Choices(Asset asset, AssetModel model, Map<String, Part> parts) {
        this.asset = asset;
        this.model = model;
        List<List<Condition>> conditions = new ArrayList<>();
        List<ComponentState> states = asset.statesIn(model.type());
        for (int i = 0; i < states.size(); i++) {
            ComponentState state = states.get(i);
            List<Action> open = model.type().components().get(i).actions().stream()
                    .filter(action -> action.appliesTo(state.status()))
                    .toList();
            actions.add(open);
            conditions.add(Stream.concat(
                            Stream.of(Condition.of(state)),
                            open.stream().map(action -> Condition.after(state, action, parts.get(action.part()))))
                    .toList());
        }
        outlooks = model.outlooks(conditions, asset.missionDuration());
    }

    static List<Choices> of(Problem problem) {
        Map<String, AssetModel> models =
                problem.assetTypes().stream().collect(Collectors.toMap(AssetType::id, AssetModel::of));
        Map<String, Part> parts = partsOf(problem);
        return problem.assets().stream()
                .map(asset -> new Choices(asset, models.get(asset.type()), parts))
                .toList();
    }

    static Map<String, Part> partsOf(Problem problem) {
        return new HashMap<>(problem.parts().stream().collect(Collectors.toMap(Part::id, part -> part)));
    }

    static double materialCost(Action action, Map<String, Part> parts) {
        return action.cost()
                + (action.part() == null ? 0 : parts.get(action.part()).unitPrice());
    }

    /** The log reliability of a block under an option for each component, floored so that a dead block is finite. */
    double log(Subsystem block, int[] options) {
        return Math.max(
                -30, Math.log(block.evaluate(component -> outlooks[component][options[component]])[Subsystem.WORKS]));
    }

    /** Goes on to the next options for some components. Returns false after the last. */
    boolean advance(int[] options, int[] components) {
        for (int component : components) {
            if (++options[component] <= actions.get(component).size()) {
                return true;
            }
            options[component] = 0;
        }
        return false;
    }
}
