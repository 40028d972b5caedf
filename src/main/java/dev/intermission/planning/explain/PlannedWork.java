package dev.intermission.planning.explain;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Plan;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Menu;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a plan does to each component of one asset, in its type's order. */
final class PlannedWork {
    final List<ComponentState> states;
    final List<Condition> conditions;
    final @Nullable Action[] actions;

    PlannedWork(Instance instance, Asset asset, Map<String, List<Plan.Task>> tasksByAsset) {
        AssetType type = instance.catalogue.model(asset).type();
        states = asset.statesIn(type);
        conditions = new ArrayList<>(states.stream().map(Condition::of).toList());
        actions = new Action[states.size()];
        for (Plan.Task task : tasksByAsset.getOrDefault(asset.id(), List.of())) {
            int place = instance.catalogue.place(asset, task.component());
            Action action = type.components().get(place).action(task.action()).orElseThrow();
            actions[place] = action;
            conditions.set(place, Condition.after(states.get(place), action, instance.catalogue.partOf(action)));
        }
    }

    boolean isEmpty() {
        return Arrays.stream(actions).allMatch(Objects::isNull);
    }

    boolean leavesUndone(int place) {
        Action action = actions[place];
        return !states.get(place).isSatisfiedBy(action == null ? null : action.id());
    }

    /** The option of a menu that a component has. Started work is part of leaving it alone. */
    int optionIn(Menu menu, int place) {
        Action action = actions[place];
        return action == null ? Menu.LEAVE : menu.optionNamed(place, action.id());
    }
}
