package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.junit.jupiter.api.Test;

class RelayRoundTest {
    private final Relay.Round round = new Relay.Round();

    @Test
    void onlyTheRecordThatSpoiltABatchIsHeldBackAndEveryKeyOfItKeepsItsOrder() {
        round.note(List.of(
                new OutgoingEvents.Outcome(
                        plan(1, 'a'), new KafkaException("it was in a batch with an invalid record")),
                new OutgoingEvents.Outcome(plan(2, 'b'), new InvalidRecordException("it is invalid"))));

        assertThat(round.refusals).singleElement().satisfies(refusal -> {
            assertThat(refusal.entry().position()).isEqualTo(2);
            assertThat(refusal.ofTopic()).isFalse();
        });
        assertThat(List.of(plan(3, 'a'), plan(4, 'b'), plan(5, 'c')))
                .map(round::mayGo)
                .containsExactly(false, false, true);
    }

    private static Outbox.Entry plan(long position, char key) {
        return new Outbox.Entry(position, Topic.PLANS, new byte[] {(byte) key}, null, Map.of());
    }
}
