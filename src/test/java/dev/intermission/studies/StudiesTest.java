package dev.intermission.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.reliability.statistics.Interruption;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StudiesTest {
    private static final String LIVES = "age,failed,seenFrom\n10,1\n20,1\n30,0";

    @Inject
    StudyRunner runner;

    @Inject
    StudyLog log;

    @Inject
    Database database;

    @Test
    void anAdoptedSparePolicySetsTheReorderRuleAndTheBlockInterval() {
        Depot depot = new Depot(2)
                .with("/assetTypes/0/components/1", "lifetime: {distribution: 'weibull', shape: 3, scale: 900}")
                .with("/parts/0", "stock: 0")
                .register();
        JsonNode draft = Api.get("/studies/spares/drafts/" + depot.id("pump"));
        assertThat(draft.get("machines").asInt()).isEqualTo(2);

        JsonNode study = finish("/studies/spares?partId=" + depot.id("pump"), draft);
        JsonNode policy = study.at("/result/mostAvailable");
        assertThat(Api.get("/parts/" + depot.id("pump")).has("reorderPoint")).isFalse();
        Api.post(route(study, "/adopt"), Api.json("{policy: 'mostAvailable'}"));

        JsonNode part = Api.get("/parts/" + depot.id("pump"));
        assertThat(part.get("reorderPoint")).isEqualTo(policy.get("reorderPoint"));
        assertThat(part.get("orderQuantity")).isEqualTo(policy.get("orderQuantity"));
        assertThat(part.get("onOrder").asInt())
                .isGreaterThan(policy.get("reorderPoint").asInt());
        assertThat(Api.get("/asset-types/" + depot.id("truck")).findValues("blockInterval"))
                .containsExactly(policy.get("interval"));
        assertThat(Api.send("GET", route(study, "/picture"), "").text()).startsWith("<svg");
    }

    @Test
    void theHistoryGivesBackTheLifetimeThatMadeItAndIsAdoptedOnlyWhenTold() {
        Depot depot = new Depot(10).register();
        flyEngines(depot, 10, 2.5, 400);

        JsonNode study =
                finish("/studies/lifetimes", Api.json("{assetType: '%s', distribution: 'weibull'}", depot.id("truck")));

        JsonNode engine = study.at("/result/components/0");
        assertThat(engine.at("/configured/scale").asDouble()).isEqualTo(1000);
        assertThat(engine.at("/fit/lifetime/shape").asDouble()).isCloseTo(2.5, withinPercentage(15));
        assertThat(engine.at("/fit/lifetime/scale").asDouble()).isCloseTo(400, withinPercentage(6));
        assertThat(study.at("/result/components/1/reason").asText()).startsWith("too few failures");
        assertThat(Api.send("GET", route(study, "/picture?component=engine"), "")
                        .text())
                .contains("Configured: Weibull");
        assertThat(engineLifetime(depot)).isEqualTo(engine.get("configured"));
        assertThat(Api.send("POST", route(study, "/adopt"), Api.json("{components: ['engine', 'pump']}"))
                        .status())
                .isEqualTo(400);

        Api.post(route(study, "/adopt"), "");

        assertThat(engineLifetime(depot)).isEqualTo(engine.at("/fit/lifetime"));
    }

    @Test
    void aFitOfATableCanBeAdoptedAndOneWithNoEstimateFailsWithItsReason() {
        Depot depot = new Depot(1).register();

        JsonNode fitted = finish("/studies/fit?distribution=exponential", LIVES);
        JsonNode hopeless = finish("/studies/fit", "age,failed\n10,0\n20,1");
        Api.post(route(fitted, "/adopt"), Api.json("{assetType: '%s', components: ['engine']}", depot.id("truck")));

        assertThat(engineLifetime(depot).get("mean").asDouble()).isCloseTo(30, within(1e-9));
        assertThat(fitted.at("/result/warnings").toString()).contains("seenFrom");
        assertThat(hopeless.get("reason").asText()).startsWith("too few failures");
        assertThat(Api.send("POST", route(hopeless, "/adopt"), "").status()).isEqualTo(409);
        assertThat(Api.send("POST", "/studies/fit", "age,failed\n10,maybe").status())
                .isEqualTo(400);
    }

    @Test
    void pastTheLimitAStudyIsRefusedUntilAnotherIsCancelled() {
        List<Study> endless = Stream.generate(() -> runner.start(Study.Kind.FIT, null, "test", progress -> {
                    while (true) {
                        LockSupport.park();
                        Interruption.check();
                    }
                }))
                .limit(2)
                .toList();

        int whileFull = Api.send("POST", "/studies/fit", LIVES).status();
        List<String> cancelled = endless.stream()
                .map(study -> Api.post("/studies/" + study.id() + "/cancel", "")
                        .get("status")
                        .asText())
                .toList();

        assertThat(whileFull).isEqualTo(429);
        assertThat(cancelled).containsOnly("cancelled");
        Wait.patiently().until(() -> Api.send("POST", "/studies/fit", LIVES).status() == 202);
        Wait.patiently()
                .until(() -> Api.items("/studies").stream()
                        .noneMatch(study -> study.get("status").asText().equals("running")));
    }

    @Test
    void aStudyWhoseInstanceIsGoneFails() {
        String id = log.begin(Study.Kind.SPARES, null, "test").id();

        database.sql("update study set alive_at = now() - interval '1 minute' where id = :id")
                .bind("id", id)
                .update();

        assertThat(Wait.patiently()
                        .until(() -> log.get(id), study -> study.status() == Study.Status.FAILED)
                        .reason())
                .contains("instance");
    }

    /** Each failure is reported at the age at which it happened, and is then overhauled, which leaves 0.3 of the age. */
    private static void flyEngines(Depot depot, int trucks, double shape, double scale) {
        SplittableRandom random = new SplittableRandom(1);
        List<JsonNode> reports = new ArrayList<>();
        for (int truck = 1; truck <= trucks; truck++) {
            double age = 0;
            double effective = 0;
            for (int mission = 0; mission < 100; mission++) {
                double left = scale * Math.pow(Math.pow(effective / scale, shape) + random.nextExponential(), 1 / shape)
                        - effective;
                age += Math.min(100, left);
                effective += Math.min(100, left);
                reports.add(depot.report(
                        "t" + truck,
                        "m" + mission,
                        mission - 200,
                        "engine " + (left < 100 ? "failed " : "working ") + age));
                if (left < 100) {
                    effective *= 0.3;
                    Api.post(
                            "/assets/" + depot.id("t" + truck) + "/repairs",
                            Api.json(
                                    "{repairId: 'r%d', component: 'engine', action: 'overhaul', occurredAt: '%s'}",
                                    mission, depot.hour(mission - 199.5)));
                }
            }
        }
        Api.post("/events/fleet.mission-completed", reports);
    }

    private static JsonNode finish(String route, Object body) {
        Api.Reply started = Api.send("POST", route, body);
        assertThat(started.status()).as(started.text()).isEqualTo(202);
        return Wait.patiently()
                .until(
                        () -> Api.get(route(started.json(), "")),
                        study -> !study.get("status").asText().equals("running"));
    }

    private static String route(JsonNode study, String rest) {
        return "/studies/" + study.get("id").asText() + rest;
    }

    private static JsonNode engineLifetime(Depot depot) {
        return Api.get("/asset-types/" + depot.id("truck")).at("/components/0/lifetime");
    }
}
