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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A design that many assets share.
 *
 * @param blocks named blocks, which the structure and other blocks may refer to any number of times
 * @param setupCost paid once for each asset that is worked on
 * @param lostMissionCost of a mission that is aborted or not started
 * @param maxPeople how many can work on one asset at once
 * @param unit a label for its use, such as km
 * @param services the service plans these; the planner does not read them
 */
public record AssetType(
        String id,
        Block structure,
        Map<String, Block> blocks,
        double setupCost,
        List<Dependency> dependencies,
        List<Component> components,
        double lostMissionCost,
        @Nullable Integer maxPeople,
        @Nullable String unit,
        List<Service> services) {
    public AssetType {
        blocks = Collections.unmodifiableMap(new LinkedHashMap<>(blocks));
        dependencies = List.copyOf(dependencies);
        components = List.copyOf(components);
        services = List.copyOf(services);
    }

    public AssetType(
            String id,
            Block structure,
            Map<String, Block> blocks,
            double setupCost,
            List<Dependency> dependencies,
            List<Component> components) {
        this(id, structure, blocks, setupCost, dependencies, components, 0, null, null, List.of());
    }

    public AssetType withComponents(List<Component> others) {
        return new AssetType(
                id, structure, blocks, setupCost, dependencies, others, lostMissionCost, maxPeople, unit, services);
    }

    public AssetType withId(String other) {
        return new AssetType(
                other,
                structure,
                blocks,
                setupCost,
                dependencies,
                components,
                lostMissionCost,
                maxPeople,
                unit,
                services);
    }

    /** With each service as a component, after the real ones and outside the structure. */
    public AssetType withServicesAsComponents() {
        return services.isEmpty()
                ? this
                : new AssetType(
                        id,
                        structure,
                        blocks,
                        setupCost,
                        dependencies,
                        Stream.concat(components.stream(), services.stream().map(Service::asComponent))
                                .toList(),
                        lostMissionCost,
                        maxPeople,
                        unit,
                        List.of());
    }

    /** The ids of the services that doing this one does, its own first. */
    public Set<String> servicesDoneBy(String service) {
        Set<String> done = new LinkedHashSet<>();
        for (Deque<String> waiting = new ArrayDeque<>(List.of(service)); !waiting.isEmpty(); ) {
            String next = waiting.remove();
            if (done.add(next)) {
                services.stream()
                        .filter(each -> each.id().equals(next))
                        .forEach(each -> waiting.addAll(each.includes()));
            }
        }
        return done;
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
