package dev.intermission.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WorkTest {
    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(2);

    @Test
    void aWorkOrdersStatusFollowsItsTasksAndEachChangeIsPublishedOnce() {
        depot.register().fly("t1", "m1", 0, "engine working 300", "pump failed 10");
        JsonNode plan = depot.plan("b", 1, "");

        depot.reportWork(depot.taskId(plan, "t1", "pump"), "started", 1);
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "completed", 2);
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "completed", 2);
        depot.reportWork(depot.taskId(plan, "t1", "engine"), "completed", 3);

        assertThat(kafka.published("maintenance.work-orders", depot.id("b")))
                .extracting(order ->
                        order.get("revision") + " " + order.get("status").asText())
                .containsExactly("1 planned", "2 started", "3 started", "4 completed");
        assertThat(depot.pumps()).isEqualTo("9 on hand, 0 reserved, 0 on order");
    }

    @Test
    void twoAssetsWithTheSameComponentAndActionNamesAreKeptApart() {
        depot.register().fly("t1", "m1", 0, "pump failed 10");
        depot.fly("t2", "m1", 0, "pump failed 20");
        JsonNode plan = depot.plan("b", 1, "");

        depot.reportWork(depot.taskId(plan, "t2", "pump"), "completed", 2);

        assertThat(depot.state("t1", "pump")).isEqualTo("failed 10 10");
        assertThat(depot.state("t2", "pump")).isEqualTo("working 0 20");
        assertThat(depot.pumps()).isEqualTo("9 on hand, 1 reserved, 0 on order");
    }

    @Test
    void anOpenTaskLapsesWhenItsAssetFliesAgainAndALateCompletionIsStillTaken() {
        depot.register().fly("t1", "m1", 0, "engine working 300", "pump failed 10");
        JsonNode plan = depot.plan("b", 1, "");

        depot.fly("t1", "m2", 5, "engine working 370", "pump working 70");
        assertThat(lastOrderStatus()).isEqualTo("lapsed");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");

        depot.reportWork(depot.taskId(plan, "t1", "engine"), "completed", 2);
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "completed", 2);
        assertThat(lastOrderStatus()).isEqualTo("completed");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 370 160");
        assertThat(depot.state("t1", "pump")).isEqualTo("working 70 90");
        assertThat(depot.pumps()).isEqualTo("9 on hand, 0 reserved, 0 on order");
    }

    @Test
    void aLateReportOfAnEarlierMissionLapsesNothingAndNorDoesAnInspection() {
        depot.register().fly("t1", "m2", 0, "pump failed 10");
        depot.plan("b", 1, "");

        depot.fly("t1", "m1", -5, "pump working 5");
        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t1", "look", 1.5, "filter failed 3").put("inspection", true));

        assertThat(lastOrderStatus()).isEqualTo("planned");
    }

    @Test
    void cancellingATaskFreesItsPart() {
        depot.register().fly("t1", "m1", 0, "pump failed 10");
        depot.reportWork(depot.taskId(depot.plan("b", 1, ""), "t1", "pump"), "cancelled", 1);

        assertThat(lastOrderStatus()).isEqualTo("cancelled");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 10 10");
    }

    @Test
    void aBreakCanCountItsTasksAsDoneAtTheirPlannedEndUntilAReportSaysOtherwise() {
        depot.with("/assetTypes/0/components/1/actions/0", "hours: 0.1");
        depot.register().fly("t1", "m1", -3, "pump failed 10");
        JsonNode task = depot.task(depot.plan("b", -0.1, "autoComplete: true"), "t1", "pump");

        Wait.patiently().until(() -> lastOrderStatus().equals("completed"));
        assertThat(depot.state("t1", "pump")).isEqualTo("working 0 20");
        assertThat(Api.items("/assets/" + depot.id("t1") + "/history").get(0).get("occurredAt"))
                .isEqualTo(task.get("endsAt"));

        depot.reportWork(task.get("taskId").asText(), "cancelled", 0);
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 10 10");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");
    }

    @Test
    void eachCrossingOfTheReorderPointPlacesOneOrder() {
        depot.with("/parts/0", "reorderPoint: 5, orderQuantity: 2").register();

        count(5);
        count(4);
        Api.post("/events/fleet.parts-received", depot.receipt("r1", 2, 0));
        Api.post("/events/fleet.parts-received", depot.receipt("r1", 2, 0));
        assertThat(depot.pumps()).isEqualTo("6 on hand, 0 reserved, 0 on order");
        count(1);

        assertThat(kafka.published("maintenance.part-orders"))
                .filteredOn(event -> event.key().equals(depot.id("pump")))
                .extracting(event -> event.json().get("quantity").intValue())
                .as("the second takes three lots to pass the point")
                .containsExactly(2, 6);
    }

    @Test
    void aHardAgeLimitRequiresAReplacementAtTheLastBreakBeforeIt() {
        depot.with("/assetTypes/0/components/2", "ageLimit: 300").register();
        depot.fly("t1", "m1", 0, "filter working 200");
        depot.fly("t2", "m1", 0, "filter working 201");

        assertThat(depot.work(depot.plan("b", 1, ""))).containsExactly("t2 filter replace");
    }

    @Test
    void whatOpenWorkNeedsCannotBeRetiredUntilItIsClosed() {
        depot.register().fly("t1", "m1", 0, "pump failed 10");
        String task = depot.taskId(depot.plan("b", 1, ""), "t1", "pump");
        List<String> entries = List.of(
                "/assets/" + depot.id("t1"),
                "/crew/" + depot.id("fitters"),
                "/asset-types/" + depot.id("truck"),
                "/parts/" + depot.id("pump"));
        assertThat(entries)
                .allSatisfy(path ->
                        assertThat(Api.send("DELETE", path, "").status()).isEqualTo(409));

        depot.reportWork(task, "completed", 2);
        Api.delete("/assets/" + depot.id("t2"));
        entries.forEach(Api::delete);

        assertThat(Api.items("/assets?depot=" + depot.name())).isEmpty();
        assertThat(depot.state("t1", "pump")).isEqualTo("working 0 20");
    }

    @Test
    void aWorkOrderNamesTheTraceOfTheReportThatItRestsOn() {
        String trace = "00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01";
        depot.register();
        kafka.send("fleet.mission-completed", "", depot.report("t1", "m1", 0, "pump failed 10"), "traceparent", trace);

        depot.plan("b", 1, "");

        assertThat(kafka.published("maintenance.work-orders"))
                .filteredOn(event -> event.json().get("breakId").asText().equals(depot.id("b")))
                .extracting(event -> event.header("report-traceparent"))
                .containsExactly(trace);
    }

    private void count(int stock) {
        Api.put("/parts/" + depot.id("pump") + "/stock", Api.json("{stock: %d}", stock));
    }

    private String lastOrderStatus() {
        List<JsonNode> orders = kafka.published("maintenance.work-orders", depot.id("b"));
        return orders.get(orders.size() - 1).get("status").asText();
    }

    @Test
    void whatHappenedBeforeACountIsInItAlready() {
        depot.register().fly("t1", "m1", -3, "pump failed 10");
        String task = depot.taskId(depot.plan("b", 0, ""), "t1", "pump");
        Api.put("/parts/" + depot.id("pump") + "/stock", Api.json("{stock: 8}"));

        Api.post("/events/fleet.parts-received", depot.receipt("late", 3, -48));
        depot.reportWork(task, "completed", -1);
        Api.post(
                "/events/fleet.parts-received",
                depot.receipt("new", 5, 0)
                        .put(
                                "receivedAt",
                                Instant.now().truncatedTo(ChronoUnit.MILLIS).toString()));

        assertThat(depot.pumps()).isEqualTo("13 on hand, 0 reserved, 0 on order");
    }
}
