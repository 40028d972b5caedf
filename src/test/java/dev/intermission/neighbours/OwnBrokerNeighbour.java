package dev.intermission.neighbours;

import static dev.intermission.testing.BrokerAdmin.get;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.Ports;
import dev.intermission.testing.BrokerAdmin;
import dev.intermission.testing.Release;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Topics;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The brokers that come with the release, as the programs around them use them. */
class OwnBrokerNeighbour {
    private static final String PREFIX = "trial.";

    @TempDir
    Path folder;

    @Test
    void aTransactionalProducerWorksWithTheComposeFilesSettings() throws Exception {
        Map<String, String> settings = new HashMap<>(
                Map.of("transaction.state.log.replication.factor", "3", "transaction.state.log.min.isr", "2"));
        JsonNode compose = new YAMLMapper()
                .readTree(Path.of("docker-compose.yml").toFile())
                .at("/services/kafka/environment");
        // Kafka's defaults, unless the file has its own.
        settings.replaceAll((name, standard) -> compose.path(
                        "KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'))
                .asText(standard));

        try (DataDirectory data = DataDirectory.open(folder);
                EmbeddedKafka broker = EmbeddedKafka.start(data, 0, settings);
                var producer = new KafkaProducer<>(
                        Map.<String, Object>of("bootstrap.servers", broker.bootstrapServers(), "transactional.id", "t"),
                        new StringSerializer(),
                        new StringSerializer())) {
            producer.initTransactions();
            producer.beginTransaction();
            get(producer.send(new ProducerRecord<>("reports", "one")));
            producer.commitTransaction();

            assertThat(Topics.readAll(broker.settings(), "reports")).hasSize(1);
        }
    }

    @Test
    void theDemoFollowsTheTopicsNames() throws Exception {
        Release.Outcome demo = run("demo", "--once", "--port", "0", "--kafka-port", "0");

        assertThat(demo.status()).as(demo.err()).isZero();
        assertThat(demo.out()).contains(PREFIX + "maintenance.work-orders");
    }

    @Test
    void theLiveSimulationFollowsTheTopicsNames() throws Exception {
        String port = String.valueOf(Ports.free());
        try (ServiceProcess service = new ServiceProcess(
                folder.resolve("service.log"),
                Map.of("intermission.topic.prefix", PREFIX),
                "--data",
                folder.resolve("data").toString(),
                "--kafka-port",
                port)) {
            service.start().awaitReady();

            Release.Outcome simulation = run(
                    "simulate",
                    Release.home().resolve("examples/trucks.yaml").toString(),
                    "--missions",
                    "1",
                    "--pause",
                    "0",
                    "--url",
                    service.url(),
                    "--kafka",
                    "127.0.0.1:" + port);

            assertThat(simulation.status()).as(simulation.err()).isZero();
            try (BrokerAdmin admin = new BrokerAdmin("127.0.0.1:" + port)) {
                assertThat(get(admin.client().listTopics().names()))
                        .isNotEmpty()
                        .allMatch(name -> name.startsWith(PREFIX));
            }
            assertThat(Topics.readAll(
                            Map.of("kafka.bootstrap.servers", "127.0.0.1:" + port), PREFIX + "maintenance.plans"))
                    .isNotEmpty();
        }
    }

    @Test
    void aNameThatKafkaWouldRefuseStopsTheStart() throws Exception {
        ProcessBuilder serve =
                Release.command("serve", "--port", "0", "--kafka-port", "0", "--data", folder.toString());
        serve.environment().put("INTERMISSION_TOPIC_PLANS", "our plans");

        assertThat(Release.run(serve).err()).contains("intermission.topic.plans", "is not a topic's name");
    }

    private static Release.Outcome run(String... arguments) throws Exception {
        ProcessBuilder command = Release.command(arguments);
        command.environment().put("INTERMISSION_TOPIC_PREFIX", PREFIX);
        return Release.run(command);
    }
}
