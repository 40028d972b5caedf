package dev.intermission.model;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A design that many assets share.
 *
 * @param blocks named blocks, which the structure and other blocks may refer to any number of times
 * @param setupCost paid once for each asset that is worked on
 * @param lostMissionCost of a mission that is aborted or not started
 * @param maxPeople how many can work on one asset at once
 */
public record AssetType(
        String id,
        Block structure,
        Map<String, Block> blocks,
        double setupCost,
        List<Dependency> dependencies,
        List<Component> components,
        double lostMissionCost,
        @Nullable Integer maxPeople) {
    public AssetType {
        blocks = Collections.unmodifiableMap(new LinkedHashMap<>(blocks));
        dependencies = List.copyOf(dependencies);
        components = List.copyOf(components);
    }

    public AssetType(
            String id,
            Block structure,
            Map<String, Block> blocks,
            double setupCost,
            List<Dependency> dependencies,
            List<Component> components) {
        this(id, structure, blocks, setupCost, dependencies, components, 0, null);
    }

    public AssetType withComponents(List<Component> others) {
        return new AssetType(id, structure, blocks, setupCost, dependencies, others, lostMissionCost, maxPeople);
    }

    /** Whether a lost mission, or the failure of any component, has a cost. */
    public boolean pricesFailure() {
        return lostMissionCost > 0 || components.stream().anyMatch(component -> component.failureCost() > 0);
    }

    public Optional<Component> component(String componentId) {
        return components.stream().filter(c -> c.id().equals(componentId)).findFirst();
    }

    /** The ids of the components under a block, each once, nearest first. */
    public Set<String> componentsIn(Block block) {
        Set<String> names = new LinkedHashSet<>();
        for (Deque<Block> waiting = new ArrayDeque<>(List.of(block)); !waiting.isEmpty(); ) {
            Block next = waiting.remove();
            if (next instanceof Block.Gate gate) {
                waiting.addAll(gate.members());
            } else if (next instanceof Block.Named named
                    && names.add(named.name())
                    && blocks.containsKey(named.name())) {
                waiting.add(blocks.get(named.name()));
            }
        }
        names.removeIf(blocks::containsKey);
        return names;
    }
}
