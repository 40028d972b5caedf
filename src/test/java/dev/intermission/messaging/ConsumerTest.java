package dev.intermission.messaging;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.CatchUp;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Avro;
import dev.intermission.testing.BrokerAdmin;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.StubRegistry;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.acl.AclOperation;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConsumerTest {
    private static final String MISSIONS = "fleet.mission-completed";

    @Inject
    KafkaClient kafka;

    @Inject
    CatchUp consumers;

    @Inject
    Database database;

    @Inject
    Intake intake;

    StubRegistry registry;

    private final Depot depot = new Depot(1);
    private final String key = depot.id("t1");

    @Test
    @SuppressWarnings("FutureReturnValueIgnored") // Closing the producer waits for its sends.
    void badEventsBecomeDeadLettersAndSpoilNothingInTheirBatch() {
        depot.register();
        String good = depot.report("t1", "bad", 0, "engine working 7").toString();
        Map<Object, String> reasons = new LinkedHashMap<>();
        reasons.put("{\"assetId\": ", "not valid JSON");
        reasons.put("[1]", "must be an object");
        reasons.put("", "the input is empty");
        reasons.put(null, "tombstone");
        reasons.put(new byte[] {0, (byte) 0xff, 0, 1, 2}, "");
        reasons.put("[".repeat(5_000), "nesting");
        reasons.put("[" + "{},".repeat(200_000) + "{}]", "far more values");
        reasons.put(good.replace(":7", ":NaN"), "NaN");
        reasons.put(good.replace(":7", ":1e999"), "components[0].age");
        reasons.put(good.replace(":7", ":-7"), "components[0].age: must be a number of 0 or more, not -7");
        reasons.put(good.replace(":7", ":\"7\""), "components[0].age");
        reasons.put(good.replace("working", "broken"), "components[0].status");
        reasons.put(good.replace("bad", "b\\u0000d"), "missionId");
        reasons.put(good.replace("engine", "engin"), "did you mean \"engine\"?");
        reasons.put(good.replace(key, "nobody"), "there is no asset \"nobody\"");
        reasons.put(depot.report("t1", "bad", 25, "engine working 7"), "over a day in the future");
        reasons.put(depot.report("t1", "bad", 0, "pump working 7", "pump failed 7"), "listed twice");
        reasons.put(depot.report("t1", "first", 0, "engine working 2"), "other content");

        try (KafkaProducer<byte[], byte[]> oneBatch = kafka.producer(Map.of("linger.ms", 10_000))) {
            oneBatch.send(KafkaClient.record(MISSIONS, key, depot.report("t1", "first", 0, "engine working 1")));
            reasons.keySet().forEach(bad -> oneBatch.send(KafkaClient.record(MISSIONS, key, bad)));
            oneBatch.send(KafkaClient.record(MISSIONS, key, depot.report("t1", "last", 1, "pump working 3")));
        }
        catchUp();

        assertThat(depot.state("t1", "engine")).isEqualTo("working 1 1");
        assertThat(depot.state("t1", "pump")).isEqualTo("working 3 3");
        assertThat(deadLetters()).zipSatisfy(reasons.entrySet(), (letter, sent) -> {
            assertThat(letter.header("dead-letter-reason")).contains(sent.getValue());
            assertThat(letter.header("dead-letter-topic")).isEqualTo(MISSIONS);
            assertThat(letter.record().value())
                    .isEqualTo(KafkaClient.record(MISSIONS, key, sent.getKey()).value());
        });
    }

    @Test
    void cloudEventsAreTakenInEitherModeWhateverTheirHeadersSay() {
        depot.register();
        byte[] encoded =
                depot.report("t1", "m3", 0, "filter working 3").toString().getBytes(StandardCharsets.UTF_8);

        kafka.send(
                MISSIONS,
                key,
                depot.report("t1", "m1", 0, "engine working 1").put("unknown", true),
                "ce_specversion",
                "1.0",
                "ce_time",
                "yesterday",
                "ce_source",
                "not a URI %",
                "traceparent",
                "\0",
                "ce_id",
                null);
        kafka.send(
                MISSIONS,
                key,
                json("{specversion: '1.0', id: '1', data: %s}", depot.report("t1", "m2", 0, "pump working 2")));
        kafka.send(
                MISSIONS,
                key,
                json(
                        "{specversion: '1.0', data_base64: '%s'}",
                        Base64.getEncoder().encodeToString(encoded)));
        catchUp();

        assertThat(depot.asset("t1").findValuesAsText("age")).containsExactly("1.0", "2.0", "3.0");
    }

    @Test
    void anEventForAnUnknownAssetCanBeReplayedOnceTheAssetIsRegistered() {
        kafka.send(MISSIONS, key, depot.report("t1", "m1", 0, "engine working 5"));
        catchUp();
        String path = "/dead-letters/" + deadLetters().get(0).header("dead-letter-id");
        assertThat(Api.send("POST", path + "/replay", "").status()).isEqualTo(409);
        assertThat(Api.get("/dead-letters?topic=" + MISSIONS).findValuesAsText("key"))
                .contains(key);

        depot.register();
        Api.post(path + "/replay", "");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(Api.get("/dead-letters").findValuesAsText("key")).doesNotContain(key);
    }

    @Test
    void eventsAreTakenAndReplayedHoweverTheirProducersWroteThem() {
        Schema schema = Avro.shipped(Topic.MISSION_COMPLETED);
        JsonNode spelt = depot.report("t1", "", 0, "pump FAILED 2")
                .put("missionId", 2)
                .put("completedAt", depot.hour(0).toEpochMilli());
        kafka.send(MISSIONS, key, Avro.framed(11, schema, depot.report("t1", "m1", 0, "engine working 1")));
        kafka.send(MISSIONS, key, Avro.framed(12, spelt.toString().getBytes(StandardCharsets.UTF_8)));
        kafka.send(MISSIONS, key, json("{schema: null, payload: %s}", depot.report("t1", "m3", 0, "filter working 3")));
        catchUp();
        assertThat(deadLetters())
                .extracting(letter -> letter.header("dead-letter-reason"))
                .zipSatisfy(
                        List.of("not in the registry", "there is no asset", "there is no asset"),
                        (reason, cause) -> assertThat(reason).contains(cause));
        List<String> replays = deadLetters().stream()
                .map(letter -> "/dead-letters/" + letter.header("dead-letter-id") + "/replay")
                .toList();

        depot.register();
        registry.register(11, schema);
        registry.fail(503);
        Api.Reply tooSoon = Api.send("POST", replays.get(0), "");
        registry.fail(0);
        replays.forEach(path -> Api.post(path, ""));

        assertThat(tooSoon.status()).isEqualTo(409);
        assertThat(tooSoon.text()).contains("the schema registry is unavailable");
        assertThat(depot.asset("t1").findValuesAsText("age")).containsExactly("1.0", "2.0", "3.0");
        assertThat(depot.state("t1", "pump")).startsWith("failed");
    }

    @Test
    void aRecordWhoseHeaderNamesAnUnknownSchemaIsReplayedOnceThatIsRegistered() {
        depot.register();
        Schema schema = Avro.shipped(Topic.MISSION_COMPLETED);
        UUID guid = UUID.randomUUID();
        try (KafkaProducer<byte[], byte[]> producer = kafka.producer(Map.of())) {
            var record = KafkaClient.record(
                    MISSIONS, key, Avro.bare(schema, depot.report("t1", "m1", 0, "engine working 5")));
            record.headers().add("__value_schema_id", Avro.header(guid));
            Broker.answer(producer.send(record));
        }
        catchUp();
        KafkaClient.Event letter = deadLetters().get(0);
        assertThat(letter.header("dead-letter-reason")).contains(guid + ", is not in the registry");
        assertThat(letter.header("dead-letter-schema")).isEqualTo("guid " + guid);

        registry.put("/schemas/guids/" + guid, Map.of("schema", schema.toString()));
        Api.post("/dead-letters/" + letter.header("dead-letter-id") + "/replay", "");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
    }

    @Test
    void aReplayOfManyWaitsOutTheRegistrysLimitOnCalls() {
        depot.register();
        Schema schema = Avro.shipped(Topic.MISSION_COMPLETED);
        for (int id = 21; id <= 23; id++) {
            kafka.send(MISSIONS, key, Avro.framed(id, schema, depot.report("t1", "m1", 0, "engine working 5")));
        }
        catchUp();
        // Only these are replayed, and not those of other tests.
        database.sql("delete from dead_letter where key_preview is distinct from :key")
                .bind("key", key)
                .update();
        registry.register(23, schema);
        registry.allow(1, "0.01");
        try {
            assertThat(Api.post("/dead-letters/replay", "")).isEqualTo(json("{replayed: 1, stillRefused: 2}"));
        } finally {
            registry.allow(Integer.MAX_VALUE, null);
        }
    }

    @Test
    void debeziumsRowsAreTakenAndItsDeletionsAndTheirTombstonesPassedOver() {
        depot.register();
        JsonNode deleted = depot.report("t1", "m2", 1, "engine working 9").put("__deleted", "true");
        JsonNode zoneless = depot.report("t1", "m3", 1, "engine working 9")
                .put("completedAt", depot.hour(1).toEpochMilli() * 1_000);
        kafka.send(
                MISSIONS,
                key,
                json("{before: null, after: %s, op: 'c'}", depot.report("t1", "m1", 0, "engine working 5")));
        kafka.send(MISSIONS, key, json("{before: null, after: %s, op: 'c'}", zoneless));
        kafka.send(MISSIONS, key, deleted);
        catchUp();
        kafka.send(MISSIONS, key, null);
        catchUp();

        assertThat(Api.post("/events/" + MISSIONS, deleted).get("passedOver").intValue())
                .isEqualTo(1);
        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(deadLetters())
                .singleElement()
                .satisfies(letter -> assertThat(letter.header("dead-letter-reason"))
                        .contains("completedAt", "is ambiguous", "timestamptz"));
    }

    @Test
    void aSchemaRegistryThatFailsIsWaitedOutWithNoDeadLetter() {
        depot.register();
        Schema schema = Avro.shipped(Topic.MISSION_COMPLETED);
        registry.register(13, schema);
        registry.fail(503);
        try {
            kafka.send(MISSIONS, key, Avro.framed(13, schema, depot.report("t1", "m1", 0, "engine working 5")));
            Wait.patiently()
                    .until(() -> readiness().status() == 200
                            && readiness().text().contains("schema registry is unavailable"));
            assertThat(consumers.await(Duration.ZERO, () -> false)).isFalse();
        } finally {
            registry.fail(0);
        }
        catchUp();

        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(deadLetters()).isEmpty();
    }

    @Test
    void aRecordTooLargeToPublishWholeIsCutAndHoldsUpNothing() {
        try (KafkaProducer<byte[], byte[]> producer =
                kafka.producer(Map.of("compression.type", "gzip", "max.request.size", 8 << 20))) {
            Broker.answer(producer.send(KafkaClient.record(MISSIONS, key, "x".repeat(3_000_000))));
        }
        catchUp();

        KafkaClient.Event letter = deadLetters().get(0);
        assertThat(letter.header("dead-letter-truncated")).isEqualTo("true");
        assertThat(Api.send("GET", "/dead-letters/" + letter.header("dead-letter-id") + "/value", "")
                        .text())
                .hasSize(3_000_000);
    }

    @Test
    void aDatabaseThatFailsIsWaitedOutWithNoDeadLetterAndHealthSaysSo() {
        depot.register();
        database.sql("alter table asset_event rename to asset_event_away").update();
        try {
            kafka.send(MISSIONS, key, depot.report("t1", "m1", 0, "engine working 5"));
            Wait.patiently()
                    .until(() ->
                            readiness().status() == 503 && readiness().text().contains("retrying"));
            assertThat(consumers.await(Duration.ZERO, () -> false)).isFalse();
        } finally {
            database.sql("alter table asset_event_away rename to asset_event").update();
        }

        catchUp();
        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(deadLetters()).isEmpty();
        Wait.patiently().until(() -> readiness().status() == 200);
    }

    @Test
    void aRecordThatBreaksTheCodeIsSingledOutFromItsBatch() {
        Depot broken = new Depot(1).register();
        depot.register();
        String state = database.sql("select state from asset where id = :id")
                .bind("id", broken.id("t1"))
                .texts()
                .get(0);
        database.sql("update asset set state = 'unreadable' where id = :id")
                .bind("id", broken.id("t1"))
                .update();
        try (KafkaProducer<byte[], byte[]> oneBatch = kafka.producer(Map.of("linger.ms", 10_000))) {
            List<Future<?>> sends = Stream.of(broken, depot)
                    .<Future<?>>map(each -> oneBatch.send(
                            KafkaClient.record(MISSIONS, key, each.report("t1", "m1", 0, "engine working 5"))))
                    .toList();
            oneBatch.flush();
            sends.forEach(Broker::answer);
            catchUp();
        } finally {
            database.sql("update asset set state = :state where id = :id")
                    .bind("state", state)
                    .bind("id", broken.id("t1"))
                    .update();
        }

        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(deadLetters())
                .singleElement()
                .satisfies(letter ->
                        assertThat(letter.header("dead-letter-reason")).contains("could not be applied"));
    }

    @Test
    void theMarkerThatEndsATransactionIsNotTakenForLag() {
        depot.register();
        try (KafkaProducer<byte[], byte[]> producer = kafka.producer(Map.of("transactional.id", key))) {
            producer.initTransactions();
            producer.beginTransaction();
            Broker.answer(
                    producer.send(KafkaClient.record(MISSIONS, key, depot.report("t1", "m1", 0, "engine working 5"))));
            producer.commitTransaction();
        }
        Wait.patiently().until(() -> depot.state("t1", "engine").equals("working 5 5"));

        catchUp();
    }

    @Test
    void aTransactionLeftOpenBeforeACommittedReportIsNotCaughtUpWith() {
        depot.register();
        try (KafkaProducer<byte[], byte[]> producer = kafka.producer(Map.of("transactional.id", key))) {
            producer.initTransactions();
            producer.beginTransaction();
            Broker.answer(
                    producer.send(KafkaClient.record(MISSIONS, key, depot.report("t1", "m1", 0, "pump working 9"))));
            kafka.send(MISSIONS, key, depot.report("t1", "m2", 1, "engine working 5"));

            assertThat(consumers.await(Duration.ZERO, () -> false)).isFalse();
            producer.abortTransaction();
        }
        catchUp();

        assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        assertThat(depot.state("t1", "pump")).isNotEqualTo("working 9 9");
    }

    @Test
    void aTopicThatMayNotBeReadIsNamedAndHoldsUpNoOther() {
        depot.register();
        String parts = Topic.PARTS_RECEIVED.id();
        try (BrokerAdmin admin = kafka.admin();
                BrokerAdmin.Change denied = admin.deny(parts, AclOperation.ALL)) {
            Wait.patiently()
                    .until(() -> readiness().text().contains("deny all access to " + parts)
                            && readiness().status() == 200);
            kafka.send(MISSIONS, key, depot.report("t1", "m1", 0, "engine working 5"));

            assertThat(consumers.await(Duration.ofMinutes(1), () -> false)).isFalse();
            assertThat(depot.state("t1", "engine")).isEqualTo("working 5 5");
        }
        Wait.patiently().until(() -> consumers.await(Duration.ZERO, () -> false));
        kafka.send(parts, key, depot.receipt("r1", 2, 3));
        catchUp();
    }

    @Test
    void anOldBreakEventThatIsDeliveredAgainDoesNotUndoALaterOne() {
        depot.register();
        List<Inbound> events = IntStream.of(3, 4)
                .mapToObj(hours -> new Delivery(new ConsumerRecord<>(
                                key,
                                0,
                                hours,
                                new byte[0],
                                depot.breakAt(9, "planAt: null, hours: " + hours)
                                        .put("breakId", key)
                                        .toString()
                                        .getBytes(StandardCharsets.UTF_8)))
                        .inbound(null))
                .toList();

        intake.take(
                Topic.BREAK_SCHEDULED, List.of(events.get(0), events.get(1), events.get(0)), "test", verdicts -> {});

        assertThat(Api.get("/breaks/" + key).get("hours").intValue()).isEqualTo(4);
    }

    private void catchUp() {
        assertThat(consumers.await(Duration.ofMinutes(1), () -> false)).isTrue();
    }

    private List<KafkaClient.Event> deadLetters() {
        return kafka.published("fleet.dead-letters").stream()
                .filter(event -> event.key().equals(key))
                .toList();
    }

    private static Api.Reply readiness() {
        return Api.send("GET", "/q/health/ready", "");
    }
}
