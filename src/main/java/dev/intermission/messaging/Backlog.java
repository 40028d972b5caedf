package dev.intermission.messaging;

import dev.intermission.breaks.CatchUp;
import dev.intermission.imports.ImportQueue;
import dev.intermission.outbox.Topic;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** How far the consumers of all instances are behind, by their groups' committed offsets. */
@Singleton
final class Backlog implements CatchUp {
    private static final Logger LOG = Logger.getLogger(Backlog.class);
    private static final long POLL_MILLIS = 50;

    /**
     * The records of each partition that no instance has stored.
     *
     * @param readable those that no open transaction holds back
     */
    record Lag(Map<TopicPartition, Long> all, Map<TopicPartition, Long> readable) {}

    private final Broker broker;
    private final Losses losses;
    private final ImportQueue imports;
    private final Clock clock;

    Backlog(Broker broker, Losses losses, ImportQueue imports, Clock clock) {
        this.broker = broker;
        this.losses = losses;
        this.imports = imports;
        this.clock = clock;
    }

    Lag lag(List<TopicPartition> partitions) {
        Map<TopicPartition, Long> positions = positions(partitions);
        return new Lag(
                between(positions, broker.ends(partitions, IsolationLevel.READ_UNCOMMITTED)),
                between(positions, broker.ends(partitions, IsolationLevel.READ_COMMITTED)));
    }

    /**
     * It waits for open transactions too, since committed records may lie behind them, and for an import that is half stored. A
     * hidden topic is never caught up.
     */
    @Override
    public boolean await(Duration limit, BooleanSupplier cancelled) {
        Instant deadline = clock.instant().plus(limit);
        Map<TopicPartition, Long> ends = null;
        boolean seesAll = false;
        while (!cancelled.getAsBoolean()) {
            try {
                if (ends == null) {
                    Broker.Survey survey = broker.survey();
                    seesAll = survey.partitions().keySet().containsAll(Topic.inbound());
                    ends = broker.ends(survey.inbound(), IsolationLevel.READ_UNCOMMITTED);
                }
                if (between(positions(ends.keySet()), ends).values().stream().allMatch(lag -> lag == 0)
                        && imports.isEmpty()) {
                    return seesAll;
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

    @Override
    public List<String> losses() {
        return losses.recent().entrySet().stream()
                .map(lost ->
                        "Kafka deleted up to %d record%s of %s in the last %d days before they were read, so it may lack some facts."
                                .formatted(
                                        lost.getValue(),
                                        lost.getValue() == 1 ? "" : "s",
                                        lost.getKey(),
                                        Losses.REMEMBERED.toDays()))
                .sorted()
                .toList();
    }

    /** An offset that is before its partition's start counts as lag, until a consumer has noted the loss. */
    private Map<TopicPartition, Long> positions(Collection<TopicPartition> partitions) {
        Map<TopicPartition, Long> positions = broker.committed();
        positions.putAll(broker.starts(partitions.stream()
                .filter(partition -> !positions.containsKey(partition))
                .toList()));
        return positions;
    }

    private static Map<TopicPartition, Long> between(
            Map<TopicPartition, Long> positions, Map<TopicPartition, Long> ends) {
        Map<TopicPartition, Long> lag = new HashMap<>();
        ends.forEach((partition, end) -> lag.put(partition, Math.max(0, end - positions.getOrDefault(partition, 0L))));
        return lag;
    }
}
