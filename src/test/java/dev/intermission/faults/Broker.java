package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.Ports;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.BrokerAdmin;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Kafka in a process of its own, so that it can be killed. */
final class Broker implements AutoCloseable {
    final int port = Ports.free();
    private final Path folder;
    private Process process;

    Broker(Path folder) {
        this.folder = folder;
    }

    /** The broker's process: it says when it is up, and ends when its parent does. */
    public static void main(String[] arguments) throws IOException {
        Map<String, String> settings = new HashMap<>(BrokerAdmin.AUTHORIZER);
        settings.put("group.min.session.timeout.ms", String.valueOf(Site.SESSION.toMillis()));
        EmbeddedKafka.start(DataDirectory.open(Path.of(arguments[0])), Integer.parseInt(arguments[1]), settings);
        System.out.println();
        System.in.readAllBytes();
        System.exit(0);
    }

    String address() {
        return Ports.LOOPBACK + ":" + port;
    }

    void start() throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Broker.class.getName(),
                        folder.resolve("broker").toString(),
                        String.valueOf(port))
                .redirectError(Redirect.appendTo(folder.resolve("broker.log").toFile()))
                .start();
        assertThat(process.getInputStream().read()).as("the broker started").isNotNegative();
    }

    /** Sets an ACL that refuses all writes to the topic, and returns what lifts it. */
    AutoCloseable refuseWrites(Topic topic) {
        BrokerAdmin admin = new BrokerAdmin(address());
        BrokerAdmin.Change denial = admin.deny(topic.id(), AclOperation.WRITE);
        return () -> {
            try (admin) {
                denial.close();
            }
        };
    }

    /** Writes the record to each partition of the topic in a transaction, and returns what aborts that. */
    AutoCloseable openTransaction(Topic topic, String value) throws Exception {
        KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of(
                        "bootstrap.servers",
                        address(),
                        "transactional.id",
                        "undecided",
                        "transaction.timeout.ms",
                        300_000),
                new StringSerializer(),
                new StringSerializer());
        producer.initTransactions();
        producer.beginTransaction();
        for (PartitionInfo partition : producer.partitionsFor(topic.id())) {
            producer.send(new ProducerRecord<>(topic.id(), partition.partition(), null, value))
                    .get();
        }
        return () -> {
            try (producer) {
                producer.abortTransaction();
            }
        };
    }

    /** Joins the topic's group under an instance's name, which fences that instance's consumer, and leaves again. */
    void impersonate(String instance, Topic topic) {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers",
                address(),
                "group.id",
                "intermission." + topic.id(),
                "group.instance.id",
                instance,
                "session.timeout.ms",
                (int) Site.SESSION.toMillis(),
                "heartbeat.interval.ms",
                1000,
                "enable.auto.commit",
                false);
        try (var twin = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            twin.subscribe(List.of(topic.id()));
            Site.waitFor("the twin of " + instance + " to join")
                    .pollInSameThread()
                    .until(() -> {
                        twin.poll(Duration.ofMillis(50));
                        return twin.groupMetadata().generationId() > 0;
                    });
        }
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        if (process != null) {
            kill();
        }
    }
}
