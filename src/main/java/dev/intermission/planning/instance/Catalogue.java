package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.lookahead.LookAhead;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A problem's entries by id, with each asset type that is in use compiled. */
public final class Catalogue {
    private final Map<String, AssetModel> models = new HashMap<>();
    private final Map<String, Map<String, Integer>> places = new HashMap<>();
    private final Map<String, Asset> assets = new HashMap<>();
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, Crew> crew = new HashMap<>();

    private final @Nullable LookAhead lookAhead;

    public Catalogue(Problem problem) {

        problem.assets().forEach(asset -> assets.put(asset.id(), asset));
        problem.parts().forEach(part -> parts.put(part.id(), part));
        problem.crew().forEach(entry -> crew.put(entry.id(), entry));
        Set<String> used = problem.assets().stream().map(Asset::type).collect(Collectors.toSet());
        for (AssetType type : problem.assetTypes()) {
            if (used.contains(type.id())) {
                models.put(type.id(), AssetModel.of(type));
                Map<String, Integer> byId = new HashMap<>();
                type.components().forEach(component -> byId.put(component.id(), byId.size()));
                places.put(type.id(), byId);
            }
        }
        lookAhead =
                problem.window().objective() == Objective.MIN_TOTAL_COST ? LookAhead.of(problem, this::model) : null;
    }

    /** Null unless the objective is the least total cost. */
    public @Nullable LookAhead lookAhead() {
        return lookAhead;
    }

    public AssetModel model(Asset asset) {
        return requireNonNull(models.get(asset.type()));
    }

    public Asset asset(String id) {
        return requireNonNull(assets.get(id));
    }

    public Crew crew(String id) {
        return requireNonNull(crew.get(id));
    }

    @Nullable
    public Part partOf(Action action) {
        return parts.get(action.part());
    }

    /** The action's own cost and its parts' price. */
    public double materialCost(Action action) {
        Part part = partOf(action);
        return action.cost() + (part == null ? 0 : action.partsTaken() * part.unitPrice());
    }

    /** Where a component stands in its type's list. */
    public int place(Asset asset, String component) {
        return requireNonNull(requireNonNull(places.get(asset.type())).get(component));
    }

    public Action actionOf(Replan.Booking task) {
        Asset asset = asset(task.asset());
        return model(asset)
                .type()
                .components()
                .get(place(asset, task.component()))
                .action(task.action())
                .orElseThrow();
    }

    /** A booked task takes as long as the slowest of its people. */
    public double hoursOf(Replan.Booking task) {
        Action action = actionOf(task);
        return task.people().stream()
                .mapToDouble(person -> crew(person.crew()).hoursFor(action))
                .max()
                .orElseThrow();
    }

    public Interval timeOf(Replan.Booking task) {
        return new Interval(task.start(), requireNonNullElse(task.end(), Tolerance.tidy(task.start() + hoursOf(task))));
    }
}
