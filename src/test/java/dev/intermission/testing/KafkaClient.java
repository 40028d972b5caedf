package dev.intermission.testing;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Documents;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** An outside system on the broker: it sends events, and reads all that the service has published. */
@Singleton
public final class KafkaClient {
    /** A record that the service published. */
    public record Event(ConsumerRecord<byte[], byte[]> record) {
        public String key() {
            return record.key() == null ? "" : new String(record.key(), StandardCharsets.UTF_8);
        }

        public JsonNode json() {
            return Documents.parseJson(record.value());
        }

        public String header(String name) {
            Header header = record.headers().lastHeader(name);
            return header == null ? null : new String(header.value(), StandardCharsets.UTF_8);
        }
    }

    private final Map<String, Object> settings;
    private final Outbox outbox;
    private final KafkaProducer<byte[], byte[]> producer;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<Event> seen = new ArrayList<>();

    KafkaClient(@ConfigProperty(name = "kafka.bootstrap.servers") String servers, Outbox outbox) {
        this.settings = Map.of("bootstrap.servers", servers, "auto.offset.reset", "earliest", "fetch.max.wait.ms", 10);
        this.outbox = outbox;
        this.producer = producer(Map.of("max.request.size", 8 << 20, "compression.type", "none"));
        this.consumer = new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }

    @PreDestroy
    void close() {
        producer.close();
        consumer.close();
    }

    /** The broker's operator, for the caller to close. */
    public BrokerAdmin admin() {
        return new BrokerAdmin(servers());
    }

    public String servers() {
        return (String) settings.get("bootstrap.servers");
    }

    /** Another producer, for the caller to close. */
    public KafkaProducer<byte[], byte[]> producer(Map<String, Object> more) {
        Map<String, Object> all = new HashMap<>(settings);
        all.putAll(more);
        return new KafkaProducer<>(all, new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** Sends text and waits for the broker. Headers are given as a name, a value, a name, and so on. */
    public void send(String topic, String key, Object value, String... headers) {
        try {
            producer.send(record(topic, key, value, headers)).get();
        } catch (ExecutionException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static ProducerRecord<byte[], byte[]> record(String topic, String key, Object value, String... headers) {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(topic, bytes(key), bytes(value));
        for (int i = 0; i < headers.length; i += 2) {
            record.headers().add(headers[i], bytes(headers[i + 1]));
        }
        return record;
    }

    /** Every event of the topic, once all that is in the outbox has been sent. */
    public List<Event> published(String topic) {
        Wait.patiently().until(() -> outbox.age().isZero() && outbox.oldest().isEmpty());
        if (consumer.assignment().isEmpty()) {
            consumer.assign(Topic.outbound().stream()
                    .flatMap(outbound -> consumer.partitionsFor(outbound.id()).stream())
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList());
        }
        Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment());
        Wait.patiently().until(() -> {
            consumer.poll(Duration.ofMillis(5)).forEach(record -> seen.add(new Event(record)));
            return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
        });
        return seen.stream()
                .filter(event -> event.record().topic().equals(topic))
                .toList();
    }

    /** The topic's events that concern one break. */
    public List<JsonNode> published(String topic, String breakId) {
        return published(topic).stream()
                .map(Event::json)
                .filter(event -> event.path("breakId").asText().equals(breakId))
                .toList();
    }

    private static byte[] bytes(Object value) {
        if (value == null || value instanceof byte[]) {
            return (byte[]) value;
        }
        return value.toString().getBytes(StandardCharsets.UTF_8);
    }
}
