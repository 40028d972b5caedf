package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class StallTest {
    private static final TopicPartition OURS = new TopicPartition("reports", 0);
    private static final TopicPartition THEIRS = new TopicPartition("reports", 1);
    private static final Duration STALL = Duration.ofSeconds(20);

    private Instant now = Instant.parse("2026-01-01T00:00:00Z");

    private final Membership member = new Membership();
    private final ConsumerState state =
            new ConsumerState(() -> List.of(member), STALL, ((InstantSource) () -> now).withZone(ZoneOffset.UTC));

    @Test
    void aConsumerHasTheTimeOfAStallToRejoinOnceTheBrokerIsBack() {
        now = now.plus(Duration.ofHours(1));
        state.excuse();
        assertThat(state.trouble()).isEmpty();

        assertThat(afterALongWait(state, Map.of())).contains("it has not joined its group");
    }

    @Test
    void aConsumerIsStalledOnlyWhileItsOwnRecordsWaitAndItFinishesNoBatch() {
        assertThat(state.trouble()).contains("it has not joined its group");
        member.assigned(List.of(OURS));

        assertThat(afterALongWait(state, Map.of(OURS, 0L, THEIRS, 9L))).isEmpty();
        assertThat(afterALongWait(state, Map.of(OURS, 9L)))
                .hasValueSatisfying(why -> assertThat(why).contains("finished no batch"));
        state.finishedBatch();
        assertThat(state.trouble()).isEmpty();
    }

    private Optional<String> afterALongWait(ConsumerState state, Map<TopicPartition, Long> lag) {
        now = now.plus(STALL).plusSeconds(1);
        state.observe(lag);
        return state.trouble();
    }
}
