package dev.intermission.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every expected figure is worked out by hand from the story in its test. */
@QuarkusTest
class ReportsTest {
    private final Depot depot = new Depot(2);
    private final Garage garage = new Garage();

    @Test
    void spendSetsWhatWasDoneBesideItsPlanAndCountsOverheadsOnce() {
        depot.with("/assetTypes/0", "setupCost: 7")
                .with("/crew/0", "count: 1, fixedCost: 3")
                .register();
        depot.fly("t1", "m", -5, "pump failed 10", "filter failed 10");
        depot.fly("t2", "m", -5, "filter failed 10");
        JsonNode plan = depot.plan("b", 0, "hours: 4");
        // A pump is 15 from its pool, a filter 5, and each takes an hour at 10.
        assertThat(figures(spend("").get("overall"), "total", "toDo")).containsExactly(0.0, 55.0);

        Api.post(
                "/events/fleet.work-reported",
                depot.workReport(depot.taskId(plan, "t1", "pump"), "completed", 1)
                        .put("actualCost", 31.5));
        depot.reportWork(depot.taskId(plan, "t1", "filter"), "completed", 2);
        repair("t2", "roadside", -2, "pump", "partCondition: 'new'");
        repair("t2", "towed", -1, "pump", "actualCost: 200");
        Api.put("/parts/" + depot.id("pump"), Api.json("{price: 999}"));

        assertThat(figures(spend("").get("overall"), "tasks", "planned", "actual", "unplanned", "total", "toDo"))
                .containsExactly(2.0, 50.0, 56.5, 220.0, 276.5, 15.0);
        assertThat(lines(spend("&by=asset"), "assetId", "total")).containsExactly("t2 220.0", "t1 56.5");
        assertThat(lines(spend("&by=component"), "component", "total"))
                .containsExactly("pump 251.5", "filter 15.0", " 10.0");

        depot.reportWork(depot.taskId(plan, "t1", "pump"), "reopened", 3);
        Api.delete("/assets/" + depot.id("t2") + "/repairs/towed");
        assertThat(figures(spend("").get("overall"), "total", "toDo")).containsExactly(45.0, 40.0);
    }

    @Test
    void aComponentWhoseNameLooksLikeADefectsIsStillAComponent() {
        Api.put("/fleet", Api.json("""
                {assetTypes: [{id: '%1$s-rig', components: [
                   {id: 'defect-sensor', actions: [{id: 'replace', ageFactor: 0, hours: 1, cost: 30}]},
                   {id: 'defects', actions: [{id: 'replace', ageFactor: 0, hours: 1, cost: 20}]}]}],
                 assets: [{id: '%1$s-t1', type: '%1$s-rig', depot: '%1$s', statesAt: '%2$s'}]}""", depot.name(), depot.hour(-100)));
        Function<String, Api.Reply> report = id -> Api.send(
                "POST",
                "/events/fleet.defect-reported",
                Api.json(
                        "{assetId: '%s', defectId: '%s', reportedAt: '%s', description: 'It sticks.'}",
                        depot.id("t1"), id, depot.hour(-9)));
        report.apply("door").ok();
        Api.post(
                "/assets/" + depot.id("t1") + "/repairs",
                Api.json(
                        "{repairId: 'a', component: 'defect-door', action: 'mend-defect', occurredAt: '%s', actualCost: 5}",
                        depot.hour(-3)));
        repair("t1", "b", -2, "defect-sensor", "");
        repair("t1", "c", -1, "defects", "");

        assertThat(lines(spend("&by=component"), "component", "total"))
                .containsExactly("defect-sensor 30.0", "defects 20.0", "defects on no component 5.0");
        assertThat(lines(
                        Api.get("/reports/worst?by=component&depot=" + depot.name() + days()),
                        "component",
                        "breakdowns"))
                .containsExactly("defect-sensor 1", "defects 1", "defects on no component 0");
        assertThat(report.apply("sensor").text()).contains("defectId", "the asset has a component");
    }

    @Test
    void aMonthIsThatOfTheDepotsClockAndCsvKeepsTextAsText() {
        depot.with(
                        "/crew/0",
                        "shiftPattern: {timeZone: 'Asia/Tokyo', shifts: [{days: ['monday'], from: '08:00', until: '16:00'}]}")
                .with("/assets/0", "name: '=1+1'")
                .register();
        for (String at : List.of("2024-01-31T14:59:00Z", "2024-01-31T15:00:00Z", "2024-03-31T15:00:00Z")) {
            Api.post(
                    "/assets/" + depot.id("t1") + "/repairs",
                    Api.json("{repairId: '%s', component: 'filter', action: 'replace', occurredAt: '%1$s'}", at));
        }
        String query = "?from=2024-01-01&to=2024-03-31&depot=" + depot.name();

        assertThat(lines(Api.get("/reports/spend" + query), "month", "total"))
                .containsExactly("2024-01 5.0", "2024-02 5.0", "2024-03 0.0");
        assertThat(Api.send("GET", "/exports/reports/spend" + query + "&by=asset", "")
                        .text()
                        .replace(depot.name() + "-", "")
                        .lines()
                        .skip(1))
                .containsExactly("t1,'=1+1,truck,0,0,0,0,10,10,0");
        assertThat(Api.send("GET", "/reports/spend?from=31.1.2024", "")
                        .json()
                        .at("/errors/0/path")
                        .asText())
                .isEqualTo("from");
    }

    @Test
    void anAssetIsDownFromItsFailureToItsRepairInWhateverOrderTheyAreTold() {
        depot.with("/assets/0", "statesAt: '" + depot.hour(-100) + "'")
                .with("/assets/1", "statesAt: '" + depot.hour(-100) + "'")
                .register();
        depot.fly("t2", "m", -30, "filter failed 10");
        repair("t1", "mended", -40, "pump", "");
        depot.fly("t1", "m2", -20, "pump working 5");
        depot.fly("t1", "m1", -50, "pump failed 10");
        repair("t1", "roadside", -10, "filter", "");

        JsonNode report = Api.get("/reports/availability?by=asset&depot=" + depot.name() + days());

        assertThat(lines(report, "assetId", "aborted")).containsExactly("t2 1", "t1 1");
        assertThat(report.at("/rows/items/1/hoursDown").asDouble()).isEqualTo(10);
        assertThat(report.at("/overall/availability").asDouble()).isCloseTo(1 - 40 / 200.0, within(0.001));
        assertThat(lines(Api.get("/reports/worst?depot=" + depot.name() + days()), "assetId", "breakdowns"))
                .containsExactly("t1 2", "t2 1");
        assertThat(lines(
                        Api.get("/reports/worst?by=component&depot=" + depot.name() + days()),
                        "component",
                        "breakdowns"))
                .containsExactly("filter 2", "pump 1");

        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t1", "m1", -50, "pump working 10").put("revision", 2));
        assertThat(Api.get("/reports/availability?assetId=" + depot.id("t1") + days())
                        .at("/overall/hoursDown")
                        .asDouble())
                .isZero();
    }

    @Test
    void aPeriodTakesItsOwnShareOfWhatBeganBeforeItOrEndedAfter() {
        depot.with("/assets/0", "statesAt: '2024-01-01T00:00:00Z'").register();
        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t1", "m", 0, "pump failed 10").put("completedAt", "2024-01-31T12:00:00Z"));
        Api.post(
                "/assets/" + depot.id("t1") + "/repairs",
                Api.json("{repairId: 'r', component: 'pump', action: 'replace', occurredAt: '2024-03-01T06:00:00Z'}"));
        String asset = "?assetId=" + depot.id("t1");

        assertThat(lines(
                        Api.get("/reports/availability" + asset + "&from=2024-01-01&to=2024-04-30"),
                        "month",
                        "hoursDown"))
                .containsExactly("2024-01 12.0", "2024-02 696.0", "2024-03 6.0", "2024-04 0.0");
        assertThat(figures(
                        Api.get("/reports/availability" + asset + "&from=2024-02-10&to=2024-02-11")
                                .get("overall"),
                        "hours",
                        "hoursDown",
                        "aborted"))
                .containsExactly(48.0, 48.0, 0.0);
        // The repair is of a failure that January has counted.
        assertThat(figures(
                        Api.get("/reports/worst" + asset + "&from=2024-03-01&to=2024-03-31")
                                .get("overall"),
                        "breakdowns",
                        "hoursDown"))
                .containsExactly(0.0, 6.0);
    }

    @Test
    void partsToBuyCoverWhatIsPlannedAndWhatIsComingLessWhatIsOnOrder() {
        Depot six = new Depot(6)
                .with("/parts/0", "stock: 1")
                .with("/assetTypes/0/components/1", "ageLimit: 1000")
                .register();
        six.fly("t1", "m", -5, "pump failed 10");
        six.plan("b", 0, "");
        six.fly("t2", "m", -4, "pump failed 10");
        six.fly("t3", "m", -4, "pump failed 10");
        six.inspect("t4", -4, "pump working 700");
        six.expectPumps("o", 1, six.hour(9));

        // One is reserved, two have failed since, and one has three daily missions of 100 left.
        assertThat(figures(
                        Api.get("/reports/parts-to-buy?withinDays=7&search=" + six.name())
                                .get("overall"),
                        "stock",
                        "coming",
                        "reserved",
                        "needed",
                        "toBuy",
                        "cost"))
                .containsExactly(1.0, 1.0, 1.0, 3.0, 2.0, 40.0);
    }

    @Test
    void aServiceIsLateOnlyPastALimitAndTheRecordShowsEachWithItsMeter() {
        garage.bus(
                "b",
                "meter: 59000, missionDuration: 300, statesAt: '%s', services: [{id: 'oil', doneAtMeter: 50000, doneAt: '%s'}, {id: 'inspection', doneAt: '%s'}]",
                garage.day(-60),
                garage.day(-90),
                garage.day(-300));
        garage.report("b", -55, "meter: 60200");
        service("oil", -54);
        service("inspection", -53);
        garage.report("b", -30, "meter: 66000");
        service("oil", -29);
        service("coolant", -28);
        Api.post("/events/fleet.defect-reported", garage.defect("b", "d", -3, "description: 'A <b>door</b> sticks.'"));

        JsonNode report = Api.get("/reports/services-on-time?by=component&depot=" + garage.name());
        assertThat(figures(report.get("overall"), "done", "onTime", "late")).containsExactly(4.0, 1.0, 2.0);
        assertThat(Api.get("/reports/service-record/" + garage.id("b"))
                        .at("/entries/items")
                        .valueStream()
                        .map(entry -> Stream.of("kind", "component", "meter", "late")
                                .map(field -> entry.path(field).asText("-"))
                                .collect(Collectors.joining(" "))))
                .containsExactly(
                        "defect - 66000.0 -",
                        "service coolant 66000.0 -",
                        "service oil 66000.0 false",
                        "service inspection 60200.0 true",
                        "service oil 60200.0 true",
                        "service oil 50000.0 -",
                        "service inspection - -");
    }

    @Test
    void workThatAnotherServiceIncludesIsNotCountedTwice() {
        garage.bus(
                "b",
                "meter: 60000, missionDuration: 300, services: [{id: 'oil', doneAtMeter: 51000}, {id: 'major', doneAtMeter: 30500}]");

        assertThat(figures(Api.get("/reports/due?depot=" + garage.name()).get("overall"), "hours", "cost"))
                .containsExactly(3.0, 300.0);
    }

    private JsonNode spend(String more) {
        return Api.get("/reports/spend?depot=" + depot.name() + days() + more);
    }

    /** Around today, so that no story crosses the report's end. */
    private static String days() {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        return "&from=" + today.minusDays(40) + "&to=" + today.plusDays(2);
    }

    private void repair(String truck, String id, double hour, String component, String more) {
        Api.post(
                "/assets/" + depot.id(truck) + "/repairs",
                Api.json(
                        "{repairId: '%s', component: '%s', action: 'replace', occurredAt: '%s'%s}",
                        id, component, depot.hour(hour), more.isEmpty() ? "" : ", " + more));
    }

    private void service(String service, double day) {
        Api.post(
                "/assets/" + garage.id("b") + "/repairs",
                Api.json(
                        "{repairId: 'r%s', component: '%s', action: 'service', occurredAt: '%s'}",
                        day, service, garage.day(day)));
    }

    private static List<Double> figures(JsonNode row, String... fields) {
        return Stream.of(fields).map(field -> row.get(field).asDouble()).toList();
    }

    private List<String> lines(JsonNode report, String subject, String figure) {
        return report.at("/rows/items")
                .valueStream()
                .map(row ->
                        row.get("of").path(subject).asText().replace(depot.name() + "-", "") + " " + row.get(figure))
                .toList();
    }
}
