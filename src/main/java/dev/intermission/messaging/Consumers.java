package dev.intermission.messaging;

import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Settings;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Multi;
import io.smallrye.reactive.messaging.PublisherDecorator;
import io.smallrye.reactive.messaging.kafka.KafkaConnector;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;

/** This instance's consumers. It puts a {@link ChannelConsumer} between the connector and each inbound channel. */
@Singleton
final class Consumers implements PublisherDecorator {
    private final List<ChannelConsumer> channels = new CopyOnWriteArrayList<>();
    private final Map<Topic, ConsumerState> states = new EnumMap<>(Topic.class);
    private final KafkaConnector connector;
    private final Broker broker;
    private final MeterRegistry meters;
    private final Clock clock;

    Consumers(
            @Connector(KafkaConnector.CONNECTOR_NAME) KafkaConnector connector,
            Broker broker,
            Settings settings,
            MeterRegistry meters,
            Clock clock) {
        this.connector = connector;
        this.broker = broker;
        this.meters = meters;
        this.clock = clock;
        for (Topic topic : Topic.inbound()) {
            states.put(topic, new ConsumerState(() -> membershipsOf(topic), settings.stall(), clock));
        }
    }

    /** Before every other decorator, so that those apply to a replaced client too. */
    @Override
    public int getPriority() {
        return Integer.MIN_VALUE;
    }

    @Override
    public Multi<? extends Message<?>> decorate(
            Multi<? extends Message<?>> records, List<String> names, boolean isConnector) {
        Optional<Topic> topic = isConnector ? Channels.topicOf(names.get(0)) : Optional.empty();
        if (topic.isEmpty()) {
            return records;
        }
        ChannelConsumer consumer = new ChannelConsumer(names.get(0), topic.get(), records, connector, meters, clock);
        channels.add(consumer);
        return consumer.batches();
    }

    /** Gives a client to each channel of those topics that has none. */
    void start(Set<Topic> existing) {
        for (ChannelConsumer consumer : channels) {
            Topic topic = consumer.topic();
            Optional.ofNullable(consumer.refusal()).ifPresent(state(topic)::stuck);
            if (existing.contains(topic)) {
                consumer.start(() -> broker.mayRead(topic));
            }
        }
    }

    /** Notes what each could read now. */
    void observe(Map<TopicPartition, Long> lag) {
        states.values().forEach(state -> state.observe(lag));
    }

    /** While the broker is away, none is to blame for standing still. */
    void excuse() {
        states.values().forEach(ConsumerState::excuse);
    }

    ConsumerState state(Topic topic) {
        return Objects.requireNonNull(states.get(topic));
    }

    /** How many clients have failed and been replaced since the start. */
    int replacements() {
        return channels.stream().mapToInt(ChannelConsumer::replacements).sum();
    }

    private List<Membership> membershipsOf(Topic topic) {
        return channels.stream()
                .filter(consumer -> consumer.topic() == topic)
                .map(ChannelConsumer::membership)
                .toList();
    }
}
