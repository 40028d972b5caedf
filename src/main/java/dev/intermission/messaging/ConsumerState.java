package dev.intermission.messaging;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What one of this instance's consumers is doing, as it itself reports it. */
final class ConsumerState {
    /** A consumer that is stuck tries again sooner than this, so an older obstacle has gone. */
    private static final Duration OBSTACLE_LASTS = Duration.ofSeconds(10);

    private record Obstacle(String reason, Instant at) {}

    private final Set<TopicPartition> assigned = ConcurrentHashMap.newKeySet();
    private final Duration stall;
    private final Clock clock;
    private volatile boolean joined;
    private volatile boolean retrying;
    private volatile @Nullable Obstacle obstacle;

    /** When it last finished a batch or had nothing to do. */
    private volatile Instant wellAt = Instant.EPOCH;

    ConsumerState(Duration stall, Clock clock) {
        this.stall = stall;
        this.clock = clock;
    }

    void assigned(Collection<TopicPartition> partitions) {
        assigned.addAll(partitions);
        wellAt = clock.instant();
        joined = true;
    }

    void revoked(Collection<TopicPartition> partitions) {
        assigned.removeAll(partitions);
        retrying = false;
    }

    void left() {
        revoked(Set.copyOf(assigned));
        joined = false;
    }

    void finishedBatch() {
        wellAt = clock.instant();
        retrying = false;
        obstacle = null;
    }

    /** Notes a failed try, and says whether it is the first of the batch. */
    boolean beganRetrying() {
        boolean first = !retrying;
        retrying = true;
        return first;
    }

    void stuck(String reason) {
        obstacle = new Obstacle(reason, clock.instant());
    }

    /** Notes what it could read now, so that a consumer with nothing to do is not taken for a stalled one. */
    void observe(Map<TopicPartition, Long> lag) {
        if (assigned.stream().allMatch(partition -> lag.getOrDefault(partition, 0L) == 0)) {
            wellAt = clock.instant();
        }
    }

    /** What holds it up that would hold up any instance: an ACL, or the schema registry. */
    Optional<String> obstacle() {
        return Optional.ofNullable(obstacle)
                .filter(last -> last.at().plus(OBSTACLE_LASTS).isAfter(clock.instant()))
                .map(Obstacle::reason);
    }

    /** What else is wrong with it, if anything. */
    Optional<String> trouble() {

        if (!joined) {
            return Optional.of("it has not joined its group");
        }
        if (retrying) {
            return Optional.of("it is retrying a batch that could not be stored");
        }
        return wellAt.plus(stall).isBefore(clock.instant())
                ? Optional.of("it has finished no batch since " + wellAt)
                : Optional.empty();
    }
}
