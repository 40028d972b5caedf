package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The work that a planner has pinned or forbidden. */
public final class Choices {
    private final Map<String, List<Replan.Pin>> pinned;
    private final Map<String, List<Replan.Forbidden>> forbidden;

    Choices(Problem problem) {
        Replan replan = requireNonNullElse(problem.replan(), Replan.NONE);
        pinned = replan.pinned().stream().collect(Collectors.groupingBy(Replan.Pin::asset));
        forbidden = replan.forbidden().stream().collect(Collectors.groupingBy(Replan.Forbidden::asset));
    }

    public boolean hasPins() {
        return !pinned.isEmpty();
    }

    public List<Replan.Pin> pinsOn(Asset asset) {
        return pinned.getOrDefault(asset.id(), List.of());
    }

    boolean narrows(Asset asset) {
        return pinned.containsKey(asset.id()) || forbidden.containsKey(asset.id());
    }

    /** A pin to one action rules out the component's others. */
    public boolean rulesOut(Asset asset, String component, Action action) {
        return forbidden.getOrDefault(asset.id(), List.of()).stream()
                        .anyMatch(task -> task.component().equals(component)
                                && requireNonNullElse(task.action(), action.id())
                                        .equals(action.id()))
                || pinsOn(asset).stream()
                        .anyMatch(pin -> pin.component().equals(component)
                                && !requireNonNullElse(pin.action(), action.id())
                                        .equals(action.id()));
    }
}
