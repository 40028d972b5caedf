package dev.intermission.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ReceiptTest {
    private static final String RECEIVED = "/events/fleet.parts-received";
    private final Depot depot = new Depot(1);

    @Test
    void deliveriesAndTheirCorrectionsInOneBatchCountInTheirOrder() {
        Depot own = new Depot(1).register();

        Api.post(
                "/events/fleet.parts-received",
                List.of(
                        own.receipt("r1", 5, -2),
                        own.receipt("r2", 1, -1),
                        own.receipt("r1", 3, -2).put("revision", 2),
                        own.receipt("r3", 2, -1)));

        assertThat(own.pumps()).isEqualTo("16 on hand, 0 reserved, 0 on order");
    }

    @Test
    void aCorrectionGivesBackTheOrdersThatTheWrongFigureFilled() {
        depot.register().expectPumps("a", 50, depot.hour(5));
        depot.expectPumps("b", 20, depot.hour(5));
        depot.expectPumps("c", 7, depot.hour(5));
        Api.post(RECEIVED, depot.receipt("r1", 500, -1));
        Api.post(RECEIVED, depot.receipt("r2", 20, -1).put("orderId", depot.id("b")));
        assertThat(depot.pumps()).isEqualTo("530 on hand, 0 reserved, 0 on order");
        assertThat(Api.send("POST", RECEIVED, depot.receipt("r1", 50, -1)).text())
                .contains("to correct it, send revision 2");

        Api.post(RECEIVED, depot.receipt("r1", 50, -1).put("revision", 2));

        assertThat(depot.pumps()).isEqualTo("80 on hand, 0 reserved, 7 on order");
        assertThat(Api.get("/part-orders/" + depot.id("b")).get("status").asText())
                .isEqualTo("received");
    }

    @Test
    void aWithdrawalThatLeavesTheShelfLowPlacesAnOrder() {
        depot.with("/parts/0", "stock: 0").register();
        Api.post(RECEIVED, depot.receipt("r", 9, -1));
        Api.put("/parts/" + depot.id("pump"), Api.json("{price: 20, stock: 0, reorderPoint: 2, orderQuantity: 4}"));

        Api.post(RECEIVED, depot.receipt("r", 9, -1).put("revision", 2).put("withdrawn", true));

        assertThat(depot.pumps()).isEqualTo("0 on hand, 0 reserved, 4 on order");
    }

    @Test
    void aCountThatCameAfterTheDeliveryStands() {
        depot.register();
        Api.post(RECEIVED, depot.receipt("r", 500, 0));
        Api.put("/parts/" + depot.id("pump") + "/stock", Api.json("{stock: 60}"));

        Api.post(RECEIVED, depot.receipt("r", 50, 0).put("revision", 2));

        assertThat(depot.pumps()).isEqualTo("60 on hand, 0 reserved, 0 on order");
    }

    @Test
    void theStockIsThatOfTheHighestRevisionsInWhateverOrderTheyCome() {
        Random chance = new Random(1);
        depot.register().expectPumps("a", 10_000, depot.hour(5));
        List<ObjectNode> events = new ArrayList<>();
        int arrived = 0;
        int ahead = 0;
        for (int receipt = 0; receipt < 12; receipt++) {
            for (int revision = 1; revision <= 3; revision++) {
                int quantity = 1 + chance.nextInt(99);
                boolean later = (receipt + revision) % 3 == 0;
                boolean withdrawn = chance.nextInt(4) == 0;
                ObjectNode event = depot.receipt("r" + receipt, quantity, later ? 9 : -9)
                        .put("revision", revision)
                        .put("withdrawn", withdrawn);
                events.addAll(List.of(event, event));
                if (revision == 3 && !withdrawn) {
                    arrived += later ? 0 : quantity;
                    ahead += later ? quantity : 0;
                }
            }
        }
        Collections.shuffle(events, chance);

        Api.post(RECEIVED, events);

        assertThat(depot.pumps())
                .isEqualTo("%d on hand, 0 reserved, %d on order".formatted(10 + arrived, 10_000 - arrived - ahead));
        assertThat(Api.get("/parts/" + depot.id("pump")).get("inTransit").intValue())
                .isEqualTo(ahead)
                .isPositive();
    }
}
