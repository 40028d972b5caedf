package dev.intermission.studies;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import org.junit.jupiter.api.Test;

/** The least total cost and the forecast, in the running service. */
@QuarkusTest
class TotalCostTest {
    @Test
    void anEngineIsOverhauledForWhatItSavesLaterUnlessItsTruckIsAboutToRetire() {
        // At age 200 an overhaul, for 60, saves only 41 on the next mission.
        Depot depot = new Depot(2)
                .with("/assetTypes/0", "lostMissionCost: 1500")
                .with("/assets/1", "missionsLeft: 2")
                .register();
        depot.fly("t1", "m1", -1, "engine working 200");
        depot.fly("t2", "m1", -1, "engine working 200");

        JsonNode plan = depot.plan("b", 1, "objective: 'minTotalCost'");

        assertThat(depot.work(plan)).containsExactly("t1 engine overhaul");
        JsonNode savings = depot.task(plan, "t1", "engine").get("savings");
        assertThat(savings.get("now").asDouble()).isCloseTo(1500 * (Math.exp(-0.022) - Math.exp(-0.05)), within(1e-6));
        assertThat(savings.get("later").asDouble())
                .isGreaterThan(60 - savings.get("now").asDouble());
        assertThat(plan.at("/nearlyWorthDoing/0/asset").asText()).isEqualTo(depot.id("t2"));
        assertThat(Api.send("GET", "/exports/plans/" + depot.id("b"), "").text())
                .contains("savesNow,savesLater", "," + savings.get("now").asDouble() + ",");
        assertThat(given().get("/console/break?id=" + depot.id("b")).asString())
                .contains("Expected total", "Saves 40.52 of risk now", "Nearly worth doing");
        assertThat(given().get("/console/breaks/new").asString()).contains("value=\"minTotalCost\" selected");
    }

    @Test
    void eachMissionSinceTheFigureWasRegisteredTakesOneOffThoseLeft() {
        Depot depot = new Depot(1).register();
        depot.fly("t1", "m1", -9, "engine working 100");
        depot.with("/assets/0", "missionsLeft: 3, lostMissionCost: 70").register();
        assertThat(missionsLeft(depot)).isEqualTo(3);

        depot.fly("t1", "m2", -8, "engine working 200");
        depot.fly("t1", "m2", -8, "engine working 200");
        depot.inspect("t1", -7, "engine working 200");
        depot.with("/assets/0", "weight: 2").register();
        assertThat(missionsLeft(depot)).isEqualTo(2);

        depot.fly("t1", "m4", -5, "engine working 400");
        depot.fly("t1", "m3", -6, "engine working 300");
        assertThat(missionsLeft(depot)).isEqualTo(1);

        depot.with("/assets/0", "missionsLeft: 8").register();
        assertThat(missionsLeft(depot)).isEqualTo(8);
        assertThat(depot.asset("t1").get("lostMissionCost").asDouble()).isEqualTo(70);
    }

    @Test
    void aForecastOfTheFleetStartsFromItsReportsItsShelfAndItsOrders() {
        Depot depot = new Depot(1).with("/parts/0", "stock: 1").register();
        depot.fly("t1", "m1", -1, "pump failed 10");
        depot.expectPumps("o", 4, depot.hour(20));

        Api.Reply started = Api.send(
                "POST",
                "/studies/forecast/fleet?missions=3&replications=2",
                Api.json(
                        "{hours: 2, objective: 'minCost', depot: '%s', crew: ['%s']}",
                        depot.name(), depot.id("fitters")));
        String id = started.ok().get("id").asText();
        JsonNode result = awaitResult(id);

        assertThat(result.at("/breaks/0/spend/mean").asDouble()).isEqualTo(25);
        assertThat(result.at("/overall/parts/0/stock").asInt()).isEqualTo(1);
        assertThat(result.at("/breaks/1/parts/0/suppliedSoFar").asDouble()).isEqualTo(5);
        assertThat(Api.send("GET", "/studies/" + id + "/csv", "").text()).contains("1,spend,,25,25,25");
        assertThat(given().get("/console/study?id=" + id).asString())
                .contains("Forecast for " + depot.name(), "Break by break", depot.id("pump"), "<svg");
    }

    @Test
    void theConsoleStartsAForecastOrSaysWhichFieldIsWrong() {
        Depot depot = new Depot(1).register();

        assertThat(startFromConsole(depot, "0").asString()).contains("Must be a whole number from 1 to 10000");
        String page = startFromConsole(depot, "2").header("Location");

        assertThat(awaitResult(page.substring(page.indexOf("id=") + 3)).get("breaks"))
                .hasSize(2);
    }

    private static Response startFromConsole(Depot depot, String missions) {
        return given().redirects()
                .follow(false)
                .formParams("missions", missions, "replications", 2, "hours", 2, "objective", "minTotalCost")
                .formParam("depot", depot.name())
                .post("/console/forecast");
    }

    private static JsonNode awaitResult(String id) {
        return Wait.patiently()
                .until(
                        () -> Api.get("/studies/" + id),
                        study -> !study.get("status").asText().equals("running"))
                .get("result");
    }

    private static int missionsLeft(Depot depot) {
        return depot.asset("t1").get("missionsLeft").asInt();
    }
}
