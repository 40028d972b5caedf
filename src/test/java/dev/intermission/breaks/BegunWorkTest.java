package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Replans that meet work which has begun, in a fleet that has changed since. */
@QuarkusTest
class BegunWorkTest {
    private final Depot depot = new Depot(2).with("/crew/0", "count: 1");

    @Test
    void aComponentThatFailsAgainAfterItsTaskGetsANewOne() {
        String first = completedPump("hours: 4, budget: 100");
        depot.inspect("t1", 0.2, "pump failed 0");

        JsonNode again = depot.replan("b", "");

        String second = depot.taskId(again, "t1", "pump");
        assertThat(second).isNotEqualTo(first);
        assertThat(again.at("/assets/0/reliabilityBefore").doubleValue()).isZero();
        assertThat(Api.get("/breaks/" + depot.id("b") + "/problem")
                        .at("/break/budget")
                        .doubleValue())
                .isEqualTo(75);
        assertThat(statusesOnTheOrder()).containsExactlyInAnyOrder("completed", "planned");

        depot.reportWork(second, "completed", 0.3);

        assertThat(depot.replan("b", "").findValuesAsText("taskId")).containsExactly(second);
        assertThat(statusesOnTheOrder()).containsExactly("completed", "completed");
        assertThat(depot.pumps()).isEqualTo("8 on hand, 0 reserved, 0 on order");
    }

    @Test
    void workThatIsDoneOutlivesItsAction() {
        completedPump("");
        depot.with("/assetTypes/0/components/1/actions/0", "id: 'renew'").register();

        assertThat(depot.replan("b", "").get("tasks")).isEmpty();
        assertThat(statusesOnTheOrder()).containsExactly("completed");
    }

    @Test
    void workThatIsDoneOutlivesItsCrewEntry() {
        completedPump("");
        Api.send("DELETE", "/crew/" + depot.id("fitters"), "").ok();

        assertThat(depot.replan("b", "").get("tasks")).isEmpty();
        assertThat(statusesOnTheOrder()).containsExactly("completed");
    }

    @Test
    void aTaskInHandKeepsItsPersonWhenTheCrewShrinks() {
        String task = plannedPump("");
        depot.reportWork(task, "started", 0.1);
        depot.with("/crew/0", "count: 0").register();

        assertThat(depot.replan("b", "").findValuesAsText("taskId")).containsExactly(task);
    }

    @Test
    void aTaskInHandWhoseActionIsRenamedIsNotPlannedTwiceAndKeepsItsPersonBusy() {
        depot.reportWork(plannedPump(""), "started", 0.1);
        depot.with("/assetTypes/0/components/1/actions/0", "id: 'renew'").register();
        depot.inspect("t2", 0.2, "filter failed 10");

        JsonNode again = depot.replan("b", "");

        assertThat(depot.work(again)).containsExactly("t2 filter replace");
        assertThat(again.findValuesAsText("crew")).containsExactly(depot.id("vendor"));
        assertThat(statusesOnTheOrder()).containsExactly("started");
    }

    @Test
    void anAssetThatLeavesTheBreakKeepsItsStartedWorkAndGetsNoMore() {
        depot.reportWork(plannedPump(""), "started", 0.1);
        depot.inspect("t1", 0.2, "filter failed 10");

        assertThat(depot.work(depot.plan("b", 0, "assets: ['" + depot.id("t2") + "']")))
                .containsExactly("t1 pump replace");
    }

    @Test
    void workThatIsOnlyAssumedIsNeverDatedBeforeTheFailureThatCalledForIt() {
        depot.with("/assetTypes/0/components/1/actions/0", "hours: 0.01").register();
        depot.inspect("t1", -0.02, "pump failed 10");

        depot.plan("b", -0.1, "autoComplete: true");

        Wait.patiently().until(() -> depot.state("t1", "pump").startsWith("working"));
        assertThat(statusesOnTheOrder()).containsExactly("completed");
    }

    private String plannedPump(String terms) {
        depot.register().fly("t1", "m1", -1, "pump failed 10");
        return depot.taskId(depot.plan("b", 0, terms), "t1", "pump");
    }

    private String completedPump(String terms) {
        String task = plannedPump(terms);
        depot.reportWork(task, "completed", 0.1);
        return task;
    }

    private List<String> statusesOnTheOrder() {
        return Api.get("/work-orders?assetId=" + depot.id("t1"))
                .at("/items/0/tasks")
                .findValuesAsText("status");
    }
}
