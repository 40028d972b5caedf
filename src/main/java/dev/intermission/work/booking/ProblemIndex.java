package dev.intermission.work.booking;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.work.tasks.Charges;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds in a problem, by their ids, the things that a task names. */
public final class ProblemIndex {
    private final Map<String, AssetType> types;
    private final Map<String, Asset> assets;
    private final Map<String, Part> parts;
    private final Map<String, Crew> crew;

    public ProblemIndex(Problem problem) {
        types = byId(problem.assetTypes(), AssetType::id);
        assets = byId(problem.assets(), Asset::id);
        parts = byId(problem.parts(), Part::id);
        crew = byId(problem.crew(), Crew::id);
    }

    public Optional<Asset> findAsset(String id) {
        return Optional.ofNullable(assets.get(id));
    }

    public AssetType typeOf(String assetId) {
        return requireNonNull(types.get(requireNonNull(assets.get(assetId)).type()));
    }

    public Optional<Action> findAction(String assetId, String component, String action) {
        return typeOf(assetId).component(component).flatMap(found -> found.action(action));
    }

    public Optional<Part> findPart(@Nullable String id) {
        return Optional.ofNullable(id).map(parts::get);
    }

    public Crew crew(String id) {
        return requireNonNull(crew.get(id));
    }

    /** What the action costs at this problem's prices, when that crew entry does it. */
    public Charges charges(String assetId, Action action, String crewId) {
        Crew entry = crew(crewId);
        return new Charges(
                action.cost(),
                findPart(action.part()).map(Part::unitPrice).orElse(0.0),
                entry.hourlyRate() * entry.hoursFor(action),
                typeOf(assetId).setupCost(),
                entry.fixedCost());
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        return items.stream().collect(Collectors.toMap(id, item -> item));
    }
}
