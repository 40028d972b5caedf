package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * One truck through five missions and breaks, all by Kafka. The figures were worked out by hand: the engine is
 * overhauled to 0.3 of its effective age whenever that is past 259; the filter is replaced at the last break before
 * each multiple of 250; pumps start at 3, and 2 are ordered when the position falls to 1.
 */
@QuarkusTest
class FiveMissionsTest {
    @Inject
    KafkaClient kafka;

    @Inject
    CatchUp consumers;

    private final Depot depot = new Depot(1)
            .with("/assets/0", "components: [{id: 'engine', age: 100}]")
            .with("/assetTypes/0/components/2", "blockInterval: 250")
            .with("/parts/0", "stock: 3, reorderPoint: 1, orderQuantity: 2");

    @Test
    void agesStockAndOrdersFollowTheWork() {
        depot.register();

        JsonNode first = flyAndPlan(1, "engine working 200", "pump failed 60", "filter working 100");
        assertThat(depot.work(first)).containsExactly("t1 pump replace");
        assertThat(depot.pumps()).isEqualTo("3 on hand, 1 reserved, 0 on order");
        complete(1, first, "new");
        assertTruck("working 200 200", "working 0 0", "working 100 100");
        assertThat(depot.pumps()).isEqualTo("2 on hand, 0 reserved, 0 on order");

        JsonNode second = flyAndPlan(2, "engine working 300", "pump working 100", "filter working 200");
        assertThat(depot.work(second)).containsExactly("t1 engine overhaul", "t1 filter replace");
        complete(2, second, null);
        assertTruck("working 300 90", "working 100 100", "working 0 0");
        assertThat(orders()).isEmpty();

        JsonNode third = flyAndPlan(3, "engine working 400", "pump failed 150", "filter working 100");
        assertThat(depot.work(third)).containsExactly("t1 pump replace");
        complete(3, third, "reconditioned");
        assertTruck("working 400 190", "working 0 40", "working 100 100");
        assertThat(depot.pumps()).isEqualTo("1 on hand, 0 reserved, 2 on order");

        JsonNode fourth = flyAndPlan(4, "engine working 500", "pump failed 30", "filter working 200");
        assertThat(depot.work(fourth)).containsExactly("t1 engine overhaul", "t1 pump replace");
        complete(4, fourth, null);
        assertTruck("working 500 87", "working 0 20", "working 200 200");
        assertThat(depot.pumps()).isEqualTo("0 on hand, 0 reserved, 2 on order");

        ObjectNode delivery =
                depot.receipt("r1", 2, 0).put("receivedAt", Instant.now().toString());
        kafka.send(
                "fleet.parts-received",
                depot.id("pump"),
                delivery.set("orderId", orders().get(0).get("orderId")));

        JsonNode fifth = flyAndPlan(5, "engine working 600", "pump working 100", "filter working 300");
        assertThat(depot.work(fifth)).containsExactly("t1 filter replace");
        complete(5, fifth, null);
        assertTruck("working 600 187", "working 100 120", "working 0 0");
        assertThat(depot.pumps()).isEqualTo("2 on hand, 0 reserved, 0 on order");
        assertThat(orders())
                .singleElement()
                .satisfies(order -> assertThat(order.get("quantity").intValue()).isEqualTo(2));
        assertThat(depot.asset("t1").get("reliability").doubleValue())
                .isCloseTo(Math.exp(-(287 * 287 - 187 * 187) / 1e6), within(1e-12));
        assertThat(Api.items("/work-orders?assetId=" + depot.id("t1")))
                .extracting(order -> order.get("status").asText())
                .containsExactlyElementsOf(Collections.nCopies(5, "completed"));
    }

    private JsonNode flyAndPlan(int round, String... readings) {
        String name = "b" + round;
        kafka.send("fleet.mission-completed", depot.id("t1"), depot.report("t1", "m" + round, 4 * round - 1, readings));
        kafka.send(
                "fleet.break-scheduled",
                depot.id(name),
                depot.breakAt(4 * round, "").put("breakId", depot.id(name)));
        return depot.awaitPlan(name);
    }

    private void complete(int round, JsonNode plan, String partCondition) {
        for (String taskId : plan.findValuesAsText("taskId")) {
            kafka.send("fleet.work-reported", taskId, depot.workReport(taskId, "started", 4 * round));
            kafka.send(
                    "fleet.work-reported",
                    taskId,
                    depot.workReport(taskId, "completed", 4 * round + 1).put("partCondition", partCondition));
        }
        assertThat(consumers.await(Duration.ofMinutes(1), () -> false)).isTrue();
    }

    private void assertTruck(String engine, String pump, String filter) {
        assertThat(Stream.of("engine", "pump", "filter").map(component -> depot.state("t1", component)))
                .containsExactly(engine, pump, filter);
    }

    private List<JsonNode> orders() {
        return kafka.published("maintenance.part-orders").stream()
                .filter(event -> event.key().equals(depot.id("pump")))
                .map(KafkaClient.Event::json)
                .toList();
    }
}
