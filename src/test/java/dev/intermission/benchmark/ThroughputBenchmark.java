package dev.intermission.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.CatchUp;
import dev.intermission.breaks.WhatIfs;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.Register;
import dev.intermission.format.Json;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.testing.Api;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;

/**
 * Measures ingest, the snapshot and a large break in the real service. Its name keeps it out of the test suite:
 * docs/operator/capacity.md has the command, the method and the figures.
 */
@QuarkusTest
@TestMethodOrder(MethodOrderer.MethodName.class)
class ThroughputBenchmark {
    private static final int DRAINED = 10_000;
    private static final int TAKEN_SINGLY = 500;
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 7;
    private static final int BREAK_ASSETS = 1_000;
    private static final int SOLVE_SECONDS = 5;
    private static final int STEADY_RATE = 2_000;

    /** What one round measured, or the medians of several. */
    private record Figures(long history, double batched, double meterOnly, double singly, double snapshotMillis) {}

    @Inject
    KafkaClient kafka;

    @Inject
    Database database;

    @Inject
    Register register;

    @Inject
    CatchUp consumers;

    @Inject
    WhatIfs whatIfs;

    private final SyntheticStream stream = new SyntheticStream();
    private final SyntheticStream meterStream = new SyntheticStream();
    private final SyntheticStream baselineStream = new SyntheticStream();

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void ingestAndPlanning() {
        assertThat(database.sql("select current_setting('fsync') || current_setting('synchronous_commit')")
                        .texts())
                .containsExactly("onon");
        register.put(SyntheticStream.fleet(), "benchmark");
        register.put(SyntheticStream.meteredFleet(), "benchmark");
        PerEventIngest baseline = new PerEventIngest(database);
        scheduleBreak("later", Instant.now().plus(Duration.ofDays(1)));
        for (int i = 0; i < WARM_UP_ROUNDS; i++) {
            round(baseline);
        }
        makeLongHistory();

        // The two histories take turns, so that a disturbance falls on both alike.
        List<Figures> onShort = new ArrayList<>();
        List<Figures> onLong = new ArrayList<>();
        for (int i = 0; i < ROUNDS; i++) {
            onShort.add(round(baseline));
            swapHistories();
            onLong.add(round(baseline));
            swapHistories();
        }
        Figures small = medians(onShort);
        Figures large = medians(onLong);

        print(
                "%14s %14s %14s %14s %8s %14s",
                "history", "batched /s", "meter only /s", "per event /s", "ratio", "snapshot ms");
        for (Figures at : List.of(small, large)) {
            print(
                    "%14d %14.0f %14.0f %14.0f %8.1f %14.1f",
                    at.history(),
                    at.batched(),
                    at.meterOnly(),
                    at.singly(),
                    at.batched() / at.singly(),
                    at.snapshotMillis());
        }
        print(
                "With %.1f times the history, ingest takes %.2f times as long and the snapshot %.2f times.",
                (double) large.history() / small.history(),
                small.batched() / large.batched(),
                large.snapshotMillis() / small.snapshotMillis());
        planDuringIngest();
        listWhatIsDue();
    }

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void reportsDuringAnImport() {
        new ImportUnderLoad().measure();
    }

    private void listWhatIsDue() {
        ObjectNode type = (ObjectNode) Api.get("/asset-types/vehicle");
        type.set(
                "services",
                Api.json(
                        "[{id: 'oil', everyUse: 5000, hours: 1}, {id: 'major', everyUse: 15000, includes: ['oil'], hours: 3}, {id: 'inspection', everyTime: 'P21D', hours: 2}]"));
        Api.put("/asset-types/vehicle", type);
        print(
                "GET /due for %d assets, with %d jobs due, took %.0f ms.",
                2 * SyntheticStream.ASSETS,
                Api.get("/due").get("total").longValue(),
                1e3
                        * median(DoubleStream.generate(() -> seconds(() -> Api.get("/due")))
                                .limit(5)));
    }

    private Figures round(PerEventIngest baseline) {
        return new Figures(
                history() + DRAINED,
                drain(stream::next),
                drain(meterStream::nextMeter),
                takeSingly(baseline),
                snapshotMillis());
    }

    private static Figures medians(List<Figures> rounds) {
        return new Figures(
                (long) median(rounds.stream().mapToDouble(Figures::history)),
                median(rounds.stream().mapToDouble(Figures::batched)),
                median(rounds.stream().mapToDouble(Figures::meterOnly)),
                median(rounds.stream().mapToDouble(Figures::singly)),
                median(rounds.stream().mapToDouble(Figures::snapshotMillis)));
    }

    /** Fills the topic while the consumer is held up by a lock, then times it until its last offset is committed. */
    private double drain(Supplier<MissionReport> reports) {
        long before = history();
        database.run(() -> {
            database.sql("lock table asset_event").update();
            try (KafkaProducer<byte[], byte[]> producer = kafka.producer(Map.of("batch.size", 256 << 10))) {
                send(producer, reports, DRAINED);
            }
        });
        double seconds = seconds(() ->
                assertThat(consumers.await(Duration.ofMinutes(2), () -> false)).isTrue());
        assertThat(history() - before).isEqualTo(DRAINED);
        return DRAINED / seconds;
    }

    private double takeSingly(PerEventIngest baseline) {
        List<byte[]> events = Stream.generate(
                        () -> Stored.write(baselineStream.next()).getBytes(StandardCharsets.UTF_8))
                .limit(TAKEN_SINGLY)
                .toList();
        return TAKEN_SINGLY / seconds(() -> events.forEach(baseline::take));
    }

    private double snapshotMillis() {
        DoubleSupplier once = () -> 1e3
                * seconds(() -> assertThat(whatIfs.problem("later").assets()).hasSize(BREAK_ASSETS));
        return median(DoubleStream.generate(once).limit(5));
    }

    /** A second table, ten times as long at the middle round. Copying reports is much quicker than sending them. */
    private void makeLongHistory() {
        long have = history();
        long growth = (long) DRAINED * ROUNDS;
        long wanted = 10 * (have + growth) - growth;
        database.sql("create table other_history (like asset_event including all)")
                .update();
        database.sql("""
                insert into other_history
                select asset_id, kind, event_id || '-' || copy, revision, occurred_at - copy * interval '1 day',
                    recorded_at, actor, body
                from generate_series(1, :copies) copy, asset_event limit :wanted""")
                .bind("copies", (int) (wanted / have + 1))
                .bind("wanted", wanted)
                .update();
        database.sql("vacuum analyze").update();
        database.sql("checkpoint").update();
    }

    private void swapHistories() {
        database.run(() -> database.sql("""
                alter table asset_event rename to swapped;
                alter table other_history rename to asset_event;
                alter table swapped rename to other_history""").update());
    }

    private void planDuringIngest() {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> ingest = CompletableFuture.runAsync(() -> sendSteadily(done));
        Instant due = Instant.now().plusSeconds(2).truncatedTo(ChronoUnit.MILLIS);
        scheduleBreak("now", due);
        Wait.patiently()
                .pollInterval(Duration.ofMillis(100))
                .until(() -> database.sql("select count(*) from break_plan where break_id = 'now'")
                                        .number()
                                > 0
                        && database.sql("select count(*) from outbox").number() == 0);
        Instant delivered = Instant.now();
        done.set(true);
        ingest.join();

        double seconds = Duration.between(due, delivered).toMillis() / 1e3;
        JsonNode summary = kafka.published("maintenance.plans", "now").get(0);
        long events = Stream.of("workOrders", "assignments", "outsourcingRequests")
                .mapToLong(kind -> summary.get(kind).longValue())
                .sum();
        print(
                "A break of %d assets went from due to the last of %d events in %.2f s, of which the solve took %.2f s"
                        + " (limit %d s). Reports were stored meanwhile at %.0f/s, of %d/s sent.",
                BREAK_ASSETS,
                events + 1,
                seconds,
                Api.get("/breaks/now/plan").get("solveSeconds").doubleValue(),
                SOLVE_SECONDS,
                database.sql("select count(*) from asset_event where recorded_at between :due and :delivered")
                                .bind("due", due)
                                .bind("delivered", delivered)
                                .number()
                        / seconds,
                STEADY_RATE);
    }

    private void sendSteadily(AtomicBoolean done) {
        long start = System.nanoTime();
        try (KafkaProducer<byte[], byte[]> producer = kafka.producer(Map.of("batch.size", 256 << 10))) {
            for (long tenth = 1; !done.get() && tenth <= 900; tenth++) {
                send(producer, stream::next, STEADY_RATE / 10);
                LockSupport.parkNanos(start + tenth * 100_000_000 - System.nanoTime());
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // What arrives is counted.
    private void send(KafkaProducer<byte[], byte[]> producer, Supplier<MissionReport> reports, int count) {
        for (int i = 0; i < count; i++) {
            MissionReport report = reports.get();
            producer.send(KafkaClient.record("fleet.mission-completed", report.assetId(), Stored.write(report)));
        }
    }

    private static void scheduleBreak(String id, Instant startsAt) {
        Api.put(
                "/breaks/" + id,
                Api.json(
                        "{startsAt: '%s', hours: 8, objective: 'maxReliability', budget: 250000, timeLimitSeconds: %d, assets: %s}",
                        startsAt,
                        SOLVE_SECONDS,
                        Json.write(IntStream.range(0, BREAK_ASSETS)
                                .mapToObj(SyntheticStream::asset)
                                .toList())));
    }

    private long history() {
        return database.sql("select count(*) from asset_event").number();
    }

    private static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
