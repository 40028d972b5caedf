package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.contracts.Schemas;
import dev.intermission.format.Json;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Stays, shifts, bays and teams, from the register through to the events. */
@QuarkusTest
class WorkshopTest {
    @Inject
    KafkaClient kafka;

    private final Depot depot = new Depot(3);

    @Test
    void aTaskWaitsForItsAssetAndIsOutdatedWhenTheAssetIsToLeaveEarly() {
        failPumps("t1");
        JsonNode plan = depot.plan("b", 1, "hours: 4, windows: [" + depot.window("t1", 3, 4) + "]");
        assertThat(startOf(plan, "t1")).isEqualTo(depot.hour(3));

        ObjectNode report = depot.report("t1", "m2", 0.5, "pump failed 10");
        report.set("nextMission", json("{duration: 100, startsAt: '%s'}", depot.hour(3.5)));
        Api.post("/events/fleet.mission-completed", report);

        assertThat(depot.outdated("b")).containsExactly("\"t1\" is no longer in for all of its tasks");
        assertThat(depot.replan("b", "").at("/assets/0/shortfall/obstacles").findValuesAsText("kind"))
                .contains("stay");
    }

    @Test
    void theMissionThatAnAssetComesInFromLapsesNothingEvenIfItIsLate() {
        failPumps("t1");
        String task =
                depot.taskId(depot.plan("b", 1, "hours: 4, windows: [" + depot.window("t1", 2, 4) + "]"), "t1", "pump");

        depot.fly("t1", "in", 2.2, "pump failed 10", "filter failed 5");
        assertThat(depot.outdated("b")).containsExactly("\"filter\" of \"t1\" has failed");
        assertThat(depot.taskStatus(task)).isEqualTo("planned");

        depot.fly("t1", "out", 9, "pump failed 10");
        Wait.patiently().until(() -> depot.taskStatus(task).equals("lapsed"));
    }

    @Test
    void usualTimesAndWeeklyShiftsGoByTheDepotsClock() {
        // On 31 March 2080, a Sunday, the clocks of Paris go from 02:00 to 03:00.
        depot.with("/assets/0", "usualStay: {timeZone: 'Europe/Paris', arrives: '23:30', leaves: '05:10'}")
                .with(
                        "/crew/0",
                        "shiftPattern: {timeZone: 'Europe/Paris', shifts: [{days: ['saturday'], from: '22:00', until: '06:00'}]}");
        failPumps("t1");

        depot.plan("b", 1, "startsAt: '2080-03-30T20:00:00+01:00', hours: 12");

        JsonNode problem = Api.get("/breaks/" + depot.id("b") + "/problem");
        assertThat(problem.at("/crew/0/shifts")).isEqualTo(json("[{from: 2.0, until: 9.0}]"));
        assertThat(problem.at("/assets/0/arrives").doubleValue()).isEqualTo(3.5);
        assertThat(problem.at("/assets/0/leaves").doubleValue()).isEqualTo(8 + 1 / 6.0);
        assertThat(problem.at("/break/startsAt").asText()).isEqualTo("2080-03-30T20:00+01:00[Europe/Paris]");

        depot.with(
                        "/crew/0",
                        "shiftPattern: {timeZone: 'Europe/Paris', shifts: [{days: ['monday'], from: '22:00', until: '06:00'}]}")
                .register();
        assertThat(depot.outdated("b")).singleElement().asString().endsWith("is no longer on shift for their tasks");
    }

    @Test
    void anAbsenceTakesOutOnlyItsOwnHours() {
        depot.with("/crew/0", "count: 1");
        failPumps("t1");
        depot.absence("dentist", 0, 2);

        JsonNode plan = depot.plan("b", 1, "");

        assertThat(plan.at("/tasks/0/crew").asText()).isEqualTo(depot.id("fitters"));
        assertThat(startOf(plan, "t1")).isEqualTo(depot.hour(2));
        depot.absence("dentist", 0, 2.5);
        assertThat(depot.outdated("b")).containsExactly("\"fitters\" 1 is no longer free");
    }

    @Test
    void breaksThatOverlapTakeTurnsInThePit() {
        depot.withPits(1);
        failPumps("t1", "t2", "t3");

        JsonNode first = depot.plan("b1", 1, "hours: 1, requireApproval: true, " + only("t1"));
        JsonNode second = depot.plan("b2", 1, only("t2"));
        JsonNode third = depot.plan("b3", 1, only("t3"));

        assertThat(List.of(startOf(first, "t1"), startOf(second, "t2"))).containsExactly(depot.hour(1), depot.hour(2));
        assertThat(third.get("tasks")).isEmpty();
        assertThat(whatIf("b3", "{bayCounts: {'%s': 2}}", depot.id("pit")).get("tasks"))
                .hasSize(1);
        assertThat(whatIf("b3", "{hours: 3}").at("/tasks/0/start").doubleValue())
                .isEqualTo(2);
        assertThat(Api.send("DELETE", "/bays/" + depot.id("pit") + "?depot=" + depot.name(), "")
                        .status())
                .isEqualTo(409);

        Api.put("/bays/" + depot.id("pit"), json("{count: 0, depot: '%s'}", depot.name()));
        assertThat(Api.send("POST", "/breaks/" + depot.id("b1") + "/approve", "")
                        .text())
                .contains("can no longer have");
    }

    @Test
    void eachAssetUsesThePitOfItsOwnDepot() {
        depot.withPits(1)
                .with("/assets/1", "depot: '" + depot.id("south") + "'")
                .with("/assets/2", "depot: '" + depot.id("field") + "'")
                .register();
        Api.put("/bays/" + depot.id("pit"), json("{depot: '%s'}", depot.id("south")));
        failPumps("t1", "t2", "t3");

        JsonNode plan = depot.plan("b", 1, "hours: 1, depot: null, " + only("t1", "t2", "t3"));

        assertThat(depot.work(plan)).containsExactly("t1 pump replace", "t2 pump replace");
        assertThat(depot.task(plan, "t2", "pump").get("bay").asText())
                .isEqualTo(depot.id("pit") + " at " + depot.id("south"));
        assertThat(Api.get("/tasks/" + depot.taskId(plan, "t2", "pump"))
                        .get("bay")
                        .asText())
                .isEqualTo(depot.id("pit"));
        assertThat(depot.outdated("b")).isEmpty();
    }

    @Test
    void everyoneInATeamIsToldAndAContractorIsAskedOnlyForTheirShare() {
        depot.withPits(1)
                .with(Depot.PUMP_ACTION, "people: 3")
                .with("/crew/1", "fixedCost: 7")
                .with("/assetTypes/0/components/2", "after: ['pump']")
                .register();
        depot.fly("t1", "m1", 0, "pump failed 10", "filter failed 10");

        JsonNode plan = depot.plan("b", 1, "");

        String pump = depot.taskId(plan, "t1", "pump");
        String ofBreak = "?breakId=" + depot.id("b");
        assertThat(Api.items("/assignments" + ofBreak))
                .hasSize(2)
                .allSatisfy(assignment ->
                        assertThat(assignment.findValuesAsText("taskId")).contains(pump));
        assertThat(Api.items("/breaks/" + depot.id("b") + "/revisions")
                        .get(0)
                        .get("assignments")
                        .intValue())
                .isEqualTo(2);
        assertThat(Api.items("/tasks" + ofBreak + "&crew=" + depot.id("vendor") + "&member=1"))
                .hasSize(1);
        boolean leads = depot.task(plan, "t1", "pump").get("crew").asText().equals(depot.id("vendor"));
        assertThat(Api.items("/outsourcing-requests" + ofBreak)
                        .get(0)
                        .get("cost")
                        .doubleValue())
                .isEqualTo(7 + 100 + (leads ? 15 : 0));
        JsonNode order = kafka.published("maintenance.work-orders").stream()
                .map(KafkaClient.Event::json)
                .filter(event -> event.get("breakId").asText().equals(depot.id("b")))
                .findFirst()
                .orElseThrow();
        Schemas.assertValid("events/maintenance.work-orders.schema.json", order);
        assertThat(order.at("/tasks/0/helpers")).hasSize(2);
        assertThat(order.at("/tasks/0/bayNumber").intValue()).isEqualTo(1);
        assertThat(order.at("/tasks/1/after")).isEqualTo(json("['pump']"));
        assertThat(Api.send("DELETE", "/crew/" + depot.id("vendor"), "").status())
                .isEqualTo(409);
    }

    @Test
    void begunWorkKeepsItsTeamItsBayAndItsCostWhateverHappensToThem() {
        depot.withPits(2).with(Depot.PUMP_ACTION, "people: 2");
        failPumps("t1");
        JsonNode before = depot.task(depot.plan("b", 1, ""), "t1", "pump");
        depot.reportWork(before.get("taskId").asText(), "started", 1);
        depot.with("/crew/0", "hourlyRate: 30, shifts: [{from: 1.5, until: 2}]")
                .with("/assets/0", "leaves: 0.25")
                .register();
        depot.absence("drill", 1.25, 1.5);

        JsonNode after = depot.task(depot.replan("b", ""), "t1", "pump");

        for (String field : List.of("taskId", "member", "helpers", "bayNumber", "startsAt", "cost")) {
            assertThat(after.get(field)).as(field).isNotNull().isEqualTo(before.get(field));
        }
    }

    @Test
    void aTaskReservesAndUsesAllOfItsParts() {
        depot.with(Depot.PUMP_ACTION, "partQuantity: 4");
        failPumps("t1", "t2", "t3");

        JsonNode plan = depot.plan("b1", 1, "requireApproval: true, " + only("t1", "t2"));
        assertThat(depot.pumps()).isEqualTo("10 on hand, 8 reserved, 0 on order");
        assertThat(depot.plan("b2", 4, only("t3")).get("tasks")).isEmpty();

        Api.post("/breaks/" + depot.id("b1") + "/approve", "");
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "completed", 2);
        assertThat(depot.pumps()).isEqualTo("6 on hand, 4 reserved, 0 on order");
        depot.reportWork(depot.taskId(plan, "t1", "pump"), "reopened", 2.5);
        assertThat(depot.pumps()).isEqualTo("10 on hand, 8 reserved, 0 on order");
        Api.post(
                "/assets/" + depot.id("t3") + "/repairs",
                json("{repairId: 'r', component: 'pump', action: 'replace', occurredAt: '%s'}", depot.hour(0.5)));
        assertThat(depot.pumps()).startsWith("6 on hand");
    }

    @Test
    void aChangeToHowWorkIsDoneOutdatesThePlan() {
        failPumps("t1");
        depot.plan("b", 1, "");

        depot.with(Depot.PUMP_ACTION, "people: 2")
                .with("/assetTypes/0/components/1", "after: ['filter']")
                .with("/assetTypes/0", "maxPeople: 2")
                .register();

        assertThat(depot.outdated("b"))
                .containsExactly(
                        "\"pump\" of \"t1\" no longer has the action \"replace\" as it was planned",
                        "\"t1\" has a new order of work",
                        "\"t1\" now has room for fewer people at once");
    }

    @Test
    void aTeamThatCanNoLongerFillEveryRoleOutdatesThePlan() {
        depot.with(Depot.PUMP_ACTION, "needs: {lifting: 1, sealing: 1}")
                .with("/crew/0", "count: 1, skills: ['lifting']")
                .with("/crew/1", "skills: ['lifting', 'sealing']");
        failPumps("t1");
        depot.plan("b", 1, "");

        depot.with("/crew/0", "skills: ['sealing']").register();
        assertThat(depot.outdated("b")).as("they can swap roles").isEmpty();
        depot.with("/crew/0", "skills: []").register();
        assertThat(depot.outdated("b")).singleElement().asString().endsWith("lacks the skills for \"pump\" of \"t1\"");
    }

    @Test
    void aTaskThatIsReopenedAfterItsBayWentToAnotherIsCancelled() {
        depot.withPits(1);
        failPumps("t1", "t2");
        String task = depot.taskId(depot.plan("b1", 1, "hours: 1, " + only("t1")), "t1", "pump");
        depot.reportWork(task, "completed", 1);
        assertThat(depot.plan("b2", 1, "hours: 1, crew: ['" + depot.id("vendor") + "'], " + only("t2"))
                        .get("tasks"))
                .hasSize(1);

        depot.reportWork(task, "reopened", 1.1);

        assertThat(depot.taskStatus(task)).isEqualTo("cancelled");
    }

    @Test
    void aBadWindowIsRefusedWithItsPlace() {
        depot.register();

        assertThat(refusal(depot.window("t1", 3, 2)))
                .startsWith("windows[0].leavesAt: ")
                .contains("is before arrivesAt");
        assertThat(refusal(depot.window("t9", 1, 2))).startsWith("windows[0].assetId: there is no asset");
        assertThat(refusal(depot.window("t1", 1, 2) + "," + depot.window("t1", 2, 3)))
                .startsWith("windows[1].assetId: ")
                .endsWith("is listed twice");
    }

    private String refusal(String windows) {
        return Api.send("PUT", "/breaks/" + depot.id("b"), depot.breakAt(1, "windows: [" + windows + "]"))
                .json()
                .get("detail")
                .asText();
    }

    private JsonNode whatIf(String breakName, String change, Object... values) {
        return Api.post("/breaks/" + depot.id(breakName) + "/what-if", json(change, values));
    }

    private Instant startOf(JsonNode plan, String truck) {
        return Instant.parse(depot.task(plan, truck, "pump").get("startsAt").asText());
    }

    private String only(String... trucks) {
        return "assets: " + Json.write(Stream.of(trucks).map(depot::id).toList());
    }

    private void failPumps(String... trucks) {
        depot.register();
        Stream.of(trucks).forEach(truck -> depot.fly(truck, "m1", 0, "pump failed 10"));
    }
}
