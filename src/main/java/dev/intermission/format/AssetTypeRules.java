package dev.intermission.format;

import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.Dependency;
import dev.intermission.model.Lifetime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The rules within one asset type: its structure is finite and names what exists, and its dependencies are sound. */
final class AssetTypeRules {
    private static final int MOST_COMPONENTS = 20_000;
    private static final int MOST_ACTIONS = 100;
    private static final int DEEPEST = 250;
    private static final int IN_PROGRESS = -1;

    private final AssetType type;
    private final String path;
    private final Faults faults;
    private final Map<String, Component> components;
    private final Map<String, Integer> heights = new HashMap<>();

    private AssetTypeRules(AssetType type, String path, Faults faults) {
        this.type = type;
        this.path = path;
        this.faults = faults;
        this.components = ProblemRules.unique(type.components(), Component::id, path + ".components", faults);
    }

    static void check(AssetType type, String path, Set<String> parts, Set<String> bays, Faults faults) {
        AssetTypeRules rules = new AssetTypeRules(type, path, faults);
        rules.checkComponents(parts, bays);
        WorkshopRules.checkOrderOfWork(type.components(), path + ".components", faults);
        rules.checkStructure();
        rules.checkDependencies();
        ServiceRules.check(type, path, parts, bays, faults);
    }

    private void checkComponents(Set<String> parts, Set<String> bays) {
        if (type.components().size() > MOST_COMPONENTS) {
            faults.add(
                    path + ".components",
                    "there are " + type.components().size() + "; the limit is " + MOST_COMPONENTS);
        }
        for (int i = 0; i < type.components().size(); i++) {
            Component component = type.components().get(i);
            String at = path + ".components[" + i + "]";
            if (component.propagatedLifetime() != null && hasFixedLifetime(component)) {
                faults.add(
                        at + ".propagatedLifetime",
                        "a fixed lifetime has no time of failure, so it cannot compete with another; use weibull, exponential or lognormal for both");
            }
            if (component.actions().size() > MOST_ACTIONS) {
                faults.add(
                        at + ".actions", "there are " + component.actions().size() + "; the limit is " + MOST_ACTIONS);
            }
            ProblemRules.unique(component.actions(), Action::id, at + ".actions", faults);
            for (int j = 0; j < component.actions().size(); j++) {
                WorkshopRules.check(component.actions().get(j), at + ".actions[" + j + "]", bays, faults);
                String part = component.actions().get(j).part();
                if (part != null && !parts.contains(part)) {
                    faults.add(at + ".actions[" + j + "].part", Names.unknown("part", part, parts));
                }
            }
        }
    }

    private static boolean hasFixedLifetime(Component component) {
        return component.lifetime() instanceof Lifetime.Fixed
                || component.propagatedLifetime() instanceof Lifetime.Fixed;
    }

    private void checkStructure() {
        height(type.structure(), path + ".structure", 0);
        for (String name : type.blocks().keySet()) {
            if (components.containsKey(name)) {
                faults.add(path + ".blocks." + name, Names.quote(name) + " is also the id of a component; rename one");
            } else {
                heightOfNamed(name, path + ".blocks." + name, 0);
            }
        }
    }

    /** How many levels lie under a block that is itself {@code depth} levels down. */
    private int height(Block block, String at, int depth) {
        if (block instanceof Block.Named named) {
            return components.containsKey(named.name()) ? 0 : heightOfNamed(named.name(), at, depth);
        }
        List<Block> members = ((Block.Gate) block).members();
        String list =
                block instanceof Block.Series ? ".series[" : block instanceof Block.Parallel ? ".parallel[" : ".of[";
        int tallest = 0;
        for (int i = 0; i < members.size(); i++) {
            tallest = Math.max(tallest, height(members.get(i), at + list + i + "]", depth + 1));
        }
        return tallest + 1;
    }

    private int heightOfNamed(String name, String at, int depth) {
        Block block = type.blocks().get(name);
        if (block == null) {
            List<String> known = Stream.concat(components.keySet().stream(), type.blocks().keySet().stream())
                    .toList();
            faults.add(at, Names.unknown("component or block", name, known));
            return 0;
        }
        Integer height = heights.get(name);
        if (depth + (height == null ? 0 : height) > DEEPEST) {
            faults.add(at, "blocks are nested more than " + DEEPEST + " deep here");
            faults.throwIfAny();
        }
        if (height == null) {
            heights.put(name, IN_PROGRESS);
            height = height(block, path + ".blocks." + name, depth + (block instanceof Block.Named ? 1 : 0));
            heights.put(name, height);
        } else if (height == IN_PROGRESS) {
            faults.add(at, "the block " + Names.quote(name) + " contains itself");
            return 0;
        }
        return height;
    }

    private void checkDependencies() {
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < type.dependencies().size(); i++) {
            Dependency dependency = type.dependencies().get(i);
            String at = path + ".dependencies[" + i + "]";
            checkMember(dependency.trigger(), at + ".trigger", taken);
            if (dependency.dependents().isEmpty()) {
                faults.add(at + ".dependents", "must list at least one component");
            }
            for (int j = 0; j < dependency.dependents().size(); j++) {
                checkMember(dependency.dependents().get(j), at + ".dependents[" + j + "]", taken);
            }
        }
    }

    private void checkMember(String id, String at, Set<String> taken) {
        Component component = components.get(id);
        if (component == null) {
            faults.add(at, Names.unknown("component", id, components.keySet()));
        } else if (!taken.add(id)) {
            faults.add(at, Names.quote(id) + " is in a dependency already; a component can be in only one, once");
        } else if (hasFixedLifetime(component)) {
            faults.add(
                    at,
                    Names.quote(id)
                            + " has a fixed lifetime, which has no time of failure; a dependency needs weibull, exponential or lognormal");
        }
    }
}
