package dev.intermission.work.booking;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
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
    private final Map<String, Bay> bays;

    public ProblemIndex(Problem problem) {
        types = byId(problem.assetTypes(), AssetType::id);
        assets = byId(problem.assets(), Asset::id);
        parts = byId(problem.parts(), Part::id);
        crew = byId(problem.crew(), Crew::id);
        bays = byId(problem.bays(), Bay::id);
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

    public Optional<Crew> findCrew(String id) {
        return Optional.ofNullable(crew.get(id));
    }

    public Optional<Bay> findBay(@Nullable String id) {
        return Optional.ofNullable(id).map(bays::get);
    }

    /** The longest of the team's times. */
    public double hours(Action action, List<Member> team) {
        return team.stream()
                .mapToDouble(person -> crew(person.crew()).hoursFor(action))
                .max()
                .orElseThrow();
    }

    /** What the action costs at this problem's prices, when that team does it. */
    public Charges charges(String assetId, Action action, List<Member> team) {
        double hours = hours(action, team);
        List<Charges.Wage> wages = team.stream()
                .map(person -> crew(person.crew()))
                .map(entry -> new Charges.Wage(entry.hourlyRate() * hours, entry.fixedCost()))
                .toList();
        return new Charges(
                action.cost(),
                action.partsTaken()
                        * findPart(action.part()).map(Part::unitPrice).orElse(0.0),
                wages.stream().mapToDouble(Charges.Wage::labour).sum(),
                typeOf(assetId).setupCost(),
                wages.get(0).callOut(),
                wages.subList(1, wages.size()));
    }

    private static <T> Map<String, T> byId(List<T> items, Function<T, String> id) {
        return items.stream().collect(Collectors.toMap(id, item -> item));
    }
}
