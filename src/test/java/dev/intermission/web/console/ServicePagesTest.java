package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ServicePagesTest {
    private final Garage garage = new Garage();

    private static String page(String address) {
        return given().get("/console" + address)
                .then()
                .statusCode(200)
                .extract()
                .asString();
    }

    private static int unserviceable() {
        return Api.get("/fleet").get("unserviceable").asInt();
    }

    @Test
    void anAssetsPageHasItsMetersItsPredictionAndADoubtToSettle() {
        garage.bus(
                "b",
                "name: '<i>101', meter: 9000, statesAt: '%s', components: [{id: 'pump', serial: '%s'}]",
                garage.day(-5),
                garage.id("P1"));
        garage.report(
                "b",
                -3,
                "meter: 9200, otherMeters: {engineHours: 70}, components: [{id: 'pump', remainingLife: {distribution: 'exponential', mean: 2000}}]");
        garage.report("b", -2, "meter: 9400");
        garage.report("b", -1, "meter: 96000");
        String address = "?id=" + garage.id("b");
        assertThat(page("/asset" + address)).contains("far more than is usual", "Strike out");

        given().redirects()
                .follow(false)
                .formParams("missionId", "day -1.0", "meter", "meter", "verdict", "struck")
                .post("/console/asset/rule" + address);

        assertThat(page("/asset" + address))
                .contains(
                        "&lt;i&gt;101",
                        "9,400 <small>km",
                        "engineHours",
                        "estimate from recent use",
                        garage.id("P1"),
                        "Predicted 3 days ago; 200 km since",
                        "<td class=\"n\">90.",
                        "No lifetime",
                        "a person struck it out")
                .doesNotContain("Strike out");
    }

    @Test
    void anOverdueInspectionOrAGroundingDefectIsNeverShownAsFineAndReachesTheJobCard() {
        garage.bus("a-fine", "missionDuration: 200, meter: 0");
        int before = unserviceable();
        garage.bus(
                "late",
                "name: 'Old Blue', missionDuration: 200, meter: 9000, services: [{id: 'inspection', doneAt: '%s'}]",
                garage.day(-200));
        garage.bus("door", "missionDuration: 200, meter: 0");
        Api.post(
                "/events/fleet.defect-reported",
                garage.defect("door", "d1", -1, "description: '=It <sticks>.', grounding: true"));

        assertThat(unserviceable() - before).isEqualTo(2);
        assertThat(page("?depot=" + garage.name()))
                .containsSubsequence(
                        ">Unserviceable</span>",
                        "1 defect",
                        "Old Blue",
                        ">Unserviceable</span>",
                        "Overdue: inspection",
                        garage.id("a-fine"));
        assertThat(page("/due?depot=" + garage.name())).containsSubsequence("Old Blue", "inspection", "Overdue");

        JsonNode plan = garage.plan("night", 1, "");
        String night = "?id=" + garage.id("night");
        String task = plan.get("tasks")
                .valueStream()
                .filter(each -> each.has("note"))
                .findFirst()
                .orElseThrow()
                .get("taskId")
                .asText();
        assertThat(List.of(
                        page("/job-cards" + night), page("/task?id=" + task), page("/asset?id=" + garage.id("door"))))
                .allSatisfy(html -> assertThat(html).contains("It &lt;sticks&gt;."));
        assertThat(List.of(
                        "/exports/plans/" + garage.id("night"), "/exports/work-orders?breakId=" + garage.id("night")))
                .allSatisfy(
                        route -> assertThat(Api.send("GET", route, "").text()).contains("'=It <sticks>."));
        assertThat(page("/break" + night)).contains("Mend defect: d1", "inspection");
        assertThat(given().formParams(
                                "assetId", garage.id("late"), "work", "inspection", "forbid", "true", "preview", "true")
                        .post("/console/break/pins" + night)
                        .then()
                        .statusCode(200)
                        .extract()
                        .asString())
                .contains("leaves 1 asset more unserviceable");
        assertThat(Api.post("/breaks/" + garage.id("night") + "/what-if", "{\"hours\": 2}")
                        .toString())
                .contains("defect-d1");

        given().formParams("assetId", garage.id("late"), "work", "inspection", "forbid", "true")
                .post("/console/break/pins" + night);
        assertThat(page("/break/pins" + night + "&search=INSPECTION")).contains(">Dropped<");
        assertThat(page("/break/pins" + night + "&search=brakes")).contains("No choice matches.");
    }

    @Test
    void aTypeWithOnlyServicesHasEveryPage() {
        Api.put(
                "/asset-types/" + garage.id("trailer"),
                Api.json("{services: [{id: 'test', everyTime: 'P1Y', hours: 1}]}"));
        Api.put(
                "/assets/" + garage.id("t"),
                Api.json("{type: '%s', depot: '%s'}", garage.id("trailer"), garage.name()));

        assertThat(page("/asset?id=" + garage.id("t")))
                .contains("Start assumed", "Not known yet")
                .doesNotContain("Block diagram");
        assertThat(page("/lifetimes?id=" + garage.id("trailer"))).contains("No components here.");
        String forecast = Api.post(
                        "/studies/forecast/fleet?missions=2&replications=2",
                        Api.json("{hours: 8, objective: 'minCost', depot: '%s'}", garage.name()))
                .get("id")
                .asText();
        assertThat(Wait.patiently()
                        .until(() -> Api.get("/studies/" + forecast), study -> study.has("finishedAt"))
                        .get("status")
                        .asText())
                .isEqualTo("done");
        assertThat(page("/study?id=" + forecast)).contains("Export CSV");
    }
}
