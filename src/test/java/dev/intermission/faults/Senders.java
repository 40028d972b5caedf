package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Avro;
import dev.intermission.testing.StubRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.avro.Schema;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** The outside systems that write to the broker. They take turns at each encoding, so a repeat comes in another. */
final class Senders implements AutoCloseable {
    record Event(Topic topic, String key, JsonNode fields) {}

    private static final int JSON_SCHEMA = 1;

    private final KafkaProducer<String, byte[]> producer;
    private final Map<Topic, Schema> schemas = new EnumMap<>(Topic.class);
    private int sent;

    Senders(Broker broker, StubRegistry registry) {
        registry.put("/schemas/ids/" + JSON_SCHEMA, Map.of("schemaType", "JSON", "schema", "{}"));
        for (Topic topic : Topic.inbound()) {
            schemas.put(topic, Avro.shipped(topic));
            registry.register(schemaId(topic), schemas.get(topic));
        }
        producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", broker.address()), new StringSerializer(), new ByteArraySerializer());
    }

    /** Returns once the broker has them all. */
    void send(List<Event> events) {
        List<Future<?>> sends = events.stream()
                .<Future<?>>map(event ->
                        producer.send(new ProducerRecord<>(event.topic().id(), event.key(), encode(event))))
                .toList();
        assertThat(sends).allSatisfy(send -> assertThat(send).succeedsWithin(Duration.ofMinutes(2)));
    }

    private byte[] encode(Event event) {
        String json = event.fields().toString();
        return switch (sent++ % 4) {
            case 0 -> bytes(json);
            case 1 -> Avro.framed(JSON_SCHEMA, bytes(json));
            case 2 -> bytes("{\"schema\": {\"type\": \"struct\", \"fields\": []}, \"payload\": " + json + "}");
            default -> Avro.framed(schemaId(event.topic()), schemas.get(event.topic()), event.fields());
        };
    }

    private static int schemaId(Topic topic) {
        return JSON_SCHEMA + 1 + Topic.inbound().indexOf(topic);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    int sent() {
        return sent;
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
    }
}
