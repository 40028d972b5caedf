package dev.intermission.messaging;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** How this instance's reading of one topic is going. */
final class ConsumerState {
    /** A consumer that is stuck tries again sooner than this, so an older obstacle has gone. */
    private static final Duration OBSTACLE_LASTS = Duration.ofSeconds(10);

    private record Obstacle(String reason, Instant at) {}

    private final Supplier<List<Membership>> members;
    private final Duration stall;
    private final Clock clock;
    private volatile boolean retrying;
    private volatile @Nullable Obstacle obstacle;

    /** When it last finished a batch, had nothing to do, or could do nothing. Null until then. */
    private volatile @Nullable Instant wellAt;

    ConsumerState(Supplier<List<Membership>> members, Duration stall, Clock clock) {
        this.members = members;
        this.stall = stall;
        this.clock = clock;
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
        excuse();
    }

    /** A neighbour holds it up, so this time does not count towards a stall. */
    void excuse() {
        wellAt = clock.instant();
    }

    /** Notes what it could read now, so that a consumer with nothing to do is not taken for a stalled one. */
    void observe(Map<TopicPartition, Long> lag) {
        boolean idle = members.get().stream()
                .flatMap(member -> member.partitions().stream())
                .allMatch(partition -> lag.getOrDefault(partition, 0L) == 0);
        if (hasJoined() && (idle || wellAt == null)) {
            wellAt = clock.instant();
        }
    }

    /** What holds it up that would hold up any instance: an ACL, or the schema registry. */
    Optional<String> obstacle() {
        return Optional.ofNullable(obstacle)
                .filter(last -> last.at().plus(OBSTACLE_LASTS).isAfter(clock.instant()))
                .map(Obstacle::reason);
    }

    /** What else is wrong with it, if anything. Once it has been well, it has the time of a stall to rejoin. */
    Optional<String> trouble() {
        if (retrying) {
            return Optional.of("it is retrying a batch that could not be stored");
        }
        Instant since = wellAt;
        if (since == null ? hasJoined() : since.plus(stall).isAfter(clock.instant())) {
            return Optional.empty();
        }
        return Optional.of(hasJoined() ? "it has finished no batch since " + since : "it has not joined its group");
    }

    private boolean hasJoined() {
        return members.get().stream().allMatch(Membership::hasJoined);
    }
}
