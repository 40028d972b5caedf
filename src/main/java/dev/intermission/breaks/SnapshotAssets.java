package dev.intermission.breaks;

import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.model.Tolerance;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes assets down as the planner is to see them: with the open work of earlier breaks done, and with a replacement
 * required of each component that falls due. Which replacement is left to the planner.
 */
final class SnapshotAssets {
    private final Map<String, Part> parts;
    private final Map<AssetComponent, Task> earlier;
    private final TypeVariants types;
    private final Map<AssetComponent, String> pastLimit = new LinkedHashMap<>();

    SnapshotAssets(Set<String> typeIds, List<Part> parts, Map<AssetComponent, Task> earlier) {
        this.types = new TypeVariants(typeIds);
        this.parts = parts.stream().collect(Collectors.toMap(Part::id, part -> part));
        this.earlier = earlier;
    }

    Asset of(TrackedAsset present, AssetType type) {
        TrackedAsset expected = present;
        for (Component component : type.components()) {
            Task task = earlier.get(new AssetComponent(present.id(), component.id()));
            expected = task == null ? expected : expected.after(task.effect());
        }
        Asset asset = expected.asAsset(type);
        List<ComponentState> states = new ArrayList<>(asset.components());
        List<Component> components = new ArrayList<>(type.components());
        for (int i = 0; i < states.size(); i++) {
            AssetComponent subject =
                    new AssetComponent(asset.id(), states.get(i).id());
            if (expected.isDue(components.get(i))) {
                components.set(
                        i,
                        TypeVariants.withReplacement(
                                components.get(i), states.get(i).status()));
                states.set(i, requireReplacement(subject, components.get(i), states.get(i), asset.missionDuration()));
            }
            if (earlier.containsKey(subject) && couldGainFromMoreWork(components.get(i), states.get(i))) {
                components.set(i, TypeVariants.closedWhileWorking(components.get(i)));
            }
        }
        return asset.withType(types.with(type, components).id()).withComponents(states);
    }

    /** The types of the assets written so far. */
    List<AssetType> types() {
        return types.all();
    }

    /** Those due that no open action would keep within their limit, each with a sentence that says why. */
    Map<AssetComponent, String> pastLimit() {
        return pastLimit;
    }

    private ComponentState requireReplacement(
            AssetComponent subject, Component component, ComponentState state, double mission) {
        List<Action> all = component.actions().stream().filter(Action::replaces).toList();
        List<Action> open =
                all.stream().filter(action -> action.appliesTo(state.status())).toList();
        List<Action> youngEnough = open.stream()
                .filter(action -> !isTooOld(action, component, mission))
                .toList();
        Task booked = earlier.get(subject);
        if (booked != null) {
            warn(
                    subject,
                    "the break " + Names.quote(booked.breakId()) + " has an open task on it that does not settle that");
        } else if (open.isEmpty()) {
            warn(subject, "no action with ageFactor 0 is open to it while it is " + Names.of(state.status()));
        } else if (youngEnough.isEmpty()) {
            warn(subject, "a reconditioned part would pass the age limit too");
        }
        List<Action> best = !youngEnough.isEmpty() ? youngEnough : !open.isEmpty() ? open : all;
        List<String> ids = best.stream().map(Action::id).toList();
        List<String> alsoAskedFor =
                ids.stream().filter(state.requiredActions()::contains).toList();
        List<String> required = alsoAskedFor.isEmpty() ? ids : alsoAskedFor;
        return required.size() == 1
                ? new ComponentState(state.id(), state.status(), state.age(), required.get(0))
                : new ComponentState(state.id(), state.status(), state.age(), null, required);
    }

    private void warn(AssetComponent subject, String why) {
        pastLimit.put(subject, subject.inWords() + " is due for replacement, but " + why + ".");
    }

    private boolean isTooOld(Action action, Component component, double mission) {
        Double limit = component.ageLimit();
        return limit != null
                && pool(action)
                        .filter(pool -> !Tolerance.fits(pool.age() + mission, limit))
                        .isPresent();
    }

    /** Work changes nothing on a unit that is new, unless it is required or may fit a used one. */
    private boolean couldGainFromMoreWork(Component component, ComponentState state) {
        return state.age() > 0
                || !state.requiredActions().isEmpty()
                || component.actions().stream().anyMatch(action -> pool(action).isPresent());
    }

    private Optional<Part.Reconditioned> pool(Action action) {
        return Optional.ofNullable(action.part())
                .map(parts::get)
                .map(Part::reconditioned)
                .filter(pool -> pool.share() > 0);
    }
}
