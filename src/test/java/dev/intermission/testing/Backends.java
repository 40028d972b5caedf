package dev.intermission.testing;

import dev.intermission.disk.Folders;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.EmbeddedPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Gives every {@code @QuarkusTest} a real PostgreSQL and a real Kafka, empty and on free ports: containers where Docker
 * answers, else the embedded ones. Quarkus finds this class by its annotation, so a test need not name it.
 */
@QuarkusTestResource(Backends.class)
public final class Backends implements QuarkusTestResourceLifecycleManager {
    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final StubRegistry registry = new StubRegistry();

    @Override
    public Map<String, String> start() {
        // An interrupted test run never reaches stop(), and PostgreSQL is a process of its own.
        Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
        Map<String, String> settings =
                new HashMap<>(DockerClientFactory.instance().isDockerAvailable() ? startContainers() : startEmbedded());
        stops.push(registry::close);
        settings.putAll(registry.settings());
        return settings;
    }

    @Override
    public void inject(TestInjector tests) {
        tests.injectIntoFields(registry, new TestInjector.MatchesType(StubRegistry.class));
    }

    private Map<String, String> startContainers() {
        PostgreSQLContainer postgres = new PostgreSQLContainer("postgres:17.11").withCommand("postgres");
        KafkaContainer kafka = new KafkaContainer("apache/kafka:4.2.2");
        BrokerAdmin.AUTHORIZER.forEach((name, value) ->
                kafka.withEnv("KAFKA_" + name.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        stops.push(postgres::stop);
        stops.push(kafka::stop);
        postgres.start();
        kafka.start();
        return Map.of(
                "quarkus.datasource.jdbc.url", postgres.getJdbcUrl(),
                "quarkus.datasource.username", postgres.getUsername(),
                "quarkus.datasource.password", postgres.getPassword(),
                "kafka.bootstrap.servers", kafka.getBootstrapServers());
    }

    private Map<String, String> startEmbedded() {
        Path folder = temporaryFolder();
        stops.push(() -> Folders.delete(folder));
        DataDirectory data = DataDirectory.open(folder);
        stops.push(data::close);
        CompletableFuture<EmbeddedPostgres> postgres =
                CompletableFuture.supplyAsync(() -> EmbeddedPostgres.start(data, 0));
        stops.push(() -> postgres.join().close());
        EmbeddedKafka kafka = EmbeddedKafka.start(data, 0, BrokerAdmin.AUTHORIZER);
        stops.push(kafka::close);
        Map<String, String> settings = new HashMap<>(kafka.settings());
        settings.putAll(postgres.join().settings());
        return settings;
    }

    private static Path temporaryFolder() {
        try {
            return Files.createTempDirectory("intermission-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void stop() {
        while (!stops.isEmpty()) {
            stops.pop().run();
        }
    }
}
