package dev.intermission.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.intermission.outbox.Topic;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.HeldLocks;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import dev.intermission.web.api.Errors;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What some users wait for holds up nobody who does not need it. */
@QuarkusTest
class SteadinessTest {
    private static final int MORE_THAN_THE_POOL = 25;

    @Inject
    KafkaClient kafka;

    @Inject
    MeterRegistry meters;

    @Inject
    DataSource source;

    @Inject
    TransactionSynchronizationRegistry transactions;

    @Inject
    Pooler pooler;

    private final Depot depot = new Depot(2);

    @BeforeEach
    void register() {
        depot.register();
    }

    @Test
    void mechanicsWhoWaitForTheLockHoldOneConnectionBetweenThem() throws Exception {
        depot.fly("t2", "m1", -1, "pump failed 5");
        String task = depot.taskId(depot.plan("b", 1, ""), "t2", "pump");
        List<CompletableFuture<Api.Reply>> reports;

        try (HeldLocks held = new HeldLocks(HeldLocks.GLOBAL_LOCK)) {
            reports = meanwhile(
                    i -> Api.send("POST", "/events/fleet.work-reported", depot.workReport(task, "started", 1)));
            Wait.patiently()
                    .until(() -> meters.get("intermission.lock.waiting").gauge().value() >= MORE_THAN_THE_POOL - 1);

            assertThat(held.waiters()).isLessThanOrEqualTo(1);
            assertEventsFlowInAndOut();
            assertThat(depot.asset("t1").get("id").asText()).isEqualTo(depot.id("t1"));
        }

        assertThat(reports).allMatch(reply -> reply.join().status() == 200);
    }

    @Test
    void slowRequestsTakeOnlyTheirShareOfTheConnections() throws Exception {
        depot.fly("t2", "m1", -1, "pump failed 5");
        List<CompletableFuture<Api.Reply>> slow;

        try (HeldLocks held = new HeldLocks("lock table repair_cost")) {
            slow = meanwhile(i -> Api.send("GET", "/reports/spend", ""));
            Wait.patiently()
                    .until(() -> meters.get("intermission.connections.waiting")
                                    .tag("workload", "requests")
                                    .gauge()
                                    .value()
                            > MORE_THAN_THE_POOL / 2.0);

            assertEventsFlowInAndOut();
            kafka.send(Topic.BREAK_SCHEDULED.id(), "", depot.breakAt(1, "").put("breakId", depot.id("b")));
            Wait.patiently()
                    .until(() -> Workload.BACKGROUND.call(() -> kafka.published(Topic.PLANS.id(), depot.id("b"))
                                    .size())
                            == 1);
        }

        assertThat(slow).allMatch(reply -> reply.join().status() == 200);
    }

    @Test
    void aWaitForTheLockOrForARowEndsAndTheCallerIsToldToTryAgain() throws Exception {
        Settings impatient = new SmallRyeConfigBuilder()
                .withMapping(Settings.class)
                .withConverter(Duration.class, 200, new DurationConverter())
                .withDefaultValue("intermission.service.wait-limit", "50ms")
                .build()
                .getConfigMapping(Settings.class);
        Database database = new Database(source, transactions, pooler, impatient, 20, new SimpleMeterRegistry());
        String row = "select id from asset where id = '" + depot.id("t1") + "' for update";

        try (HeldLocks held = new HeldLocks(HeldLocks.GLOBAL_LOCK, row)) {
            for (Runnable work : List.<Runnable>of(
                    () -> database.runExclusively(() -> {}),
                    () -> database.run(() -> database.sql(row).findsAny()))) {
                Response reply = new Errors().unexpected(catchThrowable(work::run));

                assertThat(reply.getStatus()).isEqualTo(503);
                assertThat(reply.getHeaderString("Retry-After")).isNotNull();
                assertThat(reply.getEntity().toString()).contains("the service is busy");
            }
        }
    }

    /** A report over HTTP, one through Kafka, and a bad one whose dead letter the relay has to send. */
    private void assertEventsFlowInAndOut() {
        String topic = Topic.MISSION_COMPLETED.id();
        depot.fly("t1", "posted", -2, "engine working 5");
        kafka.send(topic, depot.name(), depot.report("t1", "sent", -1, "engine working 6"));
        kafka.send(topic, depot.name(), "not JSON");
        Wait.patiently()
                .until(() -> Workload.BACKGROUND.call(() -> kafka.published(Topic.DEAD_LETTERS.id()).stream()
                                .filter(event -> event.key().equals(depot.name()))
                                .count())
                        == 1);
    }

    private static List<CompletableFuture<Api.Reply>> meanwhile(IntFunction<Api.Reply> request) {
        return IntStream.range(0, MORE_THAN_THE_POOL)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> request.apply(i), work -> new Thread(work).start()))
                .toList();
    }
}
