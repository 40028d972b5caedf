package dev.intermission.breaks;

import dev.intermission.fleet.Defect;
import dev.intermission.fleet.Doubt;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes assets down as the planner is to see them. Each service and each defect is a component. Work is required where it cannot
 * wait, and wanted where it can but should not. Which replacement a component gets is left to the planner.
 */
final class SnapshotAssets {
    private final Map<String, Part> parts;
    private final Map<AssetComponent, Task> earlier;
    private final Map<String, List<Task>> earlierByAsset;
    private final TypeVariants types;
    private final Map<AssetComponent, String> pastLimit = new LinkedHashMap<>();

    SnapshotAssets(Set<String> typeIds, List<Part> parts, Map<AssetComponent, Task> earlier) {
        this.types = new TypeVariants(typeIds);
        this.parts = parts.stream().collect(Collectors.toMap(Part::id, part -> part));
        this.earlier = earlier;
        earlierByAsset = earlier.values().stream()
                .collect(Collectors.groupingBy(task -> task.job().assetId()));
    }

    /** The asset with the open work of earlier breaks done. */
    TrackedAsset expected(TrackedAsset present) {
        TrackedAsset expected = present;
        for (Task task : earlierByAsset.getOrDefault(present.id(), List.of())) {
            expected = expected.after(task.effect());
        }
        return expected;
    }

    Asset of(DueWork due, AssetType registered, Set<AssetComponent> broughtForward) {
        TrackedAsset expected = due.asset();
        AssetType type = expected.workable(registered);
        Asset asset = expected.asAsset(type, due.mission());
        List<ComponentState> states = new ArrayList<>(asset.components());
        List<Component> components = new ArrayList<>(type.components());
        boolean inDoubt = !expected.doubts().isEmpty();
        for (int i = 0; i < states.size(); i++) {
            AssetComponent subject =
                    new AssetComponent(asset.id(), states.get(i).id());
            ComponentState state =
                    i < registered.components().size() ? states.get(i) : ComponentState.asNew(subject.component());
            if (due.requires(state.id())) {
                components.set(i, TypeVariants.withReplacement(components.get(i), state.status()));
                state = requireReplacement(subject, components.get(i), state, asset.missionDuration());
            } else if (broughtForward.contains(subject)) {
                state = state.wanting(ids(components.get(i), Action::replaces))
                        .withRemarks("Done early, since the breaks before it falls due are full.", null);
            }
            state = withDefects(state, components.get(i), expected.defects());
            states.set(
                    i,
                    inDoubt
                            ? state.withRemarks(
                                    state.note(),
                                    sentences(expected.doubtsAbout(state.id(), due.metersOf(state.id())).stream()
                                            .map(Doubt::explanation)))
                            : state);
            if (earlier.containsKey(subject) && couldGainFromMoreWork(components.get(i), state)) {
                components.set(i, TypeVariants.closedWhileWorking(components.get(i)));
            }
        }
        return asset.withType(types.with(registered.withServicesAsComponents(), components)
                        .id())
                .withComponents(states);
    }

    private static ComponentState withDefects(ComponentState state, Component component, List<Defect> all) {
        List<Defect> own = all.isEmpty()
                ? all
                : all.stream()
                        .filter(defect -> defect.place().equals(state.id()))
                        .toList();
        if (own.isEmpty()) {
            return state;
        }
        boolean hasOwnAction = component.action(Defect.ACTION).isPresent();
        List<String> mending = ids(
                component,
                action -> action.appliesTo(state.status())
                        && (!hasOwnAction || action.replaces() || action.id().equals(Defect.ACTION)));
        ComponentState noted = state.withRemarks(sentences(own.stream().map(Defect::description)), null);
        return !state.requiredActions().isEmpty()
                ? noted
                : own.stream().anyMatch(Defect::grounding)
                        ? noted.requiring(mending)
                        : state.wantedAnyOf().isEmpty() ? noted.wanting(mending) : noted;
    }

    private static List<String> ids(Component component, Predicate<Action> wanted) {
        return component.actions().stream().filter(wanted).map(Action::id).toList();
    }

    private static @Nullable String sentences(Stream<String> sentences) {
        String text = sentences.collect(Collectors.joining(" "));
        return text.isEmpty() ? null : Names.shortened(text, ProblemReader.LONGEST_REMARK / 2 - 10);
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
        return state.requiring(alsoAskedFor.isEmpty() ? ids : alsoAskedFor);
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
                || !state.wantedAnyOf().isEmpty()
                || state.remainingLife() != null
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
