package dev.intermission.web.api;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ApiTest {
    private final Depot depot = new Depot(3);

    @Test
    void aMisspeltFieldIsAProblemDetailWithItsPathAndTheNearestName() {
        Api.Reply reply = Api.send(
                "PUT", "/fleet", depot.with("/assets/1", "minReliabilty: 0.9").fleet());

        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.contentType()).startsWith("application/problem+json");
        assertThat(reply.json().at("/errors/0/path").asText()).isEqualTo("assets[1].minReliabilty");
        assertThat(reply.json().at("/errors/0/message").asText()).contains("did you mean \"minReliability\"?");
    }

    @Test
    void aRegistrationWithOneFaultRegistersNothing() {
        assertThat(Api.send(
                                "PUT",
                                "/fleet",
                                depot.with("/assets/2", "type: 'none'").fleet())
                        .status())
                .isEqualTo(400);

        assertThat(Api.send("GET", "/assets/" + depot.id("t1"), "").status()).isEqualTo(404);
        assertThat(Api.send("GET", "/parts/" + depot.id("pump"), "").status()).isEqualTo(404);
    }

    @Test
    void postedEventsAreAllOrNothing() {
        depot.register();
        JsonNode events =
                json("[%s, %s]", depot.report("t1", "m1", 0, "engine working 5"), depot.report("t9", "m1", 0));

        JsonNode problem =
                Api.send("POST", "/events/fleet.mission-completed", events).json();

        assertThat(problem.at("/errors/0/path").asText()).isEqualTo("[1].assetId");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 0 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a/b/../c", "it's \"quoted\"", "Ünï-船-🚚", "50%25+1;x=?#&", "{a,b}\\", "NULL"})
    void anyTextServesAsAnId(String odd) {
        depot.register();
        String id = depot.id(odd);
        String asset = "/assets/" + Api.escape(id);
        Api.put(asset, json("{type: '%s', missionDuration: 100, minReliability: 0.5}", depot.id("truck")));
        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t1", "m", 0, "pump failed 5").put("assetId", id).put("missionId", odd));
        ObjectNode definition = depot.breakAt(1, "depot: null");
        definition.putArray("assets").add(id);
        Api.put("/breaks/" + Api.escape(id), definition);

        assertThat(depot.awaitPlan(Api.escape(odd)).at("/tasks/0/asset").asText())
                .isEqualTo(id);
        assertThat(Api.items(asset + "/history").get(0).get("id").asText()).isEqualTo(odd);
        assertThat(Api.items("/work-orders?breakId=" + Api.escape(id))).hasSize(1);
    }

    @Test
    void assetsAreListedWorstFirstInPages() {
        depot.register().fly("t2", "m1", 0, "pump failed 1");
        depot.fly("t3", "m1", 0, "engine working 100");
        String query = "/assets?order=reliability&search=" + depot.name().toUpperCase(Locale.ROOT);

        JsonNode page = Api.get(query + "&offset=1&limit=1");

        assertThat(page.get("total").intValue()).isEqualTo(3);
        assertThat(page.get("items"))
                .extracting(asset -> asset.get("id").asText())
                .containsExactly(depot.id("t3"));
        assertThat(Api.items(query + "&underTarget=true"))
                .extracting(asset -> asset.get("id").asText())
                .containsExactly(depot.id("t2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET    | /assets?limit=lots        |                 | 400 | limit: must be a whole number
            GET    | /assets?limit=5000        |                 | 400 | limit: must be from 1 to 1000
            GET    | /breaks?status=planed     |                 | 400 | did you mean
            GET    | /tasks?status=over        |                 | 400 | status: must be one of
            GET    | /breaks?from=Monday       |                 | 400 | from: must be a time
            GET    | /assets/a%00b             |                 | 400 | U+0000
            GET    | /assets/nobody            |                 | 404 | there is no asset
            GET    | /breaks/none/plan         |                 | 404 | there is no break
            GET    | /nowhere                  |                 | 404 | no such route
            PATCH  | /fleet                    |                 | 405 | Method Not Allowed
            PUT    | /fleet                    |                 | 400 | the input is empty
            PUT    | /fleet                    | {"crew":        | 400 | not valid JSON
            PUT    | /crew/a                   | []              | 400 | must be an object
            PUT    | /crew/a                   | {"id": "b"}     | 400 | must be the id in the path
            PUT    | /breaks/b                 | {"hours": 1e9}  | 400 | a break may last
            POST   | /plans?timeLimitSeconds=0 | {}              | 400 | timeLimitSeconds: must be above 0
            """)
    void aBadRequestSaysWhatIsWrong(String method, String path, String body, int status, String message) {
        Api.Reply reply = Api.send(method, path, body == null ? "" : body);

        assertThat(reply.status()).as(reply.text()).isEqualTo(status);
        assertThat(reply.contentType()).startsWith("application/problem+json");
        assertThat(reply.text()).contains(message);
    }

    @Test
    void aBodyPastTheLimitIsRefused() {
        Api.Reply reply = Api.send("POST", "/plans", " ".repeat(Caller.MOST_BYTES + 1));

        assertThat(reply.status()).isEqualTo(413);
        assertThat(reply.text()).contains("larger than 32 MB");
    }

    @Test
    void aPostedProblemIsPlannedAndNothingIsStored() {
        JsonNode problem = ((ObjectNode) depot.with("/assets/0", "components: [{id: 'pump', status: 'failed'}]")
                        .fleet())
                .set("break", json("{hours: 2, objective: 'minCost'}"));

        assertThat(depot.work(Api.post("/plans", problem))).containsExactly("t1 pump replace");
        assertThat(Api.send("GET", "/assets/" + depot.id("t1"), "").status()).isEqualTo(404);
    }

    @Test
    void aFrontierIsTracedForAPostedProblemOrAStoredBreakAsJsonOrAPicture() {
        depot.with("/assets/0", "components: [{id: 'pump', status: 'failed'}]")
                .register()
                .plan("b", 1, "");
        String path = "/breaks/" + depot.id("b");

        JsonNode stored = Api.get(path + "/frontier?costWeight=0");
        JsonNode posted = Api.post("/frontiers", Api.get(path + "/problem"));
        Api.Reply picture = Api.send("GET", path + "/frontier?format=svg", "");

        assertThat(List.of(stored, posted))
                .allSatisfy(curve -> assertThat(curve.get("points"))
                        .extracting(point -> point.get("cost").intValue())
                        .as("nothing, or a pump at 15 and an hour at 10")
                        .containsExactly(0, 25));
        assertThat(stored.get("compromise").intValue()).isEqualTo(1);
        assertThat(picture.contentType()).startsWith("image/svg+xml");
        assertThat(picture.text()).contains("<svg");
    }

    @Test
    void metricsShowLagDeadLettersTheOutboxSolvesAndTheFleet() {
        depot.register().plan("b", 1, "");

        assertThat(Api.send("GET", "/q/metrics", "").text())
                .contains(
                        "intermission_consumer_lag{topic=\"fleet.mission-completed\"}",
                        "intermission_dead_letters ",
                        "intermission_outbox_age_seconds ",
                        "intermission_solve_seconds_count",
                        "intermission_solve_gap_max",
                        "intermission_solve_crossed_bounds_total",
                        "intermission_assets_under_target ");
    }
}
