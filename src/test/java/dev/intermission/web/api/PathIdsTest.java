package dev.intermission.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.format.Json;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whatever is stored under an id can be reached by it. */
@QuarkusTest
class PathIdsTest {
    private static final String REFUSAL = "cannot be an id";

    private final Garage garage = new Garage();

    @Test
    void dotsAreRefusedWhereverABodyBringsANewId() {
        garage.bus("b", "meter: 0");
        String bus = garage.id("b");
        Map.of(
                        "PUT /fleet",
                        "{assets: [{id: '..', type: '%s'}]}".formatted(garage.id("bus")),
                        "POST /events/fleet.break-scheduled",
                        "{breakId: '.', startsAt: '%s', %s}".formatted(garage.day(9), garage.night()),
                        "POST /assets/" + bus + "/repairs",
                        "{repairId: '..', component: 'pump', action: 'replace', occurredAt: '%s'}"
                                .formatted(garage.day(0)),
                        "POST /units/" + garage.id("P") + "/moves",
                        "{moveId: '.', age: 0, occurredAt: '%s', to: {assetId: '%s', component: 'pump'}}"
                                .formatted(garage.day(0), bus))
                .forEach((request, body) -> {
                    String[] words = request.split(" ", 2);
                    Api.Reply reply = Api.send(words[0], words[1], Api.json("%s", body));
                    assertThat(reply.status()).as(request).isEqualTo(400);
                    assertThat(reply.text()).as(request).contains(REFUSAL);
                });
    }

    @Test
    void dotsInAPathAreRefusedAndLeadToNoOtherRoute() {
        garage.bus("b", "meter: 0");
        for (String dots : List.of(".", "..", "%2E", "%2e%2E")) {
            assertThat(Api.send("PUT", "/parts/" + dots, "{\"price\": 1}").text())
                    .contains(REFUSAL);
            assertThat(Api.send("DELETE", "/assets/" + garage.id("b") + "/repairs/" + dots, "")
                            .text())
                    .contains(REFUSAL);
        }
    }

    @Test
    void otherOddIdsComeBack() {
        for (String odd : List.of("/../x", "/.", ";a=b", "%2E%2E", "?#", "\\..", " + ", "/stock")) {
            String path = "/parts/" + Api.escape(garage.id(odd));
            Api.put("/fleet", Json.write(Map.of("parts", List.of(Map.of("id", garage.id(odd), "price", 1)))));
            assertThat(Api.get(path).get("id").asText()).isEqualTo(garage.id(odd));
        }
    }
}
