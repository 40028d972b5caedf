package dev.intermission.client;

import dev.intermission.model.InvalidInputException;
import dev.intermission.outbox.Topic;
import dev.intermission.outbox.TopicNames;
import dev.intermission.store.Stored;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.serialization.StringSerializer;

/** Publishes bare JSON events. As for the service, KAFKA_SECURITY_PROTOCOL and the like set the client's properties. */
final class EventSender implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 15_000;

    private final TopicNames names = TopicNames.configured();
    private final String servers;
    private final KafkaProducer<String, String> producer;

    EventSender(String servers) {
        Map<String, Object> settings = new HashMap<>();
        for (String name : ProducerConfig.configNames()) {
            String value =
                    System.getenv("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'));
            if (value != null) {
                settings.put(name, value);
            }
        }
        settings.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, servers);
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, PATIENCE_MILLIS);
        this.servers = servers;
        try {
            this.producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
        } catch (KafkaException e) {
            throw new InvalidInputException(
                    "--kafka", Objects.requireNonNullElse(e.getCause(), e).getMessage() + "");
        }
    }

    /** Returns once the broker has them all. */
    <T extends Record> void send(Topic topic, List<T> events, Function<T, String> key) {
        try {
            List<Future<?>> sent = new ArrayList<>();
            for (T event : events) {
                Future<?> receipt =
                        producer.send(new ProducerRecord<>(names.of(topic), key.apply(event), Stored.write(event)));
                if (receipt.isDone()) {
                    receipt.get(); // With no broker each send waits out its patience, so stop at the first.
                }
                sent.add(receipt);
            }
            for (Future<?> receipt : sent) {
                receipt.get();
            }
        } catch (InterruptedException | InterruptException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException | KafkaException e) {
            throw new ServiceException("Kafka at " + servers + " did not take the events: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    /** The producer refuses to close on a thread that is interrupted. */
    @Override
    public void close() {
        boolean interrupted = Thread.interrupted();
        producer.close(Duration.ofSeconds(2));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
