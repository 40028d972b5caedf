package dev.intermission.format;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What in a fleet breaks no rule, but is most likely a slip that would change its plans without a word. */
public final class Doubts {
    private static final int MOST = 20;

    private Doubts() {}

    /** In sentences. */
    public static List<String> about(List<AssetType> types, List<Crew> crew) {
        List<Action> actions = types.stream()
                .map(AssetType::withServicesAsComponents)
                .flatMap(type -> type.components().stream())
                .flatMap(component -> component.actions().stream())
                .toList();
        return Stream.of(
                        skills(actions, crew),
                        types.stream().flatMap(Doubts::crowdedActions),
                        grades(actions, crew),
                        types.stream().flatMap(Doubts::idleComponents),
                        types.stream().flatMap(Doubts::limitsWithNoReplacement))
                .flatMap(sentences -> sentences)
                .limit(MOST)
                .toList();
    }

    /** What a problem file may hold and yet plays no part, since it takes a history to say what is due. */
    public static List<String> inAFile(List<AssetType> types) {
        return types.stream()
                .filter(type -> !type.services().isEmpty()
                        || type.components().stream().anyMatch(component -> component.timeLimit() != null))
                .map(type -> "The services and time limits of " + Names.quote(type.id())
                        + " are left out: only a running service plans them.")
                .limit(MOST)
                .toList();
    }

    private static Stream<String> skills(List<Action> actions, List<Crew> crew) {
        Set<String> needed = sorted(
                actions.stream().flatMap(action -> action.roles().stream().flatMap(Optional::stream)));
        Set<String> held = sorted(crew.stream().flatMap(entry -> entry.skills().stream()));
        Stream<String> lacking = needed.stream()
                .filter(skill -> !crew.isEmpty() && !held.contains(skill))
                .map(skill -> "Some work needs the skill " + Names.quote(skill) + ", which nobody has.");
        return Stream.concat(lacking, misspelt(held, needed, "No work needs the skill "));
    }

    private static Stream<String> grades(List<Action> actions, List<Crew> crew) {
        return misspelt(
                sorted(actions.stream().flatMap(action -> action.hoursByGrade().keySet().stream())),
                sorted(crew.stream().flatMap(entry -> Stream.ofNullable(entry.grade()))),
                "Nobody has the grade ");
    }

    /** A name that matches nothing is common, so it is doubted only where it nearly does. */
    private static Stream<String> misspelt(Set<String> names, Set<String> known, String opening) {
        return names.stream()
                .filter(name ->
                        !known.contains(name) && !Names.suggestion(name, known).isEmpty())
                .map(name -> opening + Names.quote(name) + Names.suggestion(name, known));
    }

    private static Stream<String> idleComponents(AssetType type) {
        Set<String> used = new HashSet<>(type.componentsIn(type.structure()));
        type.dependencies().forEach(dependency -> used.add(dependency.trigger()));
        return type.components().stream()
                .filter(component -> !used.contains(component.id()) && component.propagatedLifetime() == null)
                .map(component -> "The component " + Names.quote(component.id()) + " is not in the structure of "
                        + Names.quote(type.id()) + ", so its failure counts for nothing.");
    }

    private static Stream<String> limitsWithNoReplacement(AssetType type) {
        return type.components().stream()
                .filter(component -> component.ageLimit() != null
                        || component.blockInterval() != null
                        || component.timeLimit() != null)
                .filter(component -> component.actions().stream()
                        .noneMatch(action -> action.replaces() && action.appliesTo(ComponentState.Status.WORKING)))
                .map(component -> "The component " + Names.quote(component.id()) + " of " + Names.quote(type.id())
                        + " will fall due, but no action replaces it while it works.");
    }

    private static Stream<String> crowdedActions(AssetType type) {
        int most = requireNonNullElse(type.maxPeople(), Integer.MAX_VALUE);
        return type.components().stream()
                .flatMap(component -> component.actions().stream()
                        .filter(action -> action.headcount() > most)
                        .map(action -> "The action %s on %s takes %d people, but only %d can work on %s at once."
                                .formatted(
                                        Names.quote(action.id()),
                                        Names.quote(component.id()),
                                        action.headcount(),
                                        most,
                                        Names.quote(type.id()))));
    }

    private static Set<String> sorted(Stream<String> names) {
        return names.collect(Collectors.toCollection(TreeSet::new));
    }
}
