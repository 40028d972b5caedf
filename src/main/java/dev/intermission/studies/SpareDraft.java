package dev.intermission.studies;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Figures;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Part;
import dev.intermission.store.ConflictException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A first draft of the spare study for a part, for a planner to correct. Each position that takes the part is a machine. */
final class SpareDraft {
    /** Of the longest interval to try. */
    private static final double SHORTEST_SHARE = 0.3;

    private record Use(Component component, Action replacement, Asset asset) {}

    private SpareDraft() {}

    static JsonNode of(Part part, List<AssetType> types, List<Crew> crew, List<Asset> assets) {
        Map<String, AssetType> byId = types.stream().collect(Collectors.toMap(AssetType::id, type -> type));
        List<Use> uses = assets.stream()
                .flatMap(asset -> requireNonNull(byId.get(asset.type())).components().stream()
                        .filter(component -> !(component.lifetime() instanceof Lifetime.Fixed))
                        .flatMap(component -> Adoptions.replacementWith(component, part.id())
                                .map(action -> new Use(component, action, asset))
                                .stream()))
                .toList();
        if (uses.isEmpty()) {
            throw new ConflictException("no asset in service has a component that is replaced with "
                    + Names.quote(part.id()) + " and has a lifetime to simulate");
        }
        Use use = uses.get(0);
        double life = typicalLife(use.component().lifetime());
        double mission = use.asset().missionDuration() > 0 ? use.asset().missionDuration() : life / 20;
        double rate = crew.stream()
                .filter(entry -> entry.canDo(use.replacement()))
                .mapToDouble(Crew::hourlyRate)
                .min()
                .orElse(0);
        double job = use.replacement().cost() + use.replacement().hours() * rate;
        ObjectNode study = JsonNodeFactory.instance.objectNode().put("machines", Math.min(uses.size(), 10_000));
        study.set("lifetime", Json.tree(use.component().lifetime()));
        // A failed unit waits half a mission for the break, on average. Planned work falls within a break and costs no
        // use.
        study.put("correctiveTime", round(mission / 2)).put("preventiveTime", 0).put("leadTime", round(mission));
        study.putObject("costs")
                .put("corrective", round(job + 2 * (job + part.unitPrice())))
                .put("preventive", round(job))
                .put("part", round(part.unitPrice()))
                .put("order", 0)
                .put("holding", round(0.1 * part.unitPrice() / life));
        ObjectNode ranges = study.putObject("ranges");
        int most = Math.max(2, Math.min(uses.size(), 10_000));
        double longest = Math.min(round(life), ageLimit(part.id(), types).orElse(Double.POSITIVE_INFINITY));
        ranges.putArray("interval").add(round(SHORTEST_SHARE * longest)).add(longest);
        ranges.putArray("reorderPoint").add(0).add(most);
        ranges.putArray("orderQuantity").add(1).add(most + 1);
        study.putObject("weights").put("cost", 1).put("availability", 1);
        return study;
    }

    /** The lowest of the components that are replaced with the part. An interval past it would never be reached. */
    static OptionalDouble ageLimit(String partId, List<AssetType> types) {
        return types.stream()
                .flatMap(type -> type.components().stream())
                .filter(component ->
                        Adoptions.replacementWith(component, partId).isPresent())
                .map(Component::ageLimit)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .min();
    }

    /** A valid study, with no interval to try that is past the limit. */
    static JsonNode within(JsonNode study, double limit) {
        ObjectNode copy = study.deepCopy();
        if (copy.at("/ranges/interval") instanceof ArrayNode range
                && range.get(1).asDouble() > limit) {
            double shortest = range.get(0).asDouble();
            range.removeAll()
                    .add(shortest < limit ? shortest : SHORTEST_SHARE * limit)
                    .add(limit);
        }
        return copy;
    }

    private static double typicalLife(Lifetime lifetime) {
        if (lifetime instanceof Lifetime.Weibull weibull) {
            return weibull.scale();
        }
        return lifetime instanceof Lifetime.Lognormal lognormal
                ? lognormal.mean()
                : ((Lifetime.Exponential) lifetime).mean();
    }

    private static double round(double value) {
        return Double.parseDouble(Figures.significant(value, 3));
    }
}
