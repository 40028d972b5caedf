package dev.intermission.messaging;

import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/**
 * Commits again what is stored but not committed. The connector tries each commit once, so one that is lost, as when the
 * broker restarts, would look like lag until another record came to that partition.
 */
@Singleton
final class Commits {
    private static final Logger LOG = Logger.getLogger(Commits.class);

    private final ConsumerStates states;
    private final Broker broker;
    private final KafkaClientService clients;

    Commits(ConsumerStates states, Broker broker, KafkaClientService clients) {
        this.states = states;
        this.broker = broker;
        this.clients = clients;
    }

    void mend(Map<TopicPartition, Long> lag) {
        if (lag.values().stream().allMatch(records -> records == 0)) {
            return;
        }
        Map<TopicPartition, Long> committed = broker.committed();
        Consumers.CHANNELS.forEach((topic, channel) -> {
            Map<TopicPartition, OffsetAndMetadata> lost = new HashMap<>();
            states.stored(topic).forEach((partition, next) -> {
                if (next > committed.getOrDefault(partition, 0L)) {
                    lost.put(partition, new OffsetAndMetadata(next));
                }
            });
            if (!lost.isEmpty()) {
                clients.getConsumer(channel)
                        .commitAsync(lost)
                        .subscribe()
                        .with(done -> {}, e -> LOG.debugf("A commit will be tried again: %s", e));
            }
        });
    }
}
