package dev.intermission.fleet;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class HistoryTest {
    private static final String MISSIONS = "/events/fleet.mission-completed";
    private static final double YEAR = 24 * 365;

    @Inject
    Retention retention;

    private final Depot depot = new Depot(2);

    @Test
    void anAssetRegisteredWithUsedComponentsStartsFromTheirAges() {
        depot.with("/assets/0", "components: [{id: 'engine', age: 200}, {id: 'pump', status: 'failed', age: 70}]")
                .register();
        assertThat(depot.state("t1", "engine")).isEqualTo("working 200 200");
        assertThat(depot.asset("t1").get("reliability").doubleValue()).isZero();

        depot.fly("t1", "m1", 0, "engine working 300");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 300 300");
        assertThat(depot.state("t1", "pump")).as("left out of the report").isEqualTo("failed 70 70");
        assertThat(flags("engine")).isEmpty();
    }

    @Test
    void anOverhaulAt100AndAReportOf170GiveAnEffectiveAgeOf100() {
        depot.register().fly("t1", "m1", 0, "engine working 100");
        repair("r1", "engine", "overhaul", 1);
        depot.fly("t1", "m2", 2, "engine working 170");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 170 100");
        assertThat(Api.get("/assets/" + depot.id("t1") + "/history?component=engine")
                        .findValuesAsText("explanation"))
                .containsExactly(
                        "Reported at age 170; earlier work takes off 70, which gives 100.",
                        "The work multiplied the effective age of 100 by 0.3, which gives 30.",
                        "Reported at age 100.");
    }

    @Test
    void aMistypedAgeIsFlaggedAndDroppedAndAHigherRevisionTakesItsPlace() {
        depot.with("/assets/0", "components: [{id: 'engine', age: 154654}]").register();
        repair("r1", "engine", "overhaul", 0);
        depot.fly("t1", "m1", 1, "engine working 301464");
        assertThat(flags("engine")).containsExactly("ageJump");
        depot.fly("t1", "m2", 2, "engine working 154854");
        assertThat(depot.state("t1", "engine"))
                .as("the next good reading drops it")
                .isEqualTo("working 154854 46596.2");

        Api.post(MISSIONS, depot.report("t1", "m1", 1, "engine working 154754").put("revision", 2));

        assertThat(depot.state("t1", "engine")).as("0.3 × 154654 + 200").isEqualTo("working 154854 46596.2");
        assertThat(flags("engine")).isEmpty();
        assertThat(Api.items("/assets/" + depot.id("t1") + "/history"))
                .filteredOn(step -> step.get("superseded").booleanValue())
                .singleElement()
                .satisfies(step ->
                        assertThat(step.at("/components/0/age").intValue()).isEqualTo(301464));
    }

    @Test
    void aReportDatedYearsBackJoinsTheHistoryAndChangesNothingPresent() {
        depot.register().fly("t1", "m2", -2, "engine working 100", "pump working 100", "filter working 100");
        repair("r1", "engine", "overhaul", -1);
        depot.fly("t1", "m3", 0, "engine working 200", "pump working 200", "filter working 200");
        JsonNode before = depot.asset("t1");

        depot.fly("t1", "m1", -7 * YEAR, "engine failed 9000", "pump failed 5", "filter working 1");

        assertThat(depot.asset("t1")).isEqualTo(before);
        assertThat(Api.items("/assets/" + depot.id("t1") + "/history"))
                .extracting(step -> step.path("id").asText())
                .containsExactly("m3", "r1", "m2", "m1", "");
    }

    @Test
    void anAgeThatFallsIsAnUnrecordedReplacementThatClearsEarlierWork() {
        depot.register().fly("t1", "m1", 0, "engine working 200");
        repair("r1", "engine", "overhaul", 1);
        depot.fly("t1", "m2", 2, "engine working 80");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 80 80");
        assertThat(flags("engine")).containsExactly("unrecordedReplacement");
    }

    @Test
    void aRepeatChangesNothingAndTheSameRevisionWithOtherContentIsRefused() {
        depot.register().fly("t1", "m1", 0, "engine working 100", "pump failed 5");

        JsonNode repeat = Api.post(MISSIONS, depot.report("t1", "m1", 0, "pump failed 5.0", "engine working 100"));
        Api.Reply other = Api.send("POST", MISSIONS, depot.report("t1", "m1", 0, "engine working 101"));

        assertThat(repeat.get("repeated").intValue()).isEqualTo(1);
        assertThat(other.json().at("/errors/0/path").asText()).isEqualTo("revision");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 100 100");
    }

    @Test
    void theNextMissionComesFromTheLatestReportThatGivesOne() {
        depot.register();
        Api.post(MISSIONS, depot.report("t1", "m2", 2).set("nextMission", json("{duration: 30}")));
        Api.post(MISSIONS, depot.report("t1", "m1", 1).set("nextMission", json("{duration: 60, minReliability: 0.5}")));
        depot.fly("t1", "m3", 3);

        assertThat(depot.asset("t1").get("missionDuration").intValue()).isEqualTo(30);
        assertThat(depot.asset("t1").get("minReliability").doubleValue()).isEqualTo(0.94);
    }

    @Test
    void registeringAgainKeepsWhatEventsHaveDone() {
        depot.register().fly("t1", "m1", 0, "engine working 100");
        repair("r1", "pump", "replace", 1);

        JsonNode again = Api.put("/fleet", depot.fleet());
        depot.with("/assets/0", "components: [{id: 'engine', age: 5}, {id: 'filter', age: 7}]")
                .with("/parts/0", "price: 21")
                .with("/assetTypes/0/components/1/lifetime", "reliability: 0.5")
                .register();

        assertThat(again.findValuesAsText("updated")).containsOnly("0");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 100 100");
        assertThat(depot.state("t1", "filter")).isEqualTo("working 7 7");
        assertThat(depot.pumps()).startsWith("9 on hand");
        assertThat(depot.asset("t2").get("reliability").doubleValue()).isCloseTo(0.5 * Math.exp(-0.01), within(1e-12));
    }

    @Test
    void anUnplannedRepairUsesItsPartOnceAndCanBeTakenBack() {
        depot.register().fly("t1", "m1", 0, "pump failed 90");

        repair("r1", "pump", "replace", 1);
        repair("r1", "pump", "replace", 1);
        assertThat(depot.state("t1", "pump")).isEqualTo("working 0 20");
        assertThat(depot.pumps()).startsWith("9 on hand");

        Api.delete("/assets/" + depot.id("t1") + "/repairs/r1");
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 90 90");
        assertThat(depot.pumps()).startsWith("10 on hand");
    }

    @Test
    void pruningOldHistoryKeepsTheStateRightThroughLaterCorrectionsAndRepeats() {
        double old = -30 * YEAR;
        depot.register().fly("t1", "m1", old, "engine working 100", "pump failed 3");
        repair("r1", "engine", "overhaul", old + 1);
        depot.fly("t1", "m2", 0, "engine working 170");
        JsonNode before = depot.asset("t1");

        retention.pruneBefore(depot.hour(old + 2));
        JsonNode repeat = Api.post(MISSIONS, depot.report("t1", "m1", old, "engine working 100", "pump failed 3"));

        assertThat(repeat.get("expired").intValue()).isEqualTo(1);
        assertThat(depot.asset("t1")).isEqualTo(before);
        assertThat(Api.get("/assets/" + depot.id("t1") + "/history").findValuesAsText("kind"))
                .containsExactly("mission", "checkpoint");

        Api.post(MISSIONS, depot.report("t1", "m2", 0, "engine working 180").put("revision", 2));
        assertThat(depot.state("t1", "engine")).isEqualTo("working 180 110");
        assertThat(depot.state("t1", "pump")).isEqualTo("failed 3 3");
    }

    private void repair(String id, String component, String action, double hour) {
        Api.post(
                "/assets/" + depot.id("t1") + "/repairs",
                json(
                        "{repairId: '%s', component: '%s', action: '%s', occurredAt: '%s'}",
                        id, component, action, depot.hour(hour)));
    }

    private List<String> flags(String component) {
        return depot.component("t1", component)
                .get("flags")
                .valueStream()
                .map(JsonNode::asText)
                .toList();
    }
}
