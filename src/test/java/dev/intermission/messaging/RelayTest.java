package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.KafkaClient;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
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
        database.rehearse(() -> {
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
