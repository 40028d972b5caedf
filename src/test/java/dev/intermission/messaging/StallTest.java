package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StallTest {
    private static final Topic TOPIC = Topic.MISSION_COMPLETED;
    private static final TopicPartition OURS = new TopicPartition(TOPIC.id(), 0);
    private static final TopicPartition THEIRS = new TopicPartition(TOPIC.id(), 1);

    @Inject
    Settings settings;

    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    @Test
    void aConsumerIsStalledOnlyWhileItsOwnRecordsWaitAndItFinishesNoBatch() {
        InstantSource time = () -> now;
        ConsumerStates states = new ConsumerStates(settings, time.withZone(ZoneOffset.UTC));
        assertThat(states.trouble(TOPIC)).contains("it has not joined its group");
        try (MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest")) {
            consumer.subscribe(List.of(TOPIC.id()));
            states.onPartitionsAssigned(consumer, List.of(OURS));
        }

        assertThat(afterALongWait(states, Map.of(OURS, 0L, THEIRS, 9L))).isEmpty();
        assertThat(afterALongWait(states, Map.of(OURS, 9L)))
                .hasValueSatisfying(why -> assertThat(why).contains("finished no batch"));

        states.finishedBatch(TOPIC, List.of());
        assertThat(states.trouble(TOPIC)).isEmpty();
    }

    private Optional<String> afterALongWait(ConsumerStates states, Map<TopicPartition, Long> lag) {
        now = now.plus(settings.stall()).plusSeconds(1);
        states.observe(lag);
        return states.trouble(TOPIC);
    }
}
