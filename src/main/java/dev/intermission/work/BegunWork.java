package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Squares work that has begun with the fleet as it stands now. A replan keeps such a task in its problem, which takes the
 * task's effect for granted and gives its component no other work. So a task is <em>set apart</em> from the problem where
 * it is over and its component has failed again, or where the register no longer has its action or its crew entry.
 */
@Singleton
final class BegunWork {
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;

    BegunWork(Assets assets, AssetTypes types, Register register) {
        this.assets = assets;
        this.types = types;
        this.register = register;
    }

    /** Those of the tasks that are set apart, or would be by a plan made now. */
    List<Task> apart(List<Task> begun) {
        if (begun.isEmpty()) {
            return List.of();
        }
        Map<String, ComponentState.Status> statuses = statuses(begun);
        Set<String> crew = register.crew().stream().map(Crew::id).collect(Collectors.toSet());
        return begun.stream()
                .filter(task -> task.progress().setApart()
                        || !crew.contains(task.job().crew())
                        || !statuses.containsKey(task.id())
                        || (!task.status().isOpen() && statuses.get(task.id()) == ComponentState.Status.FAILED))
                .toList();
    }

    /** By task, the status of its component. A task whose asset no longer has that component and action is left out. */
    private Map<String, ComponentState.Status> statuses(List<Task> some) {
        Map<String, List<Task>> byAsset =
                some.stream().collect(Collectors.groupingBy(task -> task.job().assetId()));
        Map<String, AssetType> typesSeen = new HashMap<>();
        Map<String, ComponentState.Status> statuses = new HashMap<>();
        for (TrackedAsset asset : assets.withIds(byAsset.keySet())) {
            AssetType type = typesSeen.computeIfAbsent(asset.type(), types::get);
            for (Task task : requireNonNull(byAsset.get(asset.id()))) {
                type.component(task.job().component())
                        .filter(component ->
                                component.action(task.job().action()).isPresent())
                        .ifPresent(component -> statuses.put(task.id(), asset.status(component)));
            }
        }
        return statuses;
    }
}
