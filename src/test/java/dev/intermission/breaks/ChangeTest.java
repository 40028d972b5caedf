package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangeTest {
    private static final String ORDERS = "maintenance.work-orders";

    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(2);
    private final String path = "/breaks/" + depot.id("b");

    @Test
    void aReplanWithNothingChangedPublishesOnlyItsSummary() {
        bothPumpsFail();
        JsonNode first = depot.plan("b", 0, "");

        JsonNode second = depot.replan("b", "");

        assertThat(second.get("tasks")).isEqualTo(first.get("tasks"));
        assertThat(told("maintenance.plans")).containsExactly("1 optimal", "2 optimal");
        assertThat(told(ORDERS)).containsExactly("1 planned", "1 planned");
    }

    @Test
    void aLateFailureAddsATaskAndTheOthersKeepTheirIds() {
        bothPumpsFail();
        JsonNode first = depot.plan("b", 1, "");

        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t2", "m1", -1, "pump failed 10", "filter failed 10")
                        .put("revision", 2));
        JsonNode second = depot.replan("b", "reason: 'late failure'");

        assertThat(depot.work(second)).containsExactly("t1 pump replace", "t2 filter replace", "t2 pump replace");
        assertThat(second.findValuesAsText("taskId")).containsAll(first.findValuesAsText("taskId"));
        assertThat(told(ORDERS)).containsExactlyInAnyOrder("1 planned", "1 planned", "2 planned");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 2 reserved, 0 on order");
    }

    @Test
    void workThatIsStartedOrDoneStaysWhenItsPersonGoesOffSick() {
        depot.with("/crew/0", "count: 1").with("/parts/0", "stock: 2");
        bothPumpsFail();
        depot.fly("t1", "m2", -0.5, "filter failed 10");
        JsonNode first = depot.plan("b", 1, "hours: 4");
        depot.reportWork(depot.taskId(first, "t1", "pump"), "completed", 2);
        depot.reportWork(depot.taskId(first, "t1", "filter"), "started", 2);

        Api.put(
                "/absences/" + depot.id("sick"),
                json("{crew: '%s', from: '%s', until: '%s'}", depot.id("fitters"), depot.hour(2), depot.hour(9)));
        JsonNode second = depot.replan("b", "");

        assertThat(depot.task(second, "t1", "pump")).isEqualTo(depot.task(first, "t1", "pump"));
        assertThat(depot.task(second, "t1", "filter")).isEqualTo(depot.task(first, "t1", "filter"));
        assertThat(depot.task(second, "t2", "pump").get("crew").asText()).isEqualTo(depot.id("vendor"));
        assertThat(depot.taskId(second, "t2", "pump")).isEqualTo(depot.taskId(first, "t2", "pump"));
        assertThat(depot.pumps()).isEqualTo("1 on hand, 1 reserved, 0 on order");
    }

    @Test
    void aContractorWhoDeclinesGetsACancellationAndTheWorkGoesToOthers() {
        depot.with("/crew/1", "hourlyRate: 1");
        bothPumpsFail();
        depot.plan("b", 1, "");

        JsonNode second = depot.replan("b", "withoutCrew: ['" + depot.id("vendor") + "']");

        assertThat(second.get("tasks").findValuesAsText("crew"))
                .containsExactly(depot.id("fitters"), depot.id("fitters"));
        assertThat(told("maintenance.outsourcing-requests")).containsExactly("1 planned", "2 cancelled");
        assertThat(told("maintenance.assignments")).isNotEmpty().containsOnly("2 planned");
    }

    @Test
    void whoeverHasDeclinedStaysOutThroughAChangeUntilTakenBack() {
        depot.with("/crew/1", "hourlyRate: 1");
        bothPumpsFail();
        depot.plan("b", 1, "");
        depot.replan("b", "withoutCrew: ['" + depot.id("vendor") + "']");

        assertThat(depot.plan("b", 1, "hours: 3").findValuesAsText("crew")).containsOnly(depot.id("fitters"));
        assertThat(depot.replan("b", "withCrew: ['" + depot.id("vendor") + "']").findValuesAsText("crew"))
                .containsOnly(depot.id("vendor"));
    }

    @Test
    void aChangedBreakIsPlannedAgainAndWorkThatIsGoneIsCancelled() {
        bothPumpsFail();
        depot.plan("b", 1, "");
        Api.put(path, depot.breakAt(1, ""));
        assertThat(Api.get(path).get("status").asText()).as("the same again").isEqualTo("planned");

        depot.plan("b", 1, "assets: ['" + depot.id("t1") + "']");

        assertThat(kafka.published(ORDERS, depot.id("b")))
                .filteredOn(order -> order.get("assetId").asText().equals(depot.id("t2")))
                .extracting(order ->
                        order.get("revision") + " " + order.get("status").asText())
                .containsExactly("1 planned", "2 cancelled");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 1 reserved, 0 on order");
    }

    @Test
    void cancellingABreakWithdrawsAllButTheWorkThatHasStarted() {
        depot.with("/crew/0", "count: 1");
        bothPumpsFail();
        JsonNode plan = depot.plan("b", 1, "");
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "started", 1);

        Api.post(path + "/cancel", "");
        Api.post(path + "/cancel", "");

        assertThat(told("maintenance.plans")).containsExactly("1 optimal", "2 cancelled");
        assertThat(told(ORDERS)).containsExactlyInAnyOrder("1 planned", "1 planned", "2 started", "2 cancelled");
        assertThat(kafka.published("maintenance.assignments", depot.id("b"))
                        .get(1)
                        .get("withdrawnTaskIds"))
                .isEqualTo(json("['%s']", depot.taskId(plan, "t2", "pump")));
        assertThat(depot.pumps()).isEqualTo("10 on hand, 1 reserved, 0 on order");
        assertThat(Api.items("/changes?subject=" + depot.id("b")))
                .extracting(change -> change.get("actor").asText() + " "
                        + change.get("action").asText())
                .containsExactly("local break.cancelled", "local break.scheduled");
    }

    @Test
    void aPlanThatAwaitsApprovalHoldsItsPartsAndPublishesNothing() {
        bothPumpsFail();
        depot.plan("b", 1, "requireApproval: true");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 2 reserved, 0 on order");
        assertThat(told(ORDERS)).isEmpty();
        assertThat(Api.send("POST", path + "/approve?revision=7", "").status()).isEqualTo(409);

        Api.post(path + "/approve?revision=1", "");

        assertThat(told(ORDERS)).containsExactly("1 planned", "1 planned");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 2 reserved, 0 on order");
    }

    @Test
    void approvingAPlanThatHasBeenOvertakenPlansTheBreakAgain() {
        bothPumpsFail();
        depot.plan("b", 1, "requireApproval: true");
        Api.put("/parts/" + depot.id("pump") + "/stock", json("{stock: 1}"));

        Api.Reply refusal = Api.send("POST", path + "/approve", "");

        assertThat(refusal.status()).isEqualTo(409);
        assertThat(refusal.text()).contains("no longer enough");
        assertThat(depot.awaitPlan("b").get("tasks")).hasSize(1);
        assertThat(told(ORDERS)).isEmpty();
    }

    @Test
    void aWhatIfPlansABreakThatIsNotDueAndChangesNothing() {
        bothPumpsFail();
        Api.put(path, depot.breakAt(5, "planAt: null"));

        JsonNode plan = Api.post(path + "/what-if", json("{budget: 30}"));

        assertThat(plan.get("tasks")).hasSize(1);
        assertThat(Api.get(path).get("status").asText()).isEqualTo("scheduled");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");
    }

    private void bothPumpsFail() {
        depot.register().fly("t1", "m1", -1, "pump failed 10");
        depot.fly("t2", "m1", -1, "pump failed 10");
    }

    private List<String> told(String topic) {
        return kafka.published(topic, depot.id("b")).stream()
                .map(event -> event.get("revision") + " " + event.get("status").asText())
                .toList();
    }
}
