package dev.intermission.breaks;

import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException.Violation;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Checks that what a break or a schedule names is in the register. */
@Singleton
final class References {
    private static final int MOST_NAMED = 50;

    private final Assets assets;
    private final Register register;

    References(Assets assets, Register register) {
        this.assets = assets;
        this.register = register;
    }

    List<Violation> unknownIn(BreakDefinition definition) {
        List<String> ids =
                definition.windows().stream().map(AssetWindow::assetId).toList();
        return Stream.concat(
                        unknownIn(definition.terms()).stream(),
                        unknown("windows", "asset", ids, assets.known(ids)).stream()
                                .map(fault -> new Violation(fault.path() + ".assetId", fault.message())))
                .toList();
    }

    List<Violation> unknownIn(BreakTerms terms) {
        List<Violation> unknown = new ArrayList<>();
        if (terms.assets() != null) {
            unknown.addAll(unknown("assets", "asset", terms.assets(), assets.known(terms.assets())));
        }
        if (terms.crew() != null) {
            unknown.addAll(unknownCrew("crew", terms.crew()));
        }
        if (terms.depot() != null) {
            List<String> depots = assets.depots();
            if (!depots.contains(terms.depot())) {
                unknown.add(new Violation(
                        "depot",
                        "no asset is based at " + Names.quote(terms.depot())
                                + Names.suggestion(terms.depot(), depots)));
            }
        }
        return unknown;
    }

    List<Violation> unknownCrew(String path, List<String> ids) {
        return unknown(
                path, "crew entry", ids, register.crew().stream().map(Crew::id).collect(Collectors.toSet()));
    }

    private static List<Violation> unknown(String path, String kind, List<String> ids, Set<String> known) {
        return IntStream.range(0, ids.size())
                .filter(i -> !known.contains(ids.get(i)))
                .limit(MOST_NAMED)
                .mapToObj(i -> new Violation(path + "[" + i + "]", Names.unknown(kind, ids.get(i))))
                .toList();
    }
}
