package dev.intermission.messaging;

import dev.intermission.outbox.Channels;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.errors.TimeoutException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** The outbound channel. When a send returns, nothing of it is left to go out after another instance has taken over. */
@Singleton
final class OutgoingEvents {
    /** An event that the broker has, or else the reason that it has not. */
    record Outcome(Outbox.Entry entry, @Nullable Throwable failure) {}

    private static final Duration FIRST_PAUSE = Duration.ofMillis(5);
    private static final Duration LONGEST_PAUSE = Duration.ofMillis(100);

    private final MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter;
    private final KafkaClientService clients;
    private final KafkaSettings settings;

    /** The buffer holds no more than one round of the relay. */
    OutgoingEvents(
            @Channel(Channels.OUTBOX) @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<byte[], byte[]>> emitter,
            KafkaClientService clients,
            KafkaSettings settings) {
        this.emitter = emitter;
        this.clients = clients;
        this.settings = settings;
    }

    /** Sends them all at once, and waits for the outcome of each. */
    List<Outcome> send(List<Outbox.Entry> entries) {
        if (entries.isEmpty()) {
            return List.of();
        }
        // Else the caller's transaction would be propagated to the connector's threads.
        return QuarkusTransaction.suspendingExisting().call(() -> {
            Map<Topic, Throwable> unreachable = new ConcurrentHashMap<>();
            awaitAll(entries.stream()
                    .map(Outbox.Entry::topic)
                    .distinct()
                    .map(topic -> find(topic)
                            .onFailure()
                            .invoke(failure -> unreachable.put(topic, failure))
                            .onFailure()
                            .recoverWithNull()));
            return awaitAll(entries.stream()
                    .map(entry -> unreachable.containsKey(entry.topic())
                            ? Uni.createFrom().item(new Outcome(entry, unreachable.get(entry.topic())))
                            : emitter.send(record(entry))
                                    .onItemOrFailure()
                                    .transform((sent, failure) -> new Outcome(entry, failure))));
        });
    }

    /** Waits for the producer to know the topic's partitions, since a send does not. */
    private Uni<List<PartitionInfo>> find(Topic topic) {
        return clients.getProducer(Channels.OUTBOX)
                .partitionsFor(settings.nameOf(topic))
                .onFailure(TimeoutException.class)
                .retry()
                .withBackOff(FIRST_PAUSE, LONGEST_PAUSE)
                .atMost(KafkaSettings.CALL.dividedBy(LONGEST_PAUSE));
    }

    private static <T> List<T> awaitAll(Stream<Uni<T>> calls) {
        return Uni.join()
                .all(calls.toList())
                .andFailFast()
                .await()
                .atMost(KafkaSettings.DELIVERY.plus(KafkaSettings.CALL));
    }

    private ProducerRecord<byte[], byte[]> record(Outbox.Entry entry) {
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(settings.nameOf(entry.topic()), entry.key(), entry.value());
        entry.headers().forEach((name, value) -> record.headers().add(name, value.getBytes(StandardCharsets.UTF_8)));
        return record;
    }
}
