package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Breaks that are planned while earlier ones still have open work, or while their parts are still on the way. */
@QuarkusTest
class PlanningAheadTest {
    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(2);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWeekIsPlannedAtOnceWithNoJobAndNoReservationTwice(boolean approval) {
        depot.register().fly("t1", "m1", -1, "pump failed 10", "engine working 300");
        ArrayNode week = (ArrayNode) json("[]");
        for (int night = 7; night >= 1; night--) {
            week.add(depot.breakAt(24 * night, "requireApproval: " + approval)
                    .put("breakId", depot.id("n" + (8 - night))));
        }

        Api.post("/events/fleet.break-scheduled", week);

        assertThat(depot.work(depot.awaitPlan("n7"))).containsExactly("t1 engine overhaul", "t1 pump replace");
        for (int name = 1; name <= 6; name++) {
            JsonNode plan = depot.awaitPlan("n" + name);
            assertThat(plan.get("tasks")).isEmpty();
            assertThat(plan.at("/warnings/0").asText()).contains("counts on 2 open tasks", depot.id("n7"));
            assertThat(depot.outdated("n" + name)).isEmpty();
        }
        assertThat(depot.pumps()).isEqualTo("10 on hand, 1 reserved, 0 on order");
    }

    @Test
    void aComponentThatAnEarlierBreakWillOverhaulIsNotOverhauledAgainHoweverMuchThatWouldGain() {
        depot.register().fly("t1", "m1", -1, "engine working 300");
        depot.fly("t2", "m1", -1, "engine working 100");
        depot.plan("tonight", 1, "");

        JsonNode tomorrow = depot.plan("tomorrow", 25, "objective: 'maxReliability'");

        assertThat(depot.work(tomorrow)).containsExactly("t2 engine overhaul");
        assertThat(Api.get("/breaks/" + depot.id("tomorrow") + "/problem")
                        .at("/assets/0/components/0/age")
                        .doubleValue())
                .isCloseTo(90, within(1e-9));
    }

    @Test
    void anEarlierBreakThatIsPlannedLastTakesTheJobAndItsOnlyPart() {
        depot.with("/parts/0", "stock: 1").register().fly("t1", "m1", -1, "pump failed 10");
        String late = depot.taskId(depot.plan("tomorrow", 25, ""), "t1", "pump");

        assertThat(depot.work(depot.plan("tonight", 1, ""))).containsExactly("t1 pump replace");

        assertThat(depot.taskStatus(late)).isEqualTo("cancelled");
        assertThat(depot.pumps()).isEqualTo("1 on hand, 1 reserved, 0 on order");
        assertThat(kafka.published("maintenance.assignments", depot.id("tomorrow")))
                .extracting(event -> event.get("status").asText())
                .containsExactly("planned", "cancelled");
        assertThat(depot.outdated("tomorrow"))
                .containsExactly("\"pump\" of \"t1\" now has a task in the break \"tonight\"");
    }

    @Test
    void aLaterBreakLosesATaskWhosePartAnEarlierOneGivesToAWeightierAsset() {
        depot.with("/parts/0", "stock: 1").with("/assets/1", "weight: 5").register();
        depot.fly("t1", "m1", -1, "pump failed 10");
        String late = depot.taskId(depot.plan("tomorrow", 25, ""), "t1", "pump");
        depot.fly("t2", "m1", -1, "pump failed 10");

        assertThat(depot.work(depot.plan("tonight", 1, ""))).containsExactly("t2 pump replace");

        assertThat(depot.taskStatus(late)).isEqualTo("cancelled");
        assertThat(depot.pumps()).isEqualTo("1 on hand, 1 reserved, 0 on order");
    }

    @Test
    void anOrderCountsFromTheTimeThatItIsExpected() {
        depot.with("/parts/0", "stock: 0").register().fly("t1", "m1", -1, "pump failed 10");
        depot.expectPumps("po", 1, depot.hour(12));

        assertThat(depot.plan("tonight", 1, "").get("tasks")).isEmpty();
        JsonNode tomorrow = depot.plan("tomorrow", 25, "");

        assertThat(depot.work(tomorrow)).containsExactly("t1 pump replace");
        assertThat(tomorrow.get("warnings").toString()).contains("counts on a delivery");
        assertThat(kafka.published("maintenance.part-orders"))
                .as("its supplier has it already")
                .noneMatch(event -> event.key().equals(depot.id("pump")));
    }

    @Test
    void aDeliveryThatIsDatedAheadCountsFromItsOwnTime() {
        depot.with("/parts/0", "stock: 0").register().fly("t1", "m1", -1, "pump failed 10");
        Api.post("/events/fleet.parts-received", depot.receipt("r", 1, 12));

        assertThat(depot.pumps()).isEqualTo("0 on hand, 0 reserved, 0 on order");
        assertThat(depot.plan("tonight", 1, "").get("tasks")).isEmpty();
        assertThat(depot.work(depot.plan("tomorrow", 25, ""))).containsExactly("t1 pump replace");
    }

    @Test
    void aDeliveryInTransitReachesTheShelfAtItsTimeAndIsNotOrderedAgainMeanwhile() {
        depot.with("/parts/0", "stock: 3, reorderPoint: 2, orderQuantity: 5").register();
        Api.post(
                "/events/fleet.parts-received",
                depot.receipt("r", 4, 0)
                        .put("receivedAt", Instant.now().plusSeconds(1).toString()));

        Api.put("/parts/" + depot.id("pump") + "/stock", json("{stock: 1}"));

        Wait.patiently().until(() -> depot.pumps().equals("5 on hand, 0 reserved, 0 on order"));
    }

    @Test
    void aCancelledOrderIsPublishedOnceAndSoIsOneWhosePartIsRetired() {
        depot.register();
        Api.put("/parts/" + depot.id("hose"), json("{price: 1, stock: 0, reorderPoint: 0, orderQuantity: 4}"));
        String first = Api.items("/part-orders?partId=" + depot.id("hose"))
                .get(0)
                .get("orderId")
                .asText();

        Api.post("/part-orders/" + first + "/cancel", "");
        Api.post("/part-orders/" + first + "/cancel", "");
        Api.delete("/parts/" + depot.id("hose"));

        assertThat(kafka.published("maintenance.part-orders"))
                .filteredOn(event -> event.key().equals(depot.id("hose")))
                .extracting(
                        event -> event.json().get("orderId").asText().equals(first),
                        event -> event.json().get("status").asText(),
                        event -> event.header("ce_type").replace("dev.intermission.", ""))
                .containsExactly(
                        tuple(true, "open", "part-order"),
                        tuple(true, "cancelled", "part-order.cancelled"),
                        tuple(false, "open", "part-order"),
                        tuple(false, "cancelled", "part-order.cancelled"));
    }

    @Test
    void anOrderIsNotChangedIntoAnother() {
        depot.register().expectPumps("po", 3, depot.hour(5));
        String order = "/part-orders/" + depot.id("po");

        assertThat(Api.send("PUT", order, json("{quantity: 4}")).status()).isEqualTo(409);
        assertThat(Api.send("PUT", order + "-typo", json("{expectedAt: '%s'}", depot.hour(6)))
                        .text())
                .contains("give its partId and quantity");
        assertThat(Api.send("PUT", order + "-new", json("{partId: 'no-such-part', quantity: 1}"))
                        .status())
                .isEqualTo(400);
        assertThat(Api.get(order).get("expectedAt").asText())
                .isEqualTo(depot.hour(5).toString());
    }
}
