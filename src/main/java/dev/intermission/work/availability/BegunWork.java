package dev.intermission.work.availability;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.work.tasks.BayHold;
import dev.intermission.work.tasks.Task;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Squares work that has begun with the fleet as it stands now. A replan keeps such a task in its problem, which takes the
 * task's effect for granted and gives its component no other work. So a task is <em>set apart</em> from the problem where
 * that would be wrong: it is over, and its component is no longer as it left it or still needs required work; or the
 * register no longer has its action as it was begun, its bay or the crew entry of one of its people.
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
        Set<String> crew = register.crew().stream().map(Crew::id).collect(Collectors.toSet());
        Map<String, TrackedAsset> tracked =
                assets.withIds(begun.stream().map(task -> task.job().assetId()).toList()).stream()
                        .collect(Collectors.toMap(TrackedAsset::id, asset -> asset));
        Map<String, AssetType> typesSeen = new HashMap<>();
        List<Bay> bays = register.bays();
        return begun.stream()
                .filter(task -> {
                    TrackedAsset asset = requireNonNull(tracked.get(task.job().assetId()));
                    return task.progress().setApart()
                            || !task.job().people().stream().map(Member::crew).allMatch(crew::contains)
                            || !hasItsBay(task, asset, bays)
                            || !canBeTakenForGranted(
                                    task, asset, asset.workable(typesSeen.computeIfAbsent(asset.type(), types::get)));
                })
                .toList();
    }

    private static boolean canBeTakenForGranted(Task task, TrackedAsset asset, AssetType type) {
        Component component = type.component(task.job().component()).orElse(null);
        if (component == null
                || component
                        .action(task.job().action())
                        .filter(action -> takesTheSame(action, task))
                        .isEmpty()) {
            return false;
        }
        // A part that was too old when it was fitted is due at once, and another like it would be no better.
        return task.status().isOpen()
                || (task.repair().filter(asset::standsAsLeftBy).isPresent()
                        && (task.ageFactor() == 0 || !asset.requiresWork(component)));
    }

    private static boolean takesTheSame(Action action, Task task) {
        return action.headcount() == task.job().people().size()
                && Objects.equals(action.bay(), task.job().bay())
                && Math.max(1, action.partsTaken()) == task.partUnits();
    }

    private static boolean hasItsBay(Task task, TrackedAsset asset, List<Bay> bays) {
        BayHold hold = task.bayHold();
        return hold == null
                || Bay.serving(
                                bays,
                                requireNonNull(task.job().bay()),
                                asset.registration().depot())
                        .filter(bay -> bay.key().equals(hold.key()) && hold.number() <= bay.count())
                        .isPresent();
    }
}
