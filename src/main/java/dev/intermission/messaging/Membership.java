package dev.intermission.messaging;

import java.util.Collection;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;

/** One Kafka consumer's place in its group. */
final class Membership {
    private final Set<TopicPartition> partitions = ConcurrentHashMap.newKeySet();

    private volatile boolean joined;

    void assigned(Collection<TopicPartition> more) {
        partitions.addAll(more);
        joined = true;
    }

    void revoked(Collection<TopicPartition> gone) {
        partitions.removeAll(gone);
    }

    void left() {
        joined = false;
        partitions.clear();
    }

    /** It may have joined and been given no partition. */
    boolean hasJoined() {
        return joined;
    }

    Set<TopicPartition> partitions() {
        return partitions;
    }
}
