package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ServicesTest {
    @Inject
    KafkaClient kafka;

    private final Garage garage = new Garage();

    private void drive(String bus, double firstReading) {
        for (int day = -3; day <= 0; day++) {
            garage.report(bus, day - 0.1, "meter: " + (firstReading + 200 * (day + 3)));
        }
    }

    @Test
    void anOdometerAndAServiceBookAreEnoughForAPlan() {
        garage.bus("near", "name: 'Bus 7', services: [{id: 'oil', doneAtMeter: 50000}]");
        garage.bus("far", "services: [{id: 'oil', doneAtMeter: 55000}]");
        drive("near", 59_250);
        drive("far", 59_250);

        assertThat(garage.due(28)).containsExactly("near oil", "far oil");
        assertThat(Api.items("/due?withinDays=3&depot=" + garage.name()))
                .singleElement()
                .satisfies(due -> {
                    assertThat(due.get("useLeft").asDouble()).isEqualTo(150);
                    assertThat(due.get("estimated").asBoolean()).isTrue();
                    assertThat(due.get("dueAt").asText())
                            .isEqualTo(garage.day(0.65).toString());
                });
        JsonNode plan = garage.plan("night", 0.01, "");
        assertThat(garage.work(plan)).containsExactly("near oil service");
        assertThat(plan.get("warnings").toString()).contains("is an estimate from recent use");

        garage.complete(plan, 0.05);
        garage.report("near", 0.9, "meter: 60050");

        JsonNode near = garage.asset("near");
        assertThat(near.get("name").asText()
                        + near.get("missionEstimated")
                        + near.get("serviceable")
                        + near.at("/components/0/age"))
                .isEqualTo("Bus 7truetrue800.0");
        assertThat(near.get("due")
                        .valueStream()
                        .filter(due -> due.get("component").asText().equals("oil"))
                        .map(due -> due.get("useLeft").asDouble()))
                .containsExactly(9_800.0);
    }

    @Test
    void aParkedBusFallsDueByDateAndIsThenUnserviceable() {
        JsonNode bus = garage.bus(
                "parked",
                "components: [{id: 'hose', fittedAt: '%s'}], services: [{id: 'inspection', doneAt: '%s'}, {id: 'oil', doneAt: '%s'}]",
                garage.day(-7 * 365),
                garage.day(-200),
                garage.day(-361));

        assertThat(bus.get("serviceable").asBoolean()).isFalse();
        assertThat(garage.due(28)).containsExactly("parked hose", "parked inspection", "parked oil");
        assertThat(garage.work(garage.plan("strict", 0.01, "dueWithinDays: 1, hours: 3")))
                .isEmpty();
        assertThat(garage.awaitPlan("strict")
                        .at("/assets/0/shortfall/obstacles")
                        .toString())
                .contains("service on inspection");
        assertThat(garage.work(garage.plan("night", 1, "")))
                .containsExactly("parked hose replace", "parked inspection service", "parked oil service");
    }

    @Test
    void monthsFollowTheCalendarOfTheDepot() {
        garage.bus(
                "b",
                "usualStay: {timeZone: 'Pacific/Auckland', arrives: '20:00', leaves: '05:00'}, services: [{id: 'inspection', doneAt: '2025-08-30T13:00:00Z'}]");

        // Done at 01:00 on 31 August there, so due at 01:00 on 28 February, in summer time.
        assertThat(garage.asset("b").at("/due/0/dueAt").asText()).isEqualTo("2026-02-27T12:00:00Z");
    }

    @Test
    void aServiceWaitsForAKnownLaterBreakAndIsNotPlannedTwice() {
        garage.bus(
                "b",
                "missionDuration: 0, services: [{id: 'oil', doneAt: '%s'}]",
                garage.day(4).atZone(ZoneOffset.UTC).minusYears(1).toInstant());
        for (int day : List.of(2, 5)) {
            Api.put(
                    "/breaks/" + garage.id("day" + day),
                    Api.json("{startsAt: '%s', %s}", garage.day(day), garage.night()));
        }

        assertThat(garage.work(garage.plan("tonight", 0.01, ""))).isEmpty();
        assertThat(garage.work(garage.plan("day2", 2, ""))).containsExactly("b oil service");
        assertThat(garage.work(garage.plan("day5", 5, ""))).isEmpty();
    }

    @Test
    void aMajorServiceThatIsNearTakesThePlaceOfTheOilChangeAndRestartsIt() {
        garage.bus(
                "b",
                "missionDuration: 200, meter: 59900, otherMeters: {engineHours: 2100}, services: [{id: 'oil', doneAtMeter: 50000}, {id: 'major', doneAtMeter: 31000}, {id: 'coolant', doneAtMeters: {engineHours: 0}}]");

        JsonNode plan = garage.plan("night", 0.01, "");
        assertThat(garage.work(plan)).containsExactly("b coolant service", "b major service");
        garage.complete(plan, 0.2);

        assertThat(garage.due(28)).isEmpty();
    }

    @Test
    void inspectionsThatWouldFallOnOneNightAreBroughtForward() {
        Instant done = garage.day(3.5).atZone(ZoneOffset.UTC).minusMonths(6).toInstant();
        IntStream.range(0, 11)
                .forEach(bus -> garage.bus(
                        "b" + bus, "missionDuration: 0, services: [{id: 'inspection', doneAt: '%s'}]", done));
        Instant due = Instant.parse(garage.asset("b0").at("/due/0/dueAt").asText());
        for (int day = 1; day <= 3; day++) {
            Api.put(
                    "/breaks/" + garage.id("day" + day),
                    Api.json("{startsAt: '%s', %s}", due.minus(Duration.ofHours(9L * day)), garage.night()));
        }

        JsonNode plan = garage.plan("tonight", 0.01, "");

        // Each of the three later breaks is counted on for three.
        assertThat(garage.work(plan)).hasSize(2);
        assertThat(plan.at("/tasks/0/note").asText()).startsWith("Done early");
        assertThat(plan.get("serviceableWeight").asInt()).isEqualTo(11);
    }

    @Test
    void defectsBecomeWorkAtTheFirstBreakThatCanTakeThem() {
        garage.bus("b", "missionDuration: 200");
        String defect = "{assetId: '" + garage.id("b") + "', reportedAt: '" + garage.day(-0.1) + "', %s}";
        kafka.send(
                "fleet.defect-reported",
                garage.id("b"),
                Api.json(defect, "defectId: 'd1', description: 'Door sticks <b>open</b>', grounding: true, hours: 2"));
        Api.post(
                "/events/fleet.defect-reported",
                Api.json(defect, "defectId: 'd2', description: 'Pump screams', component: 'pump', grounding: true"));
        Api.post(
                "/events/fleet.defect-reported",
                Api.json(defect, "defectId: 'd3', description: 'Seat torn', hours: 1.5"));

        JsonNode first = garage.plan("short", 0.01, "hours: 2");
        assertThat(garage.asset("b").at("/components/0/status").asText()).isEqualTo("failed");
        assertThat(garage.work(first)).containsExactly("b defect-d1 mend-defect", "b pump overhaul");
        assertThat(first.get("warnings").toString()).contains("defect-d3", "this break has no room");
        assertThat(Api.items("/work-orders?assetId=" + garage.id("b")).toString())
                .contains("Door sticks <b>open</b>");
        garage.complete(first, 0.05);
        assertThat(garage.asset("b").get("serviceable").asBoolean()).isTrue();

        assertThat(garage.work(garage.plan("long", 0.5, ""))).containsExactly("b defect-d3 mend-defect");
        Api.post(
                "/events/fleet.defect-reported",
                Api.json(defect, "defectId: 'd3', revision: 2, description: 'Seat torn', withdrawn: true"));
        assertThat(garage.asset("b").has("defects")).isFalse();
        assertThat(Api.get("/breaks/" + garage.id("long")).has("outdated")).isTrue();
        Api.post("/breaks/" + garage.id("long") + "/replan", Api.json("{}"));
        assertThat(garage.work(garage.awaitPlan("long"))).isEmpty();
    }

    @Test
    void aReplanKeepsAServiceThatIsDoneAndADefectThatIsInHand() {
        garage.bus("b", "missionDuration: 200, meter: 59900, services: [{id: 'oil', doneAtMeter: 50000}]");
        Api.post(
                "/events/fleet.defect-reported",
                Api.json(
                        "{assetId: '%s', defectId: 'd', reportedAt: '%s', description: 'Horn'}",
                        garage.id("b"), garage.day(-1)));
        JsonNode plan = garage.plan("night", 0, "");
        plan.get("tasks")
                .forEach(task -> Api.post(
                        "/events/fleet.work-reported",
                        Api.json(
                                "{taskId: '%s', status: '%s', occurredAt: '%s'}",
                                task.get("taskId").asText(),
                                task.get("component").asText().equals("oil") ? "completed" : "started",
                                garage.day(0.01))));

        assertThat(Api.get("/breaks/" + garage.id("night")).has("outdated")).isFalse();
        Api.post("/breaks/" + garage.id("night") + "/replan", Api.json("{}"));

        assertThat(garage.awaitPlan("night").get("tasks").findValuesAsText("taskId"))
                .containsExactlyInAnyOrderElementsOf(plan.get("tasks").findValuesAsText("taskId"));
    }

    @Test
    void aTaskCarriesTheDoubtThatItRestsOnUntilAReadingOrAPersonSettlesIt() {
        garage.bus("b", "services: [{id: 'oil', doneAtMeter: 55000}, {id: 'major', doneAtMeter: 55000}]");
        drive("b", 59_000);
        garage.report("b", -0.05, "meter: 59700000");

        JsonNode plan = garage.plan("night", 0.01, "");
        assertThat(plan.at("/tasks/0/doubt").asText())
                .isEqualTo(
                        "The meter rose from 59600 to 59700000 in the report \"day -0.05\", far more than is usual.");
        assertThat(plan.get("warnings").toString()).contains("has a reading in doubt");
        assertThat(Api.items("/work-orders?assetId=" + garage.id("b")).toString())
                .contains("The meter rose");

        JsonNode ruled = Api.post(
                "/assets/" + garage.id("b") + "/rulings", Api.json("{missionId: 'day -0.05', verdict: 'struck'}"));
        assertThat(ruled.get("meter").asDouble()).isEqualTo(59_600);
        assertThat(Api.get("/breaks/" + garage.id("night")).has("outdated")).isTrue();
        assertThat(Api.items("/assets/" + garage.id("b") + "/history")
                        .get(0)
                        .at("/meters/0/flags/0")
                        .asText())
                .isEqualTo("dropped");
    }

    @Test
    void aPredictionAgesWithTheMeterAndEndsWithAReplacement() {
        garage.bus("b", "missionDuration: 200, minReliability: 0.9, meter: 1000");
        garage.report(
                "b",
                -2,
                "inspection: true, components: [{id: 'pump', remainingLife: {distribution: 'weibull', shape: 2, scale: 1000}}]");
        assertThat(garage.asset("b").get("reliability").asDouble()).isCloseTo(Math.exp(-0.04), within(1e-12));

        garage.report("b", -1, "meter: 1400");

        assertThat(garage.asset("b").get("reliability").asDouble()).isCloseTo(Math.exp(0.16 - 0.36), within(1e-12));
        assertThat(garage.asset("b").at("/components/0/prediction/useSince").asDouble())
                .isEqualTo(400);
        JsonNode plan = garage.plan("night", 0.01, "");
        assertThat(garage.work(plan)).containsExactly("b pump replace");
        garage.complete(plan, 0.1);
        assertThat(garage.asset("b").at("/components/0").has("prediction")).isFalse();
    }

    @Test
    void aDefectThatSaysWhatItTakesIsNotMendedByLessAndOneDatedAheadIsStillMended() {
        garage.bus("b", "missionDuration: 200");
        String defect =
                "{assetId: '" + garage.id("b") + "', grounding: true, description: 'Leak', reportedAt: '%s', %s}";
        Api.post(
                "/events/fleet.defect-reported",
                Api.json(defect, garage.day(-1), "defectId: 'd1', component: 'pump', hours: 1.5"));
        Api.post("/events/fleet.defect-reported", Api.json(defect, garage.day(0.5), "defectId: 'd2'"));

        JsonNode plan = garage.plan("night", 0.01, "");
        assertThat(garage.work(plan)).containsExactly("b defect-d2 mend-defect", "b pump mend-defect");
        garage.complete(plan, 0.1);

        assertThat(garage.asset("b").get("serviceable").asBoolean()).isTrue();
    }

    @Test
    void withNoPaceYetABusIsTakenToFlyOneMissionADayAndADoubtIsListed() {
        garage.bus(
                "b",
                "missionDuration: 250, meter: 59400, statesAt: '%s', services: [{id: 'oil', doneAtMeter: 50000}]",
                garage.day(-0.01));
        garage.report("b", 0, "meter: 59500");
        assertThat(garage.asset("b").at("/due/0/dueAt").asText())
                .isEqualTo(garage.day(2).toString());

        garage.report("b", 0.5, "meter: 59600000");

        assertThat(Api.items("/due?depot=" + garage.name()).get(0).get("doubt").asText())
                .startsWith("The meter rose");
    }
}
