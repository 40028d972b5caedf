package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class PendingOffsetsTest {
    private static final TopicPartition PARTITION = new TopicPartition("reports", 0);

    private final PendingOffsets offsets = new PendingOffsets();

    @Test
    void aMarkerIsPassedOnlyOnceTheRecordsBeforeItAreStored() {
        poll(2, 0, 1);
        poll(4, 2, 3);
        poll(5);
        assertThat(offsets.committable()).isEmpty();

        offsets.stored(PARTITION, 1);
        assertThat(offsets.committable()).isEqualTo(at(2));
        offsets.stored(PARTITION, 3);
        assertThat(offsets.committable()).isEqualTo(at(5));
        poll(9);
        assertThat(offsets.committable()).isEqualTo(at(9));
    }

    @Test
    void whatIsStoredDuringACommitIsLeftForTheNext() {
        poll(1, 0);
        poll(2, 1);
        offsets.stored(PARTITION, 0);
        var inCommit = offsets.committable();
        offsets.stored(PARTITION, 1);

        offsets.committed(inCommit);

        assertThat(offsets.committable()).isEqualTo(at(2));
    }

    @Test
    void aBatchFromBeforeARebalanceCommitsNothingOfThoseAfterIt() {
        poll(3, 0, 1, 2);
        offsets.revoked(List.of(PARTITION));
        poll(8, 6, 7);

        offsets.stored(PARTITION, 2);

        assertThat(offsets.committable()).isEmpty();
    }

    private void poll(long next, long... records) {
        List<ConsumerRecord<String, String>> taken = LongStream.of(records)
                .mapToObj(offset -> new ConsumerRecord<>(PARTITION.topic(), 0, offset, "", ""))
                .toList();
        offsets.polled(new ConsumerRecords<>(taken.isEmpty() ? Map.of() : Map.of(PARTITION, taken), at(next)));
    }

    private static Map<TopicPartition, OffsetAndMetadata> at(long offset) {
        return Map.of(PARTITION, new OffsetAndMetadata(offset));
    }
}
