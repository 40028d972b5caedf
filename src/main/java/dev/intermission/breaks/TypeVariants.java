package dev.intermission.breaks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A problem lists actions by type. Where those open to one asset differ from its type's, the snapshot gives that asset a
 * variant of the type, named like {@code van (2)}.
 */
final class TypeVariants {
    private final Map<String, AssetType> byId = new TreeMap<>();
    private final Map<String, Map<List<Component>, AssetType>> variants = new HashMap<>();
    private final Set<String> registered;

    /** No variant takes one of the given ids. */
    TypeVariants(Set<String> registered) {
        this.registered = registered;
    }

    /** For a component that an earlier break will leave working, and that must not get a second task. */
    static Component closedWhileWorking(Component component) {
        return component.withActions(component.actions().stream()
                .map(action -> action.withWhen(Action.When.FAILED))
                .toList());
    }

    /**
     * For a component that is due. If its type has no replacement, it gets one that is not open to it, so that the plan
     * shows required work left undone.
     */
    static Component withReplacement(Component component, ComponentState.Status status) {
        if (component.actions().stream().anyMatch(Action::replaces)) {
            return component;
        }
        String id = unused("replacement", name -> component.action(name).isPresent());
        Action.When never = status == ComponentState.Status.FAILED ? Action.When.WORKING : Action.When.FAILED;
        Action placeholder = new Action(id, never, 0, 1, Map.of(), 0, null, null);
        return component.withActions(Stream.concat(component.actions().stream(), Stream.of(placeholder))
                .toList());
    }

    /** The type itself, or its variant with these components. */
    AssetType with(AssetType type, List<Component> components) {
        AssetType chosen = components.equals(type.components())
                ? type
                : variants.computeIfAbsent(type.id(), id -> new HashMap<>())
                        .computeIfAbsent(components, own -> variant(type, own));
        byId.put(chosen.id(), chosen);
        return chosen;
    }

    List<AssetType> all() {
        return List.copyOf(byId.values());
    }

    private AssetType variant(AssetType type, List<Component> components) {
        String id = unused(type.id(), name -> registered.contains(name) || byId.containsKey(name));
        return type.withId(id).withComponents(components);
    }

    private static String unused(String name, Predicate<String> taken) {
        String stem = Names.shortened(name, Field.LONGEST_TEXT / 2 - 10);
        return Stream.concat(Stream.of(name), Stream.iterate(2, n -> n + 1).map(n -> stem + " (" + n + ")"))
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }
}
