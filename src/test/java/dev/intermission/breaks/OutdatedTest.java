package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans that the world has moved on from. In each, t1's failed pump is to be replaced by a fitter. */
@QuarkusTest
class OutdatedTest {
    @Inject
    KafkaClient kafka;

    @Inject
    OutdatedPlans outdatedPlans;

    private final Depot depot =
            new Depot(2).with("/crew/0", "count: 1").with("/assetTypes/0/components/2", "ageLimit: 300");

    private record Change(String reason, Consumer<Depot> make) {}

    private static List<Change> changes() {
        return List.of(
                new Change("\"filter\" of \"t2\" has failed", it -> it.fly("t2", "m2", 0, "filter failed 9")),
                new Change("\"filter\" of \"t2\" needs required work", it -> it.inspect("t2", 0, "filter working 250")),
                new Change("\"t2\" would no longer meet its target", it -> it.inspect("t2", 0, "engine working 260")),
                new Change("\"fitters\" 1 is no longer free", it -> it.absence("ill", 0, 5)),
                new Change(
                        "\"fitters\" 1 is no longer in the crew",
                        it -> it.with("/crew/0", "count: 0").register()),
                new Change(
                        "\"fitters\" 1 no longer has the time",
                        it -> it.with("/crew/0", "availableHours: 0.5").register()),
                new Change(
                        "\"fitters\" 1 lacks the skill",
                        it -> it.with("/assetTypes/0/components/1/actions/0", "skill: 'pumps'")
                                .register()),
                new Change(
                        "\"pump\" of \"t1\" no longer has the action",
                        it -> it.with("/assetTypes/0/components/1/actions/0", "id: 'renew'")
                                .register()),
                new Change(
                        "\"t1\" is no longer in this break",
                        it -> it.with("/assets/0", "depot: 'away'").register()),
                new Change(
                        "there is no longer enough of the part \"pump\"",
                        it -> it.with("/parts/0", "stock: 0").register()),
                new Change("\"pump\" of \"t1\" has been repaired", it -> it.inspect("t1", 0, "pump working 10")));
    }

    @TestFactory
    Stream<DynamicTest> anyChangeThatAPlanRestsOnOutdatesItAndBarsItsApproval() {
        return changes().stream()
                .map(change -> DynamicTest.dynamicTest(change.reason(), () -> {
                    Depot own = new Depot(2)
                            .with("/crew/0", "count: 1")
                            .with("/assetTypes/0/components/2", "ageLimit: 300");
                    plan(own, "requireApproval: true");
                    assertThat(own.outdated("b")).isEmpty();

                    change.make().accept(own);

                    assertThat(own.outdated("b")).singleElement().asString().startsWith(change.reason());
                    assertThat(Api.send("POST", "/breaks/" + own.id("b") + "/approve", "")
                                    .status())
                            .isEqualTo(409);
                    assertThat(own.awaitPlan("b").get("revision").intValue()).isEqualTo(2);
                    assertThat(Api.items("/tasks?breakId=" + own.id("b"))).isEmpty();
                    assertThat(Api.post("/breaks/" + own.id("b") + "/approve", "")
                                    .get("status")
                                    .asText())
                            .isEqualTo("planned");
                }));
    }

    @Test
    void theWorkSystemHearsUnaskedWhenThePlanInForceIsOutdatedAndWhenItHoldsAgain() {
        plan(depot, "");

        depot.absence("ill", 0, 2);
        JsonNode outdated = awaitUpdate(1);

        assertThat(outdated.get("revision").intValue()).isEqualTo(1);
        assertThat(outdated.get("outdatedBy"))
                .isEqualTo(json("[{reason: 'personUnavailable', crew: '%s', member: 1}]", depot.id("fitters")));
        assertThat(Api.items("/breaks/" + depot.id("b") + "/revisions")).containsExactly(outdated);
        assertThat(outdatedPlans.count()).isPositive();

        Api.delete("/absences/" + depot.id("ill"));

        assertThat(depot.outdated("b")).isEmpty();
        assertThat(awaitUpdate(2).has("outdated")).isFalse();
    }

    @Test
    void ordinaryWearAndWorkThatGoesToPlanOutdateNothing() {
        String task = plan(depot, "extension: {maxHours: 4, costPerHour: 1}");

        depot.fly("t2", "m2", 0, "engine working 200");
        depot.absence("after-the-work", 3, 6);
        depot.reportWork(task, "started", 1);
        assertThat(depot.outdated("b")).isEmpty();
        depot.reportWork(task, "completed", 1.5);
        assertThat(depot.outdated("b")).isEmpty();
        depot.fly("t1", "m2", 5, "filter failed 70");

        assertThat(depot.outdated("b")).as("the break is over for t1").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"cancelled, was cancelled", "lapsed, has lapsed"})
    void aPlanIsOutdatedOnceEarlierWorkThatItCountedOnIsLost(String fate, String words) {
        String task = plan(depot, "");
        depot.plan("tomorrow", 20, "");

        if (fate.equals("cancelled")) {
            depot.reportWork(task, "cancelled", 1);
        } else {
            depot.fly("t1", "m2", 5);
        }

        assertThat(depot.outdated("tomorrow"))
                .containsExactly("\"pump\" of \"t1\" was to be done in the break \"b\", but that task " + words);
        assertThat(depot.work(depot.replan("tomorrow", ""))).containsExactly("t1 pump replace");
        assertThat(depot.outdated("tomorrow")).isEmpty();
    }

    @Test
    void aLateDeliveryOutdatesThePlanUntilItComes() {
        depot.with("/parts/0", "stock: 0").register().expectPumps("po", 1, depot.hour(0.5));
        plan(depot, "");

        depot.expectPumps("po", 1, depot.hour(1.5));
        assertThat(depot.outdated("b")).singleElement().asString().startsWith("a delivery is late");
        depot.expectPumps("po", 1, depot.hour(-0.1));
        assertThat(depot.outdated("b")).singleElement().asString().startsWith("a delivery is late");
        Api.post("/events/fleet.parts-received", depot.receipt("r", 1, 0));

        assertThat(depot.outdated("b")).isEmpty();
    }

    @Test
    void aDeliveryOutdatesAPlanThatLeftAnAssetGroundedForWantOfIt() {
        depot.with("/parts/0", "stock: 0").register().fly("t1", "m1", -1, "pump failed 10");
        depot.plan("b", 1, "");

        Api.post("/events/fleet.parts-received", depot.receipt("r", 1, 0));

        assertThat(depot.outdated("b")).containsExactly("\"t1\" lacked the part \"pump\", of which there is now more");
    }

    @Test
    void aPlanIsNotApprovedOnceItsAssetHasFlownAgain() {
        plan(depot, "requireApproval: true");
        depot.fly("t1", "m2", 1.2);

        Api.Reply refusal = Api.send("POST", "/breaks/" + depot.id("b") + "/approve", "");

        assertThat(refusal.status()).isEqualTo(409);
        assertThat(refusal.text()).contains("has flown again");
    }

    @Test
    void aBurstOfChangesMakesOneReplanAndOnlyWhereThatWasAskedFor() {
        Depot byHand = new Depot(1);
        plan(byHand, "");
        byHand.absence("ill", 0, 2);
        outdatedPlans.review(byHand.id("b"));
        plan(depot, "autoReplan: true, hours: 4");

        for (Change change :
                List.of(changes().get(0), changes().get(2), changes().get(3))) {
            change.make().accept(depot);
            outdatedPlans.review(depot.id("b"));
            outdatedPlans.replanDueBy(Instant.now());
            assertThat(Api.get("/breaks/" + depot.id("b")).get("status").asText())
                    .isEqualTo("planned");
        }
        outdatedPlans.replanDueBy(Instant.now().plusSeconds(6));

        JsonNode plan = depot.awaitPlan("b");
        assertThat(plan.get("revision").intValue()).isEqualTo(2);
        assertThat(depot.work(plan)).containsExactly("t1 pump replace", "t2 engine overhaul", "t2 filter replace");
        assertThat(plan.findValuesAsText("crew")).containsOnly(depot.id("vendor"));
        assertThat(depot.outdated("b")).isEmpty();
        assertThat(byHand.awaitPlan("b").get("revision").intValue()).isEqualTo(1);
    }

    private static String plan(Depot depot, String terms) {
        depot.register().fly("t1", "m1", -1, "pump failed 10");
        return depot.taskId(depot.plan("b", 1, terms), "t1", "pump");
    }

    private JsonNode awaitUpdate(int update) {
        return Wait.patiently()
                .until(() -> kafka.published("maintenance.plans", depot.id("b")), events -> events.size() > update)
                .get(update);
    }
}
