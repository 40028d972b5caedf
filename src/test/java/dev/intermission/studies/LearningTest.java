package dev.intermission.studies;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A synthetic fleet that is known by its odometers, its drivers' reports and its repairs. Its pumps follow a known law. */
@QuarkusTest
class LearningTest {
    private static final double SHAPE = 3;
    private static final double SCALE = 4000;
    private static final int DAYS = 200;
    private static final int KM_A_DAY = 200;

    @Inject
    Learning learning;

    private final Garage garage = new Garage();
    private final String type = garage.id("van");
    private final SplittableRandom random = new SplittableRandom(17);

    private void registerType(String lifetime) {
        Api.put(
                "/asset-types/" + type,
                Api.json(
                        "{lostMissionCost: 900, components: [{id: 'pump', %s actions: [{id: 'replace', ageFactor: 0, hours: 0, cost: 100}]}]}",
                        lifetime));
    }

    private void register(String van, String more) {
        Api.put(
                "/assets/" + garage.id(van),
                Api.json(
                        "{type: '%s', depot: '%s', meter: 100000, statesAt: '%s'%s}",
                        type, garage.name(), garage.day(-DAYS - 1), more));
    }

    private double life() {
        return SCALE * Math.pow(-Math.log(random.nextDouble()), 1 / SHAPE);
    }

    /** A pump that fails during a day is reported then, and replaced that night. */
    private void drive(String van) {
        register(van, "");
        List<JsonNode> readings = new ArrayList<>();
        List<JsonNode> defects = new ArrayList<>();
        double left = life();
        for (int day = 1; day <= DAYS; day++) {
            double evening = day - DAYS - 1;
            readings.add(garage.reading(van, evening, "meter: " + (100_000 + day * KM_A_DAY)));
            left -= KM_A_DAY;
            if (left <= 0) {
                defects.add(garage.defect(
                        van,
                        "d" + day,
                        evening - 0.2,
                        "description: 'No pressure.', component: 'pump', grounding: true"));
                Api.post(
                        "/assets/" + garage.id(van) + "/repairs",
                        Api.json(
                                "{repairId: 'r%d', component: 'pump', action: 'replace', occurredAt: '%s'}",
                                day, garage.day(evening + 0.1)));
                left = life();
            }
        }
        Api.post("/events/fleet.mission-completed", readings);
        Api.post("/events/fleet.defect-reported", defects);
    }

    private JsonNode refit() {
        String id = learning.refit(type).id();
        return Wait.patiently()
                .until(() -> Api.get("/studies/" + id), study -> study.has("result"))
                .at("/result/components/0");
    }

    private List<JsonNode> suggestions() {
        return Api.items("/studies/lifetimes/suggestions").stream()
                .filter(each -> each.get("assetType").asText().equals(type))
                .toList();
    }

    @Test
    void theLawIsRecoveredSuggestedWithItsSavingAndAdoptedInOneStep() {
        registerType("");
        IntStream.range(0, 10).forEach(van -> drive("v" + van));
        assertThat(learning.withNews(Duration.ZERO)).contains(type);

        JsonNode fit = refit().get("fit");

        assertThat(learning.withNews(Duration.ZERO)).doesNotContain(type);
        assertThat(fit.at("/lifetime/shape").asDouble()).isCloseTo(SHAPE, within(0.5));
        assertThat(fit.at("/lifetime/scale").asDouble()).isCloseTo(SCALE, within(250.0));
        JsonNode suggestion = suggestions().get(0);
        assertThat(suggestion.at("/saving/costNow").asDouble())
                .as("1,000 a failure, over a mean life of 3,572")
                .isCloseTo(0.28, within(0.02));
        assertThat(suggestion.at("/saving/share").asDouble()).isBetween(0.55, 0.72);
        assertThat(given().get("/console/lifetimes?id=" + type).asString())
                .contains(
                        "Worth adopting",
                        "<td>None</td>",
                        suggestion.get("studyId").asText());

        Api.post("/studies/" + suggestion.get("studyId").asText() + "/adopt", "{\"components\": [\"pump\"]}");
        assertThat(Api.get("/asset-types/" + type).at("/components/0/lifetime")).isEqualTo(fit.get("lifetime"));
        assertThat(suggestions()).isEmpty();

        registerType("lifetime: {distribution: 'weibull', shape: 3, scale: 4000},");
        assertThat(refit().has("advice")).as("the true law").isFalse();
        registerType("lifetime: {distribution: 'weibull', shape: 3, scale: 9000},");
        assertThat(refit().at("/advice/saving/share").asDouble()).isPositive();
    }

    /** An exponential's estimate is all the use that was watched, over the failures. */
    @Test
    void aUnitThatMovesCountsAsOneLife() {
        registerType("");
        register("one", ", components: [{id: 'pump', age: 3000}]");
        register("two", "");
        garage.report("one", -9, "meter: 101000");
        Api.post(
                "/units/" + garage.id("P") + "/moves",
                Api.json(
                        "{moveId: '%s', occurredAt: '%s', from: {assetId: '%s', component: 'pump'}, to: {assetId: '%s', component: 'pump'}}",
                        garage.id("m"), garage.day(-8), garage.id("one"), garage.id("two")));
        garage.report("one", -7, "meter: 101500");
        for (int day = 1; day <= 5; day++) {
            garage.report("two", day - 8, "meter: " + (100_000 + 100 * day));
        }
        Api.post(
                "/events/fleet.defect-reported",
                garage.defect("two", "d", -2, "description: 'Seized.', component: 'pump', grounding: true"));

        String id = Api.post("/studies/lifetimes", Api.json("{assetType: '%s', distribution: 'exponential'}", type))
                .get("id")
                .asText();
        JsonNode fit = Wait.patiently()
                .until(() -> Api.get("/studies/" + id), study -> study.has("result"))
                .at("/result/components/0/fit");

        assertThat(fit.get("failures").asInt()).isEqualTo(1);
        assertThat(fit.at("/lifetime/mean").asDouble()).isCloseTo(1000 + 500 + 100 / 2.0, within(2.0));
    }
}
