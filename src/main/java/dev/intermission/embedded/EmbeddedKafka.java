package dev.intermission.embedded;

import dev.intermission.disk.Folders;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** A Kafka broker on loopback, in this process, that is its own KRaft controller. */
public final class EmbeddedKafka implements AutoCloseable {
    static final String FOLDER = "kafka";

    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";

    private final KafkaRaftServer server;
    private final int port;

    private EmbeddedKafka(KafkaRaftServer server, int port) {
        this.server = server;
        this.port = port;
    }

    /** Starts the broker on {@code port}, or on a free one for 0, and returns once it takes requests. */
    public static EmbeddedKafka start(DataDirectory data, int port) {
        return start(data, port, Map.of());
    }

    /** The same, with broker settings that replace ours. The clients' listener is named {@code CLIENTS}. */
    public static EmbeddedKafka start(DataDirectory data, int port, Map<String, String> overrides) {
        int claimed = Ports.claim(Ports.LOOPBACK, port, "Kafka (--kafka-port)");
        try {
            Path folder = data.folder(FOLDER);
            Path logs = folder.resolve("logs");
            if (logs.toString().contains(",")) {
                throw new IOException("Kafka cannot keep data under a path with a comma, such as " + folder);
            }
            if (!Files.isDirectory(logs)) {
                format(folder.resolve("creating"), logs);
            }
            Properties settings = brokerSettings(logs, claimed);
            settings.putAll(overrides);
            KafkaRaftServer server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
            try {
                server.startup();
            } catch (RuntimeException e) {
                server.shutdown();
                throw e;
            }
            return new EmbeddedKafka(server, claimed);
        } catch (Exception e) {
            throw new StartupException("cannot start the embedded Kafka", e);
        }
    }

    public String bootstrapServers() {
        return Ports.LOOPBACK + ":" + port;
    }

    /** The Quarkus settings that point the service at this broker. */
    public Map<String, String> settings() {
        return Map.of("kafka.bootstrap.servers", bootstrapServers());
    }

    boolean hasStopped() {
        return Ports.refuses(Ports.LOOPBACK, port);
    }

    /** Formats the logs beside their place and moves them there, so that a crash never leaves them half made. */
    private static void format(Path partial, Path logs) throws Exception {
        Folders.delete(partial);
        new Formatter()
                .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
                .setNodeId(NODE)
                .setClusterId(Uuid.randomUuid().toString())
                .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                .setControllerListenerName(CONTROLLER)
                .addDirectory(partial.toString())
                .setMetadataLogDirectory(partial.toString())
                .run();
        Files.move(partial, logs, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Properties brokerSettings(Path logs, int port) {
        String broker = "CLIENTS://" + Ports.LOOPBACK + ":" + port;
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        Properties settings = new Properties();
        settings.setProperty("process.roles", "broker,controller");
        settings.setProperty("node.id", String.valueOf(NODE));
        settings.setProperty("log.dirs", logs.toString());
        settings.setProperty("listeners", broker + "," + CONTROLLER + "://" + controller);
        settings.setProperty("advertised.listeners", broker);
        settings.setProperty("listener.security.protocol.map", "CLIENTS:PLAINTEXT," + CONTROLLER + ":PLAINTEXT");
        settings.setProperty("inter.broker.listener.name", "CLIENTS");
        settings.setProperty("controller.listener.names", CONTROLLER);
        settings.setProperty("controller.quorum.voters", NODE + "@" + controller);

        // With no replica to fall back on, a record is on disk before it is acknowledged.
        settings.setProperty("log.flush.interval.messages", "1");
        settings.setProperty("offsets.topic.replication.factor", "1");
        settings.setProperty("offsets.topic.num.partitions", "1");
        settings.setProperty("transaction.state.log.replication.factor", "1");
        settings.setProperty("transaction.state.log.min.isr", "1");
        settings.setProperty("transaction.state.log.num.partitions", "1");

        // After a crash the broker cannot register again until its old session has run out.
        settings.setProperty("broker.session.timeout.ms", "4000");
        settings.setProperty("broker.heartbeat.interval.ms", "1000");
        settings.setProperty("initial.broker.registration.timeout.ms", "120000");
        settings.setProperty("group.initial.rebalance.delay.ms", "0");

        // The defaults, 128 MB for the cleaner alone, are for a machine that does nothing else.
        settings.setProperty("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20));
        settings.setProperty("num.network.threads", "2");
        settings.setProperty("num.io.threads", "4");
        settings.setProperty("background.threads", "2");
        return settings;
    }

    @Override
    public void close() {
        server.shutdown();
        server.awaitShutdown();
    }
}
