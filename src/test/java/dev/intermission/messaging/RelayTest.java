package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.BrokerAdmin;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Transactions;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.acl.AclOperation;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RelayTest {
    @Inject
    KafkaClient kafka;

    @Inject
    Outbox outbox;

    @Inject
    Database database;

    private final String key = UUID.randomUUID().toString();

    @Test
    void theEventsOfOneKeyArriveInOrder() {
        database.runExclusively(() ->
                outbox.add(IntStream.rangeClosed(1, 50).mapToObj(this::order).toList()));

        assertThat(published())
                .extracting(event -> event.json().get("quantity").intValue())
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 50).boxed().toList());
    }

    @Test
    void anEventOfATransactionThatIsUndoneIsNeverSent() {
        Transactions.undone(database, () -> {
            outbox.add(List.of(order(1)));
            return true;
        });

        assertThat(published()).isEmpty();
    }

    @Test
    void anEventThatWasSentButNotStruckOffIsSentAgainUnderTheSameId() {
        database.sql("""
                create function refuse() returns trigger language plpgsql as $$ begin raise 'not now'; end $$;
                create sequence refusals;
                create trigger refuse_first before delete on outbox
                    for each statement when (nextval('refusals') = 1) execute function refuse()""").update();
        try {
            database.runExclusively(() -> outbox.add(List.of(order(1))));

            assertThat(published())
                    .hasSize(2)
                    .extracting(event -> event.header("ce_id"))
                    .containsOnly(published().get(0).header("ce_id"));
        } finally {
            database.sql("drop function refuse cascade; drop sequence refusals").update();
        }
    }

    @Test
    void aTopicThatMayNotBeWrittenIsNamedAndHoldsUpNoOther() {
        try (BrokerAdmin admin = kafka.admin();
                BrokerAdmin.Change denied = admin.deny(Topic.PART_ORDERS.id(), AclOperation.WRITE)) {
            database.runExclusively(() -> outbox.add(List.of(order(1), order(2), deadLetter())));

            Wait.patiently().until(() -> health().contains("Not authorized"));
            assertThat(Api.send("GET", "/q/health/ready", "").status()).isEqualTo(200);
            assertThat(Api.send("GET", "/q/metrics", "").text())
                    .contains(
                            "intermission_topic_stuck{topic=\"maintenance.part-orders\"} 1.0",
                            "intermission_topic_stuck{topic=\"fleet.dead-letters\"} 0.0");
            assertThat(waiting()).containsExactly(key, key);
        }
        assertThat(quantities()).containsExactly(1, 2);
        Wait.patiently().until(() -> !health().contains(Topic.PART_ORDERS.id()));
    }

    @Test
    void anEventThatIsTooLargeHoldsUpOnlyItsKey() {
        Outgoing large = order(1).withHeader("padding", "x".repeat(5_000));
        List<Outgoing> others = IntStream.range(0, 40)
                .mapToObj(i -> new Outgoing(
                        Topic.PART_ORDERS,
                        (key + i).getBytes(StandardCharsets.UTF_8),
                        order(1).value(),
                        order(1).headers()))
                .toList();
        try (BrokerAdmin admin = kafka.admin();
                BrokerAdmin.Change limit = admin.set(Topic.PART_ORDERS.id(), "max.message.bytes", "1000")) {
            database.runExclusively(() -> {
                outbox.add(List.of(large, order(2)));
                outbox.add(others);
            });

            Wait.patiently().until(() -> waiting().equals(List.of(key, key)) && health().contains("larger than"));
        }
        assertThat(quantities()).containsExactly(1, 2);
    }

    @Test
    void anEventThatSpoilsItsBatchHoldsUpNoOtherInIt() {
        Outgoing keyless =
                new Outgoing(Topic.DEAD_LETTERS, null, null, deadLetter().headers());
        try (BrokerAdmin admin = kafka.admin();
                BrokerAdmin.Change needsKeys = admin.set(Topic.DEAD_LETTERS.id(), "cleanup.policy", "compact")) {
            database.runExclusively(() -> outbox.add(Stream.concat(
                            Stream.of(keyless),
                            IntStream.range(0, 20)
                                    .mapToObj(i -> new Outgoing(
                                            Topic.DEAD_LETTERS,
                                            (key + i).getBytes(StandardCharsets.UTF_8),
                                            null,
                                            keyless.headers())))
                    .toList()));

            Wait.patiently()
                    .until(() -> database.sql("select count(*) from outbox").number() == 1 && health().contains("key"));
        }

        assertThat(kafka.published(Topic.DEAD_LETTERS.id()))
                .filteredOn(event -> event.key().startsWith(key))
                .hasSize(20);
    }

    private Outgoing deadLetter() {
        return new Outgoing(
                Topic.DEAD_LETTERS,
                key.getBytes(StandardCharsets.UTF_8),
                null,
                Stream.of("id", "reason", "topic", "partition", "offset")
                        .collect(Collectors.toMap(name -> "dead-letter-" + name, name -> "0")));
    }

    private List<String> waiting() {
        return database.sql("select convert_from(aggregateid, 'UTF8') from outbox")
                .texts();
    }

    private List<Integer> quantities() {
        return published().stream()
                .map(event -> event.json().get("quantity").intValue())
                .distinct()
                .toList();
    }

    private static String health() {
        return Api.send("GET", "/q/health/ready", "").text();
    }

    private Outgoing order(int quantity) {
        return Outgoing.json(
                Topic.PART_ORDERS,
                key,
                Api.json(
                        "{orderId: '%1$s-%2$d', partId: '%1$s', quantity: %2$d, orderedAt: '2026-01-01T00:00:00Z'}",
                        key, quantity));
    }

    private List<KafkaClient.Event> published() {
        return kafka.published(Topic.PART_ORDERS.id()).stream()
                .filter(event -> event.key().equals(key))
                .toList();
    }
}
