package dev.intermission.format;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules that tie a problem's pieces together: ids are unique, and every reference finds its target. */
public final class ProblemRules {
    private static final int MOST_PEOPLE = 1_000_000;
    private static final int MOST_CREW_ENTRIES = 5_000;
    private static final long MOST_COMPONENTS = 3_000_000;

    private final Faults faults = new Faults();
    private final Map<String, Part> parts;
    private final Map<String, Crew> crew;
    private final Map<String, AssetType> types;
    private final Map<String, Asset> assets;
    private final Map<String, Map<String, Component>> componentsByType = new HashMap<>();

    private ProblemRules(Fleet given, Fleet known) {
        parts = merged(known.parts(), given.parts(), Part::id, "parts");
        crew = merged(known.crew(), given.crew(), Crew::id, "crew");
        types = merged(known.assetTypes(), given.assetTypes(), AssetType::id, "assetTypes");
        assets = merged(known.assets(), given.assets(), Asset::id, "assets");
        Set<String> bays = Stream.concat(known.bays().stream(), given.bays().stream())
                .map(Bay::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (int i = 0; i < given.bays().size(); i++) {
            WorkshopRules.check(given.bays().get(i), "bays[" + i + "]", faults);
        }
        for (int i = 0; i < given.crew().size(); i++) {
            WorkshopRules.check(given.crew().get(i), "crew[" + i + "]", faults);
        }
        for (int i = 0; i < given.assetTypes().size(); i++) {
            AssetTypeRules.check(given.assetTypes().get(i), "assetTypes[" + i + "]", parts.keySet(), bays, faults);
        }
        for (int i = 0; i < given.assets().size(); i++) {
            checkAsset(given.assets().get(i), "assets[" + i + "]");
        }
        checkSize(given);
    }

    public static void check(Problem problem) {
        ProblemRules rules = new ProblemRules(problem.fleet(), Fleet.EMPTY);
        Map<String, Bay> bays = unique(problem.bays(), Bay::id, "bays", rules.faults);
        Replan replan = problem.replan();
        if (replan != null) {
            new ReplanRules(rules.assets, rules::componentsOf, rules.crew, bays, rules.faults).check(replan);
        }
        rules.faults.throwIfAny();
    }

    /** Checks entries that add to a known fleet or replace some of it. Only {@code given} is examined. */
    public static void check(Fleet given, Fleet known) {
        Faults faults = new ProblemRules(given, known).faults;
        unique(given.bays(), Bay::key, "bays", faults);
        Ids.checkNew(given, known, faults);
        faults.throwIfAny();
    }

    private <T> Map<String, T> merged(List<T> known, List<T> given, Function<T, String> id, String path) {
        Map<String, T> all = new LinkedHashMap<>();
        known.forEach(item -> all.put(id.apply(item), item));
        all.putAll(unique(given, id, path, faults));
        return all;
    }

    static <T> Map<String, T> unique(List<T> items, Function<T, String> id, String path, Faults faults) {
        Map<String, T> byId = new LinkedHashMap<>();
        for (int i = 0; i < items.size(); i++) {
            String key = id.apply(items.get(i));
            if (byId.putIfAbsent(key, items.get(i)) != null) {
                faults.add(path + "[" + i + "].id", Names.quote(key) + " is listed twice");
            }
        }
        return byId;
    }

    private void checkSize(Fleet given) {
        long people = crew.values().stream().mapToLong(Crew::count).sum();
        if (crew.size() > MOST_CREW_ENTRIES || people > MOST_PEOPLE) {
            faults.add(
                    "crew",
                    "%d entries with %d people are too many; the limits are %d and %d"
                            .formatted(crew.size(), people, MOST_CREW_ENTRIES, MOST_PEOPLE));
        }
        long components = given.assets().stream()
                .mapToLong(asset -> componentsOf(asset).size())
                .sum();
        if (components > MOST_COMPONENTS) {
            faults.add("assets", "they have " + components + " components in all; the limit is " + MOST_COMPONENTS);
        }
    }

    private Map<String, Component> componentsOf(Asset asset) {
        AssetType type = types.get(asset.type());
        if (type == null) {
            return Map.of();
        }
        return componentsByType.computeIfAbsent(
                type.id(),
                id -> type.components().stream()
                        .collect(
                                Collectors.toMap(Component::id, c -> c, (first, second) -> first, LinkedHashMap::new)));
    }

    private void checkAsset(Asset asset, String path) {
        WorkshopRules.check(asset, path, faults);
        if (!types.containsKey(asset.type())) {
            faults.add(path + ".type", Names.unknown("asset type", asset.type(), types.keySet()));
            return;
        }
        Map<String, Component> components = componentsOf(asset);
        unique(asset.components(), ComponentState::id, path + ".components", faults);
        ServiceRules.check(asset, requireNonNull(types.get(asset.type())), path, faults);
        for (int i = 0; i < asset.components().size(); i++) {
            ComponentState state = asset.components().get(i);
            Component component = components.get(state.id());
            if (component == null) {
                faults.add(
                        path + ".components[" + i + "].id",
                        Names.unknown("component", state.id(), components.keySet()));
                continue;
            }
            String at = path + ".components[" + i + "]";
            if (state.requiredAction() != null) {
                checkAction(component, state.requiredAction(), at + ".requiredAction", faults);
            }
            for (int k = 0; k < state.requiredAnyOf().size(); k++) {
                checkAction(component, state.requiredAnyOf().get(k), at + ".requiredAnyOf[" + k + "]", faults);
            }
            for (int k = 0; k < state.wantedAnyOf().size(); k++) {
                checkAction(component, state.wantedAnyOf().get(k), at + ".wantedAnyOf[" + k + "]", faults);
            }
        }
    }

    static void checkAction(Component component, String action, String path, Faults faults) {
        if (component.action(action).isEmpty()) {
            faults.add(
                    path,
                    Names.unknown(
                            "action",
                            action,
                            component.actions().stream().map(Action::id).toList()));
        }
    }
}
