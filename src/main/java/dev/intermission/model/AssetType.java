package dev.intermission.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A design that many assets share.
 *
 * @param blocks named blocks, which the structure and other blocks may refer to any number of times
 * @param setupCost paid once for each asset that is worked on
 */
public record AssetType(
        String id,
        Block structure,
        Map<String, Block> blocks,
        double setupCost,
        List<Dependency> dependencies,
        List<Component> components) {
    public AssetType {
        blocks = Collections.unmodifiableMap(new LinkedHashMap<>(blocks));
        dependencies = List.copyOf(dependencies);
        components = List.copyOf(components);
    }

    public Optional<Component> component(String componentId) {
        return components.stream().filter(c -> c.id().equals(componentId)).findFirst();
    }
}
