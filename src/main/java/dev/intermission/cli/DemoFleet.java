package dev.intermission.cli;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Fleet;
import dev.intermission.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The example's trucks, in a workshop: two come in late, two go out early, some work needs the one pit and some two people. */
final class DemoFleet {
    private static final Bay PIT = new Bay("pit", 1, List.of(), null);
    private static final Set<String> IN_THE_PIT = Set.of("transmission", "steering-pump", "emergency-steering-pump");
    private static final Set<String> FOR_TWO = Set.of("hoist-pump", "steering-pump");
    private static final Map<String, Double> ARRIVALS = Map.of("truck-03", 2.0, "truck-08", 3.0);
    private static final Map<String, Double> DEPARTURES = Map.of("truck-05", 5.0, "truck-11", 4.0);

    private DemoFleet() {}

    static Problem read() throws IOException {
        try (InputStream file = requireNonNull(DemoFleet.class.getResourceAsStream("/trucks.yaml"))) {
            Problem trucks = ProblemReader.read(Documents.parse(file.readAllBytes()));
            return new Problem(
                    new Fleet(
                            trucks.assetTypes().stream()
                                    .map(DemoFleet::inWorkshop)
                                    .toList(),
                            trucks.parts(),
                            trucks.crew(),
                            trucks.assets().stream()
                                    .map(truck -> truck.withStay(
                                            ARRIVALS.getOrDefault(truck.id(), 0.0), DEPARTURES.get(truck.id())))
                                    .toList(),
                            List.of(PIT)),
                    trucks.window());
        }
    }

    private static AssetType inWorkshop(AssetType type) {
        return type.withComponents(type.components().stream()
                .map(component -> component.withActions(component.actions().stream()
                        .map(action -> action.withBay(IN_THE_PIT.contains(component.id()) ? PIT.id() : null)
                                .withPeople(FOR_TWO.contains(component.id()) ? 2 : null))
                        .toList()))
                .toList());
    }
}
