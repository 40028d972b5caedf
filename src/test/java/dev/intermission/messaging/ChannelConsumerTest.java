package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.CatchUp;
import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.store.Loop;
import dev.intermission.testing.BrokerAdmin;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import io.smallrye.reactive.messaging.providers.impl.Configs;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.MemberToRemove;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.GroupType;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.acl.AclOperation;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Consumers that the test starts and stops beside the service's, on a topic under a prefix of its own. */
@QuarkusTest
class ChannelConsumerTest {
    private static final Topic TOPIC = Topic.MISSION_COMPLETED;

    /** As one more copy of the service's channel. All of these have one name in their group. */
    private static final String CHANNEL = Channels.MISSIONS + "$9";

    @Inject
    KafkaClient kafka;

    @Inject
    IncomingEvents incoming;

    @Inject
    @Connector(KafkaConnector.CONNECTOR_NAME)
    KafkaConnector connector;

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
        final ChannelConsumer consumer;
        private final Cancellable subscription;
        private final Loop watch;

        Instance() {
            this(incoming::missions);
        }

        @SuppressWarnings("unchecked")
        Instance(Function<ConsumerRecords<byte[], byte[]>, Uni<Void>> method) {
            consumer = new ChannelConsumer(
                    CHANNEL,
                    TOPIC,
                    connector.getPublisher(channel()),
                    connector,
                    new SimpleMeterRegistry(),
                    Clock.systemUTC());
            subscription = consumer.batches()
                    .onItem()
                    .transformToUniAndConcatenate(
                            batch -> method.apply(batch.getMetadata(IncomingKafkaRecordBatchMetadata.class)
                                            .orElseThrow()
                                            .getRecords())
                                    .chain(() -> Uni.createFrom().completionStage(batch.ack())))
                    .subscribe()
                    .with(done -> {});
            watch = new Loop("watch", Duration.ofMillis(50), () -> consumer.start(() -> true));
            watch.start();
            Wait.patiently().until(this::hasJoined);
        }

        boolean hasJoined() {
            return consumer.membership().hasJoined();
        }

        @Override
        public void close() {
            watch.stop();
            consumer.close();
            subscription.cancel();
        }
    }

    @BeforeEach
    void makeTheTopic() {
        users.putAll(Map.of("channel-name", CHANNEL, "topic", partition.topic(), "group.id", group));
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
                    .extracting(member -> member.groupInstanceId().isPresent())
                    .containsExactlyInAnyOrder(true, false);
        }
    }

    @Test
    void aFencedConsumerRejoinsAndDoesNotFenceTheOtherInTurn() throws Exception {
        users.put("heartbeat.interval.ms", "100");
        try (Instance first = new Instance();
                Instance second = new Instance()) {
            Wait.patiently().until(() -> members() == 2 && first.hasJoined() && second.hasJoined());
            assertThat(List.of(first.consumer.replacements(), second.consumer.replacements()))
                    .containsExactly(1, 0);
            String name = (String) client().get("group.instance.id");
            second.close();
            BrokerAdmin.get(admin.client()
                    .removeMembersFromConsumerGroup(
                            group, new RemoveMembersFromConsumerGroupOptions(List.of(new MemberToRemove(name))))
                    .all());

            reportAndAwait(1);
        }
    }

    @Test
    void theUsersSessionTimeoutAndGroupProtocolAreHonoured() throws Exception {
        users.put("session.timeout.ms", "45000");
        users.put("ssl.key.password", "0071");
        assertThat(client()).containsEntry("session.timeout.ms", "45000").containsEntry("ssl.key.password", "0071");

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
    void aConsumerThatIsRefusedComesBackAndCountsWhatWasDeletedMeanwhile() {
        try (Instance instance = new Instance()) {
            reportAndAwait(1);
            Wait.patiently().until(() -> committed() == 1);
            try (BrokerAdmin.Change denied = admin.deny(partition.topic(), AclOperation.READ)) {
                Wait.patiently().until(() -> instance.consumer.refusal() != null);
                IntStream.rangeClosed(2, 4).forEach(this::report);
                BrokerAdmin.get(admin.client()
                        .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(3)))
                        .all());
            }
            awaitAge(4);
        }

        assertThat(losses.recent()).containsExactly(Map.entry(TOPIC.id(), 2L));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void recordsDeletedWhileAConsumerIsPausedAreCountedWhetherOrNotAnyIsLeft(int firstKept) {
        try (Instance instance = new Instance()) {
            reportAndAwait(1);
            KafkaConsumer<?, ?> client = newestClient();
            client.pause().await().indefinitely();
            // A fetch that was under way would bring the next record along.
            client.seek(partition, 0).await().indefinitely();
            IntStream.rangeClosed(2, 4).forEach(this::report);
            BrokerAdmin.get(admin.client()
                    .deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(firstKept)))
                    .all());
            client.resume().await().indefinitely();

            Wait.patiently().until(() -> committed() == 4);
        }

        assertThat(losses.recent()).containsExactly(Map.entry(TOPIC.id(), firstKept - 1L));
    }

    @Test
    void anOffsetPastTheEndOfALogThatWasMadeAnewSkipsNothing() {
        BrokerAdmin.get(admin.client()
                .alterConsumerGroupOffsets(group, Map.of(partition, new OffsetAndMetadata(500)))
                .all());
        report(1);

        try (Instance instance = new Instance()) {
            awaitAge(1);
            Wait.patiently().until(() -> committed() == 1);
        }
        assertThat(losses.recent()).isEmpty();
    }

    @Test
    void anOffsetIsCommittedOnlyOnceItsBatchIsStored() {
        CompletableFuture<Void> mayStore = new CompletableFuture<>();
        List<Integer> handedOver = new CopyOnWriteArrayList<>();
        try (Instance instance = new Instance(records -> {
            handedOver.add(records.count());
            return Uni.createFrom().completionStage(mayStore);
        })) {
            Wait.patiently().until(() -> committed() == 0);
            report(1);
            Wait.patiently().until(() -> !handedOver.isEmpty());
            report(2);
            KafkaConsumer<?, ?> client = newestClient();
            Wait.patiently()
                    .until(() -> client.getPositions().await().indefinitely().get(partition) == 2);

            assertThat(ClientState.in(client.configuration()).offsets().committable())
                    .isEmpty();
            assertThat(committed()).isZero();
            mayStore.complete(null);
            Wait.patiently().until(() -> committed() == 2);
        }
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
        List<Long> offsets = new CopyOnWriteArrayList<>();
        List<Integer> sizes = new CopyOnWriteArrayList<>();

        try (Instance instance = new Instance(records -> {
            sizes.add(records.count());
            records.forEach(record -> offsets.add(record.offset()));
            return Uni.createFrom().voidItem();
        })) {
            Wait.patiently().until(() -> committed() == 30);
            assertThat(instance.consumer.replacements()).isZero();
        }

        assertThat(sizes).allMatch(size -> size <= BatchBudget.BYTES >> 20);
        assertThat(offsets).isEqualTo(LongStream.range(0, 30).boxed().toList());
    }

    private Config channel() {
        return Configs.override(
                Configs.incoming(ConfigProvider.getConfig(), KafkaConnector.CONNECTOR_NAME, Channels.MISSIONS),
                Map.copyOf(users));
    }

    /** The settings that a client of the channel would get. */
    private Map<String, Object> client() {
        var unused = connector.getPublisher(channel());
        return Map.copyOf(newestClient().configuration());
    }

    private KafkaConsumer<?, ?> newestClient() {
        var all = connector.getConsumers(CHANNEL);
        return all.get(all.size() - 1);
    }

    private long committed() {
        OffsetAndMetadata offset = BrokerAdmin.get(
                        admin.client().listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                .get(partition);
        return offset == null ? -1 : offset.offset();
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
