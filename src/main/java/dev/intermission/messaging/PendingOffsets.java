package dev.intermission.messaging;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Works out which offsets one consumer may commit, while it polls ahead of what is stored. The offset after a batch is where
 * its poll ended, and not just after its last record, so that it passes transactions' markers and aborted records.
 */
final class PendingOffsets {
    /** One partition's part of a batch that is not stored yet. */
    private record Unstored(long lastRecord, OffsetAndMetadata next) {}

    /** Offsets that the consumer passed with no record: markers, compacted records, or records that were deleted unread. */
    record Gap(TopicPartition partition, long from, long until) {}

    private final Map<TopicPartition, Long> positions = new HashMap<>();
    private final Map<TopicPartition, Deque<Unstored>> unstored = new HashMap<>();
    private final Map<TopicPartition, OffsetAndMetadata> committable = new HashMap<>();
    private final List<Gap> gaps = new ArrayList<>();

    /** A partition that is newly assigned goes on from here. */
    synchronized void resumed(TopicPartition partition, long offset, boolean isCommitted) {
        positions.put(partition, offset);
        if (!isCommitted) {
            committable.put(partition, new OffsetAndMetadata(offset));
        }
    }

    synchronized void polled(ConsumerRecords<?, ?> poll) {
        poll.nextOffsets().forEach((partition, next) -> {
            List<? extends ConsumerRecord<?, ?>> records = poll.records(partition);
            if (records.isEmpty()) {
                skipTo(partition, next);
            } else {
                noteGap(partition, records.get(0).offset());
                positions.put(partition, next.offset());
                batchesOf(partition)
                        .addLast(new Unstored(records.get(records.size() - 1).offset(), next));
            }
        });
    }

    /** No poll tells of a log that was deleted to its end, until the next record comes. */
    synchronized void logStartsAt(TopicPartition partition, long start) {
        if (positions.getOrDefault(partition, start) < start
                && batchesOf(partition).isEmpty()) {
            skipTo(partition, new OffsetAndMetadata(start));
        }
    }

    private void skipTo(TopicPartition partition, OffsetAndMetadata next) {
        noteGap(partition, next.offset());
        positions.put(partition, next.offset());
        Deque<Unstored> batches = batchesOf(partition);
        if (batches.isEmpty()) {
            committable.put(partition, next);
        } else {
            batches.addLast(new Unstored(batches.removeLast().lastRecord(), next));
        }
    }

    private void noteGap(TopicPartition partition, long until) {
        long from = positions.getOrDefault(partition, until);
        if (from < until) {
            gaps.add(new Gap(partition, from, until));
        }
    }

    /** Those that are not accounted for yet. */
    synchronized List<Gap> gaps() {
        return List.copyOf(gaps);
    }

    synchronized void accountedFor(Gap gap) {
        gaps.remove(gap);
    }

    /** A batch from before the partition was revoked may still finish, and is then not waited for. */
    synchronized void stored(TopicPartition partition, long lastRecord) {
        Deque<Unstored> batches = batchesOf(partition);
        if (!batches.isEmpty() && batches.getFirst().lastRecord() == lastRecord) {
            committable.put(partition, batches.removeFirst().next());
        }
    }

    synchronized Map<TopicPartition, OffsetAndMetadata> committable() {
        return Map.copyOf(committable);
    }

    synchronized void committed(Map<TopicPartition, OffsetAndMetadata> offsets) {
        committable.entrySet().removeAll(offsets.entrySet());
    }

    synchronized void revoked(Collection<TopicPartition> partitions) {
        gaps.removeIf(gap -> partitions.contains(gap.partition()));
        positions.keySet().removeAll(partitions);
        unstored.keySet().removeAll(partitions);
        committable.keySet().removeAll(partitions);
    }

    private Deque<Unstored> batchesOf(TopicPartition partition) {
        return unstored.computeIfAbsent(partition, first -> new ArrayDeque<>());
    }
}
