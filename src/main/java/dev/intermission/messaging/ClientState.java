package dev.intermission.messaging;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerInterceptor;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/**
 * What the plug-ins of one Kafka consumer share. Kafka and the connector make each of them apart, so this travels among the
 * client's settings.
 *
 * @param channel the settings that the client was made from
 */
record ClientState(Config channel, BatchBudget budget, PendingOffsets offsets, Membership membership) {
    static final String SETTING = "intermission.client.state";

    ClientState(Config channel) {
        this(channel, new BatchBudget(), new PendingOffsets(), new Membership());
    }

    static ClientState in(Map<String, ?> client) {
        return (ClientState) requireNonNull(client.get(SETTING));
    }

    /** Sees the end of each poll, also of one that passed only transactions' markers, which the connector drops. Kafka makes it. */
    public static final class PollListener implements ConsumerInterceptor<byte[], byte[]> {
        private Map<String, ?> client = Map.of();

        @Override
        public void configure(Map<String, ?> settings) {
            client = settings;
        }

        @Override
        public ConsumerRecords<byte[], byte[]> onConsume(ConsumerRecords<byte[], byte[]> records) {
            in(client).budget().renew();
            in(client).offsets().polled(records);
            return records;
        }

        @Override
        public void onCommit(Map<TopicPartition, OffsetAndMetadata> offsets) {}

        @Override
        public void close() {}
    }
}
