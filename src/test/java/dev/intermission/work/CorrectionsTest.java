package dev.intermission.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports that are wrong, late or fuller than the plan, and what puts them right. */
@QuarkusTest
class CorrectionsTest {
    private static final String WORK = "/events/fleet.work-reported";

    @Inject
    KafkaClient kafka;

    private final Depot depot =
            new Depot(2).with("/crew/0", "count: 1").with("/assetTypes/0/components/1", "ageLimit: 300");

    @Test
    void reopeningRestoresTheAgeAndThePartAndOutlastsARepeatOfTheMistake() {
        String task = duePump("");
        depot.reportWork(task, "completed", 0.1);

        depot.reportWork(task, "reopened", 0.2);
        depot.replan("b", "");
        depot.reportWork(task, "completed", 0.1);

        assertThat(depot.taskStatus(task)).isEqualTo("planned");
        assertThat(depot.state("t1", "pump")).isEqualTo("working 290 290");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 1 reserved, 0 on order");
        assertThat(kafka.published("maintenance.work-orders", depot.id("b")))
                .extracting(order -> order.get("status").asText())
                .containsExactly("planned", "completed", "planned");

        depot.reportWork(task, "completed", 0.3);
        assertThat(depot.pumps()).isEqualTo("9 on hand, 0 reserved, 0 on order");
    }

    @Test
    void aTaskThatIsReopenedAfterItsAssetHasFlownLapses() {
        String task = duePump("");
        depot.reportWork(task, "completed", 0.1);
        depot.fly("t1", "m2", 5);

        depot.reportWork(task, "reopened", 6);

        assertThat(depot.taskStatus(task)).isEqualTo("lapsed");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");
    }

    @Test
    void workThatWasOnlyAssumedCanBeReopenedToo() {
        depot.with("/assetTypes/0/components/1/actions/0", "hours: 0.01")
                .register()
                .fly("t1", "m1", -3, "pump failed 10");
        String task = depot.taskId(depot.plan("b", -0.1, "autoComplete: true"), "t1", "pump");
        Wait.patiently().until(() -> depot.taskStatus(task).equals("completed"));

        depot.reportWork(task, "reopened", 0);

        assertThat(depot.replan("b", "").findValuesAsText("taskId")).containsExactly(task);
        assertThat(depot.taskStatus(task)).isEqualTo("planned");
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 10 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ageLimit: 300", "blockInterval: 300"})
    void aLaterInspectionOutranksACompletion(String rule) {
        Depot own = new Depot(1).with("/assetTypes/0/components/1", rule).register();
        own.fly("t1", "m1", -1, "pump working 290");
        String mistaken = own.taskId(own.plan("b", 0, "hours: 4"), "t1", "pump");
        own.reportWork(mistaken, "completed", 0.1);

        own.inspect("t1", 0.2, "pump working 290");

        assertThat(own.state("t1", "pump")).isEqualTo("working 290 290");
        assertThat(own.outdated("b")).singleElement().asString().contains("needs required work");
        assertThat(own.taskId(own.replan("b", ""), "t1", "pump")).isNotEqualTo(mistaken);

        own.reportWork(mistaken, "reopened", 0.3);
        assertThat(own.taskStatus(mistaken))
                .as("its component has another task")
                .isEqualTo("cancelled");
        assertThat(own.pumps()).isEqualTo("10 on hand, 1 reserved, 0 on order");
    }

    @Test
    void anInspectionThatAgreesWithACompletionLeavesItInThePlan() {
        String task = duePump("");
        depot.reportWork(task, "completed", 0.1);

        depot.inspect("t1", 0.2, "pump working 0");

        assertThat(depot.replan("b", "").findValuesAsText("taskId")).containsExactly(task);
    }

    @Test
    void aCompletionLongBeforeItsBreakIsTakenAndFlagged() {
        depot.register().fly("t1", "m1", -1, "pump failed 10", "filter failed 10");
        JsonNode plan = depot.plan("b", 9, "");

        depot.reportWork(depot.taskId(plan, "t1", "pump"), "completed", 0);
        depot.reportWork(depot.taskId(plan, "t1", "filter"), "completed", 9);

        assertThat(Api.items("/tasks?breakId=" + depot.id("b")))
                .extracting(task -> task.get("component").asText() + " "
                        + task.get("status").asText() + " " + task.get("flags"))
                .containsExactlyInAnyOrder("pump completed [\"completedBeforeBreak\"]", "filter completed []");
    }

    @Test
    void actualHoursAndCostAreKeptBesideThePlannedOnesAndALaterReportCorrectsThem() {
        String task = duePump("");

        Api.post(WORK, depot.workReport(task, "completed", 1.5).put("actualCost", 31.5));
        Api.post(
                WORK,
                depot.workReport(task, "completed", 1)
                        .put("actualHours", 1.25)
                        .put("actualCost", 315)
                        .put("note", "Seized bolt.\nDrilled out."));

        JsonNode done = Api.get("/tasks/" + task);
        assertThat(Stream.of("cost", "actualCost", "actualHours", "note", "completedAt")
                        .map(name -> done.get(name).asText()))
                .containsExactly(
                        "25.0",
                        "31.5",
                        "1.25",
                        "Seized bolt.\nDrilled out.",
                        depot.hour(1).toString());
        List<JsonNode> orders = kafka.published("maintenance.work-orders", depot.id("b"));
        assertThat(orders.get(orders.size() - 1).at("/tasks/0/actualHours").doubleValue())
                .isEqualTo(1.25);
        assertThat(Api.send("POST", WORK, depot.workReport(task, "completed", 2).put("actualHours", -1))
                        .text())
                .contains("actualHours");
    }

    @Test
    void finishedWorkKeepsItsCostAndLeavesTheBudgetThatItLeft() {
        depot.with("/assetTypes/0", "setupCost: 3");
        String task = duePump("budget: 56");
        depot.reportWork(task, "completed", 1);
        depot.with("/parts/0", "price: 900")
                .with("/crew/0", "hourlyRate: 20")
                .with("/assetTypes/0", "setupCost: 2")
                .register();
        depot.inspect("t2", 0, "filter failed 10");

        JsonNode again = depot.replan("b", "");

        assertThat(depot.work(again)).containsExactly("t1 pump replace", "t2 filter replace");
        assertThat(depot.task(again, "t1", "pump").get("cost").doubleValue()).isEqualTo(25);
        assertThat(again.get("costs"))
                .isEqualTo(Api.json(
                        "{actions: 5.0, parts: 15.0, labour: 30.0, callOut: 0.0, setup: 5.0, extension: 0.0}"));
        assertThat(List.of(again.get("cost"), again.get("value"), again.get("bound")))
                .extracting(JsonNode::doubleValue)
                .containsOnly(55.0);
        assertThat(Api.items("/work-orders?assetId=" + depot.id("t1"))
                        .get(0)
                        .get("cost")
                        .doubleValue())
                .isEqualTo(28);
    }

    @Test
    void aTaskThatEndsEarlyFreesItsPersonFromItsRealEnd() {
        depot.with("/assetTypes/0/components/1/actions/0", "hours: 3").with("/crew/1", "count: 0");
        String task = duePump("hours: 3");
        depot.reportWork(task, "completed", 1);
        depot.inspect("t2", 0, "filter failed 10");

        JsonNode again = depot.replan("b", "");

        assertThat(depot.task(again, "t2", "filter").get("start").doubleValue()).isEqualTo(1);
        assertThat(depot.task(again, "t1", "pump").get("cost").doubleValue()).isEqualTo(45);

        depot.reportWork(task, "reopened", 1.1);
        assertThat(depot.taskStatus(task)).as("its person has other work then").isEqualTo("cancelled");
        assertThat(depot.outdated("b")).containsExactly("\"pump\" of \"t1\" has had its task cancelled");
    }

    @Test
    void anOldVersionOfABreakChangesNothingAndNorDoesTheLatestOneAfterAChangeByHand() {
        depot.register();
        String path = "/breaks/" + depot.id("b");
        schedule("version: 2, hours: 5").ok();

        assertThat(schedule("version: 1, hours: 4").ok().get("repeated").intValue())
                .isEqualTo(1);
        assertThat(schedule("version: 2, hours: 6").text()).contains("on record with other content");
        assertThat(Api.get(path).get("hours").intValue()).isEqualTo(5);

        Api.put(path, depot.breakAt(1, "hours: 7"));
        schedule("version: 2, hours: 5").ok();
        assertThat(Api.get(path).get("hours").intValue()).isEqualTo(7);

        int revision = depot.awaitPlan("b").get("revision").intValue();
        schedule("version: 4, hours: 7").ok();
        schedule("version: 3, hours: 8").ok();
        assertThat(Api.get(path).get("version").intValue()).isEqualTo(4);
        assertThat(depot.awaitPlan("b").get("revision").intValue()).isEqualTo(revision);
    }

    private Api.Reply schedule(String terms) {
        return Api.send(
                "POST", "/events/fleet.break-scheduled", depot.breakAt(1, terms).put("breakId", depot.id("b")));
    }

    private String duePump(String terms) {
        depot.register().fly("t1", "m1", -1, "pump working 290");
        return depot.taskId(depot.plan("b", 0, terms), "t1", "pump");
    }
}
