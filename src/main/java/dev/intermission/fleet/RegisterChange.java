package dev.intermission.fleet;

import dev.intermission.format.ProblemRules;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.model.Part;
import dev.intermission.model.ServiceRecord;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a registration would change, once it has met every check. Working it out asks nothing of the database.
 *
 * @param assets each with whatever it leaves out as that was registered
 * @param compiled the types that change, by id
 */
record RegisterChange(
        Difference<AssetType> types,
        Difference<Part> parts,
        Difference<Crew> crew,
        Difference<Asset> assets,
        Difference<Bay> bays,
        Map<String, AssetTypes.Compiled> compiled) {

    /** An asset's last registration. Registering a retired one again brings it back. */
    record Registered(Asset asset, boolean retired) {}

    /** The entries given that are new or differ from those known. */
    record Difference<T>(List<T> changed, List<String> ids, Register.Tally tally) {
        static <T> Difference<T> of(List<T> given, Collection<T> known, Function<T, String> id) {
            Map<String, T> byId = known.stream().collect(Collectors.toMap(id, item -> item));
            List<T> changed = given.stream()
                    .filter(item -> !item.equals(byId.get(id.apply(item))))
                    .toList();
            List<String> ids = changed.stream().map(id).toList();
            int updated = (int) ids.stream().filter(byId::containsKey).count();
            return new Difference<>(
                    changed, ids, new Register.Tally(ids.size() - updated, updated, given.size() - ids.size()));
        }
    }

    /**
     * Throws {@link InvalidInputException} for a fleet that cannot be registered.
     *
     * @param known all but the assets
     * @param registered those of the given assets that are known
     */
    static RegisterChange of(Fleet given, Fleet known, Map<String, Registered> registered) {
        List<Asset> assets = registered.values().stream().map(Registered::asset).toList();
        ProblemRules.check(given, new Fleet(known.assetTypes(), known.parts(), known.crew(), assets, known.bays()));
        Difference<AssetType> types = Difference.of(given.assetTypes(), known.assetTypes(), AssetType::id);
        return new RegisterChange(
                types,
                Difference.of(given.parts(), known.parts(), Part::id),
                Difference.of(given.crew(), known.crew(), Crew::id),
                ofAssets(given.assets(), registered),
                Difference.of(given.bays(), known.bays(), Bay::key),
                types.changed().stream().collect(Collectors.toMap(AssetType::id, type -> compile(type, given))));
    }

    Register.Registration tallies() {
        return new Register.Registration(types.tally(), parts.tally(), crew.tally(), assets.tally(), bays.tally());
    }

    private static AssetTypes.Compiled compile(AssetType type, Fleet given) {
        try {
            return AssetTypes.Compiled.of(type, 0);
        } catch (InvalidInputException e) {
            String path = "assetTypes[" + given.assetTypes().indexOf(type) + "].structure";
            throw new InvalidInputException(e.violations().stream()
                    .map(violation -> new Violation(path, violation.message()))
                    .toList());
        }
    }

    private static Difference<Asset> ofAssets(List<Asset> given, Map<String, Registered> registered) {
        List<Asset> completed = IntStream.range(0, given.size())
                .mapToObj(i -> {
                    Registered known = registered.get(given.get(i).id());
                    return completed(given.get(i), known == null ? given.get(i) : known.asset(), "assets[" + i + "]");
                })
                .toList();
        List<Asset> inService = registered.values().stream()
                .filter(known -> !known.retired())
                .map(Registered::asset)
                .toList();
        return Difference.of(completed, inService, Asset::id);
    }

    /** With each of its components, meters and service book that it leaves out as they were registered. */
    private static Asset completed(Asset given, Asset known, String path) {
        if (!given.givesStates()) {
            return given.withStatesOf(known);
        }
        List<ServiceRecord> book = given.services().isEmpty() ? known.services() : given.services();
        if (given.statesAt() == null || given.statesAt().equals(known.statesAt())) {
            return given.withComponents(given.components().isEmpty() ? known.components() : given.components())
                    .withStates(
                            known.statesAt(),
                            given.meter() == null ? known.meter() : given.meter(),
                            given.otherMeters().isEmpty() ? known.otherMeters() : given.otherMeters(),
                            book);
        }
        if (given.components().isEmpty() && !known.components().isEmpty()) {
            throw new InvalidInputException(
                    path + ".statesAt",
                    "the asset's components were registered as of another time; give them as of this one too, or send the meter as a report");
        }
        return given.withStates(given.statesAt(), given.meter(), given.otherMeters(), book);
    }
}
