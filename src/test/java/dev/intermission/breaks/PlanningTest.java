package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Search;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What happens when planning is slow, cut short, overtaken or fails. */
@QuarkusTest
class PlanningTest {
    @Inject
    KafkaClient kafka;

    @Inject
    Database database;

    @Inject
    Solves solves;

    private final Depot depot = new Depot(1);

    @BeforeEach
    void aPumpFails() {
        depot.register().fly("t1", "m1", -9, "pump failed 10");
    }

    @Test
    void aBreakThatHasEndedIsMissedAndOneStillRunningIsPlanned() {
        Api.put("/breaks/" + depot.id("ended"), depot.breakAt(-3, ""));

        assertThat(depot.awaitSettled("ended").get("status").asText()).isEqualTo("missed");
        assertThat(Api.send("GET", "/breaks/" + depot.id("ended") + "/plan", "").status())
                .isEqualTo(404);
        assertThat(depot.work(depot.plan("running", -1, ""))).containsExactly("t1 pump replace");
    }

    @Test
    void aReplacementThatIsDueButNotPlannedIsNamedAndCounted() {
        Depot hopeless = new Depot(1)
                .with("/assetTypes/0/components/2", "ageLimit: 150")
                .with("/assets/0", "minReliability: 0.999")
                .register();
        hopeless.fly("t1", "m1", 0, "filter working 100");

        JsonNode plan = hopeless.plan("b", 1, "keepServiceable: false");

        assertThat(plan.get("tasks")).isEmpty();
        assertThat(plan.at("/warnings/0").asText()).contains(hopeless.id("t1"), "replace on filter is not planned");
        assertThat(plan.at("/assets/0/shortfall").has("longestMission")).isFalse();
        assertThat(kafka.published("maintenance.plans", hopeless.id("b"))
                        .get(0)
                        .get("requiredActionsLeft")
                        .intValue())
                .isEqualTo(1);
    }

    @Test
    void aLimitThatNoActionCanKeepIsCountedToo() {
        Depot old = new Depot(1)
                .with("/assetTypes/0/components/0", "ageLimit: 150")
                .with("/assetTypes/0/components/1", "ageLimit: 120")
                .register();
        old.fly("t1", "m1", 0, "engine working 100", "pump working 100");

        JsonNode plan = old.plan("b", 1, "");

        assertThat(plan.get("requiredActionsLeft").intValue()).isEqualTo(2);
        assertThat(plan.get("warnings").toString()).contains("no action with ageFactor 0", "reconditioned part");
    }

    @Test
    void aLatePlanUsesOnlyWhatIsLeftOfItsBreak() {
        assertThat(depot.plan("b", -2.1, "hours: 4").at("/tasks/0/start").doubleValue())
                .isEqualTo(2);
        assertThat(depot.replan("b", "").at("/tasks/0/start").doubleValue()).isEqualTo(2);
        Api.post("/breaks/" + depot.id("b") + "/cancel", "");
        assertThat(depot.plan("nearly-over", -1.6, "").get("tasks")).isEmpty();
    }

    @Test
    void aPlanWhoseTimesHavePassedIsNotApprovedButMadeAgain() {
        depot.plan("b", 0, "requireApproval: true");
        database.sql("update break_plan set plan = replace(plan, :start, :earlier) where break_id = :id")
                .bind("start", depot.hour(0).toString())
                .bind("earlier", depot.hour(-1).toString())
                .bind("id", depot.id("b"))
                .update();

        Api.Reply refusal = Api.send("POST", "/breaks/" + depot.id("b") + "/approve", "");

        assertThat(refusal.status()).isEqualTo(409);
        assertThat(refusal.text()).contains("should have started");
        assertThat(kafka.published("maintenance.work-orders", depot.id("b"))).isEmpty();
    }

    @Test
    void aBreakIsSearchedWithItsOwnTimeLimitAndGap() {
        CompletableFuture<Search> asked = new CompletableFuture<>();
        beforeFirstSolve(asked::complete);

        depot.plan("b", 1, "timeLimitSeconds: 7, gap: 0.01");

        assertThat(asked.join().timeLimit()).hasSeconds(7);
        assertThat(asked.join().gap()).isEqualTo(0.01);
    }

    @Test
    void aSolveThatRunsOutOfMemoryFailsItsBreakAndNothingElse() {
        beforeFirstSolve(search -> {
            throw new OutOfMemoryError("Java heap space");
        });
        Api.put("/breaks/" + depot.id("b"), depot.breakAt(1, ""));

        JsonNode failed = depot.awaitSettled("b");

        assertThat(failed.get("status").asText()).isEqualTo("failed");
        assertThat(failed.get("reason").asText()).contains("ran out of memory");
        assertThat(depot.pumps()).isEqualTo("10 on hand, 0 reserved, 0 on order");
        assertThat(depot.replan("b", "").get("revision").intValue()).isEqualTo(1);
    }

    @Test
    void aHolderWhoseLeaseHasPassedToAnotherStoresNothing() {
        CompletableFuture<Void> solving = new CompletableFuture<>();
        CompletableFuture<Void> woken = new CompletableFuture<>();
        beforeFirstSolve(search -> {
            solving.complete(null);
            woken.join();
        });
        Api.put("/breaks/" + depot.id("b"), depot.breakAt(1, ""));
        solving.join();

        database.sql("update break set claim = claim + 1, lease_until = '2000-01-01' where id = :id")
                .bind("id", depot.id("b"))
                .update();
        depot.awaitPlan("b");
        woken.complete(null);
        // Both planning threads must be free for two more breaks to be in hand at once.
        CountDownLatch both = new CountDownLatch(2);
        beforeEachSolve(search -> {
            both.countDown();
            Wait.patiently().until(() -> both.getCount() == 0);
        });
        Api.put("/breaks/" + depot.id("b2"), depot.breakAt(5, "assets: []"));
        depot.plan("b3", 9, "assets: []");

        assertThat(Api.items("/breaks/" + depot.id("b") + "/revisions")).hasSize(1);
        assertThat(kafka.published("maintenance.plans", depot.id("b"))).hasSize(1);
    }

    @Test
    void aBreakCancelledWhileItIsPlannedStopsItsSearchAndPublishesNothing() {
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        beforeFirstSolve(search -> {
            Api.delete("/breaks/" + depot.id("b"));
            Wait.patiently().until(search.cancelled()::getAsBoolean);
            stopped.complete(null);
        });

        Api.put("/breaks/" + depot.id("b"), depot.breakAt(1, ""));

        assertThat(stopped).succeedsWithin(Duration.ofMinutes(1));
        assertThat(depot.awaitSettled("b").get("status").asText()).isEqualTo("cancelled");
        assertThat(kafka.published("maintenance.plans", depot.id("b"))).isEmpty();
    }

    @Test
    void aPlanWhosePartWasTakenDuringTheSolveIsMadeAgain() {
        beforeFirstSolve(search -> Api.put("/parts/" + depot.id("pump") + "/stock", Api.json("{stock: 0}")));

        JsonNode plan = depot.plan("b", 1, "");

        assertThat(plan.get("tasks")).isEmpty();
        assertThat(plan.get("revision").intValue()).isEqualTo(1);
    }

    @Test
    void aSolveBeyondTheLimitIsRefusedAtOnceAndBreaksAreStillPlanned() {
        Api.Reply third = solves.inSlot(
                Search.DEFAULT,
                first -> solves.inSlot(Search.DEFAULT, second -> {
                    depot.plan("b", 1, "");
                    return Api.send("POST", "/breaks/" + depot.id("b") + "/what-if", "{}");
                }));

        assertThat(third.status()).isEqualTo(429);
        assertThat(Api.post("/breaks/" + depot.id("b") + "/what-if", "{}").get("tasks"))
                .hasSize(1);
    }

    private void beforeFirstSolve(Consumer<Search> step) {
        AtomicBoolean first = new AtomicBoolean(true);
        beforeEachSolve(search -> {
            if (first.getAndSet(false)) {
                step.accept(search);
            }
        });
    }

    private void beforeEachSolve(Consumer<Search> step) {
        MeasuredPlanner hooked = new MeasuredPlanner(new SimpleMeterRegistry()) {
            @Override
            public Plan plan(Problem problem, Search search) {
                if (problem.crew().stream().allMatch(crew -> depot.name().equals(crew.depot()))) {
                    step.accept(search);
                }
                return super.plan(problem, search);
            }
        };
        QuarkusMock.installMockForType(hooked, MeasuredPlanner.class);
    }
}
