package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.CatchUp;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.testing.BrokerAdmin;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.GroupType;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Consumers that the test starts and stops beside the service's, on a topic under a prefix of its own. */
@QuarkusTest
class TopicConsumerTest {
    private static final Topic TOPIC = Topic.MISSION_COMPLETED;

    @Inject
    KafkaClient kafka;

    @Inject
    Batches batches;

    @Inject
    Losses losses;

    @Inject
    CatchUp catchUp;

    @Inject
    Database database;

    private final Depot depot = new Depot(1);
    private final String prefix = UUID.randomUUID() + ".";
    private final TopicPartition partition = new TopicPartition(prefix + TOPIC.id(), 0);
    private final String group = "test." + partition.topic();
    private final Map<String, Object> users = new HashMap<>();
    private BrokerAdmin admin;

    private final class Instance implements AutoCloseable {
        final ConsumerState state = new ConsumerState(Duration.ofHours(1), Clock.systemUTC());
        private final TopicConsumer consumer =
                new TopicConsumer(TOPIC, settings(), batches, losses, new SimpleMeterRegistry(), state);
        private final Thread thread = new Thread(consumer);

        Instance() {
            thread.start();
            Wait.patiently().until(() -> state.trouble().isEmpty());
        }

        @Override
        public void close() throws InterruptedException {
            consumer.stop();
            thread.join();
        }
    }

    @BeforeEach
    void makeTheTopic() {
        users.put("bootstrap.servers", kafka.servers());
        users.put("fetch.max.wait.ms", "20");
        admin = kafka.admin();
        BrokerAdmin.get(admin.client()
                .createTopics(List.of(new NewTopic(partition.topic(), 1, (short) 1)))
                .all());
        depot.register();
    }

    @AfterEach
    void forgetTheLosses() {
        database.sql("delete from lost_records").update();
        admin.close();
    }

    @Test
    void underTheNewProtocolASecondOfOneNameJoinsWithoutItAndIsWellWithNoPartition() throws Exception {
        users.put("group.protocol", "consumer");
        try (Instance first = new Instance();
                Instance second = new Instance()) {
            assertThat(describe().members())
                    .extracting(member -> member.groupInstanceId().orElse(""))
                    .containsExactlyInAnyOrder("twin", "");
        }
    }

    @Test
    void aFencedConsumerRejoinsAndDoesNotFenceTheOtherInTurn() throws Exception {
        users.put("heartbeat.interval.ms", "100");
        try (Instance first = new Instance();
                Instance second = new Instance()) {
            Wait.patiently()
                    .until(() -> members() == 2
                            && first.state.trouble().isEmpty()
                            && second.state.trouble().isEmpty());
            second.close();
            BrokerAdmin.get(admin.client()
                    .removeMembersFromConsumerGroup(
                            group, new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove("twin"))))
                    .all());

            reportAndAwait(1);
        }
    }

    @Test
    void theUsersSessionTimeoutAndGroupProtocolAreHonoured() throws Exception {
        users.put("session.timeout.ms", "45000");
        assertThat(settings().consumer(TOPIC, true)).containsEntry("session.timeout.ms", "45000");

        users.put("group.protocol", "consumer");
        try (Instance instance = new Instance()) {
            reportAndAwait(1);
            assertThat(describe().type()).isEqualTo(GroupType.CONSUMER);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recordsDeletedBeforeTheyWereReadAreCountedAndPlansSaySo(boolean offsetsExpired) throws Exception {
        try (Instance instance = new Instance()) {
            reportAndAwait(1);
        }
        IntStream.rangeClosed(2, 5).forEach(this::report);
        BrokerAdmin.get(admin.client()
                .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(4)))
                .all());
        if (offsetsExpired) {
            BrokerAdmin.get(admin.client()
                    .removeMembersFromConsumerGroup(group, new RemoveMembersFromConsumerGroupOptions())
                    .all());
            BrokerAdmin.get(admin.client().deleteConsumerGroups(List.of(group)).all());
        }

        try (Instance instance = new Instance()) {
            awaitAge(5);
        }

        assertThat(losses.recent()).containsExactly(Map.entry(TOPIC.id(), 3L));
        JsonNode plan = depot.plan("b", 6, "");
        assertThat(plan.get("caughtUp").booleanValue()).isFalse();
        assertThat(plan.get("warnings").toString())
                .contains("Kafka deleted up to 3 records of fleet.mission-completed");
    }

    @Test
    void aNewGroupHasLostNothingOfWhatWentBeforeIt() throws Exception {
        IntStream.rangeClosed(1, 2).forEach(this::report);
        BrokerAdmin.get(admin.client()
                .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(1)))
                .all());

        try (Instance instance = new Instance()) {
            awaitAge(2);
        }

        assertThat(catchUp.losses()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "consumer"})
    @SuppressWarnings("FutureReturnValueIgnored") // Closing the producer waits for its sends.
    void aPollOfHighlyCompressedRecordsIsBoundedInBytesAndSkipsNone(String protocol) {
        byte[] megabyte = new byte[1 << 20];
        try (KafkaProducer<byte[], byte[]> producer =
                kafka.producer(Map.of("compression.type", "zstd", "max.request.size", 8 << 20))) {
            IntStream.range(0, 30)
                    .forEach(i -> producer.send(
                            i % 2 == 0
                                    ? KafkaClient.record(partition.topic(), null, megabyte)
                                    : KafkaClient.record(partition.topic(), "k".repeat(1 << 20), "")));
        }
        users.put("group.protocol", protocol);
        BatchBudget budget = new BatchBudget();
        List<Long> offsets = new ArrayList<>();
        try (var consumer = new KafkaConsumer<>(settings().consumer(TOPIC, true), budget.keys(), budget.values())) {
            consumer.assign(List.of(partition));
            consumer.seek(partition, 0);
            Wait.patiently().until(() -> {
                budget.renew();
                var records = consumer.poll(Duration.ofMillis(50));
                assertThat(records.count()).isLessThanOrEqualTo(BatchBudget.BYTES >> 20);
                records.forEach(record -> offsets.add(record.offset()));
                return offsets.size() >= 30;
            });
        }
        assertThat(offsets).isEqualTo(LongStream.range(0, 30).boxed().toList());
    }

    private KafkaSettings settings() {
        Map<String, String> own = Map.of(
                "intermission.group", "test", "intermission.instance", "twin", "intermission.topic.prefix", prefix);
        return new KafkaSettings(
                users,
                new SmallRyeConfigBuilder()
                        .withSources(new PropertiesConfigSource(own, "test", 100))
                        .build());
    }

    private ConsumerGroupDescription describe() {
        return BrokerAdmin.get(
                        admin.client().describeConsumerGroups(List.of(group)).all())
                .get(group);
    }

    private int members() {
        return describe().members().size();
    }

    private void report(int age) {
        kafka.send(partition.topic(), "", depot.report("t1", "m" + age, age, "engine working " + age));
    }

    private void reportAndAwait(int age) {
        report(age);
        awaitAge(age);
    }

    private void awaitAge(int age) {
        Wait.patiently().until(() -> depot.state("t1", "engine").equals("working %1$d %1$d".formatted(age)));
    }
}
