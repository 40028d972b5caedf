package dev.intermission.messaging;

import dev.intermission.breaks.CatchUp;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** How far the consumers of all instances are behind, by their groups' committed offsets. */
@Singleton
final class Backlog implements CatchUp {
    private static final Logger LOG = Logger.getLogger(Backlog.class);
    private static final long POLL_MILLIS = 50;

    /** A position that stands still for this long short of the end may have no records after it. */
    private static final Duration SUSPICIOUS = Duration.ofSeconds(2);

    /**
     * Where a partition's consumer has been since when.
     *
     * @param emptyUntil there is known to be no record from the position up to this offset
     */
    private record Stand(long position, Instant since, long emptyUntil) {}

    private final Broker broker;
    private final Clock clock;
    private final Map<TopicPartition, Stand> stands = new ConcurrentHashMap<>();

    Backlog(Broker broker, Clock clock) {
        this.broker = broker;
        this.clock = clock;
    }

    Map<TopicPartition, Long> lag() {
        return lagBehind(ends());
    }

    @Override
    public boolean await(Duration limit, BooleanSupplier cancelled) {
        Instant deadline = clock.instant().plus(limit);
        Map<TopicPartition, Long> ends = null;
        while (!cancelled.getAsBoolean()) {
            try {
                ends = ends == null ? ends() : ends;
                if (lagBehind(ends).values().stream().allMatch(lag -> lag == 0)) {
                    return true;
                }
            } catch (KafkaException e) {
                LOG.debugf("The broker did not say how far the consumers are: %s", e);
            }
            if (!clock.instant().isBefore(deadline)) {
                break;
            }
            try {
                Thread.sleep(POLL_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return false;
    }

    private Map<TopicPartition, Long> ends() {
        return broker.offsets(broker.inboundPartitions(), OffsetSpec.latest());
    }

    private Map<TopicPartition, Long> lagBehind(Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> committed = broker.committed();
        Map<TopicPartition, Long> starts = broker.offsets(ends.keySet(), OffsetSpec.earliest());
        Map<TopicPartition, Long> lag = new HashMap<>();
        ends.forEach((partition, end) -> {
            long position = Math.max(starts.getOrDefault(partition, 0L), committed.getOrDefault(partition, 0L));
            lag.put(partition, Math.max(0, end - reach(partition, position, end)));
        });
        return lag;
    }

    /**
     * The position, or past it where nothing is left to read. A transactional producer ends a partition with a marker
     * that no consumer ever sees, and so never commits.
     */
    private long reach(TopicPartition partition, long position, long end) {
        Instant now = clock.instant();
        Stand stand = stands.get(partition);
        if (stand == null || stand.position() != position || stand.emptyUntil() >= end) {
            long emptyUntil = stand != null && stand.position() == position ? stand.emptyUntil() : position;
            stand = new Stand(position, now, emptyUntil);
        } else if (stand.since().plus(SUSPICIOUS).isBefore(now)) {
            stand = new Stand(position, now, broker.isEmpty(partition, position, end) ? end : stand.emptyUntil());
        }
        stands.put(partition, stand);
        return stand.emptyUntil();
    }
}
