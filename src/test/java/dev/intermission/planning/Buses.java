package dev.intermission.planning;

import dev.intermission.model.Problem;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small synthetic bus depot for tests. A bus goes out only with its failed components repaired. */
final class Buses {
    private Buses() {}

    /** The brakes and the hub need the pit, in that order, and the gearbox takes two people and two seals. */
    static Problem depot(String rest) {
        return Problems.yaml("""
        assetTypes:
          - id: bus
            structure: {series: [brakes, hub, gearbox, lamp]}
            components:
              - {id: brakes, lifetime: &life {distribution: fixed, reliability: 1}, actions: [{id: reline, ageFactor: 0, hours: 2, bay: pit}]}
              - {id: hub, lifetime: *life, after: [brakes], actions: [{id: grease, ageFactor: 0, hours: 1, bay: pit}]}
              - {id: gearbox, lifetime: *life, actions: [{id: swap, ageFactor: 0, hours: 2, people: 2, part: seal, partQuantity: 2}]}
              - {id: lamp, lifetime: *life, actions: [{id: change, ageFactor: 0, hours: 1}]}
        parts: [{id: seal, price: 5, stock: 3}]
        """ + rest);
    }

    /** One entry of {@code assets}. */
    static String bus(String id, String fields, String... failed) {
        return "  - {id: %s, type: bus, missionDuration: 1, %s components: [%s]}\n"
                .formatted(
                        id,
                        fields.isEmpty() ? "" : fields + ",",
                        Stream.of(failed)
                                .map(component -> "{id: " + component + ", status: failed}")
                                .collect(Collectors.joining(", ")));
    }
}
