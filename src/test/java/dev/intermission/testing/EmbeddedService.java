package dev.intermission.testing;

import dev.intermission.embedded.Ports;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** A data folder on which any version can be run with its own servers, and a way in to those. */
public final class EmbeddedService {
    private final Path folder;
    private final int kafkaPort = Ports.free();
    private final int databasePort = Ports.free();

    public EmbeddedService(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** The launcher that {@code -Dearlier} names, if any. */
    public static Optional<Path> earlierRelease() {
        return Optional.ofNullable(System.getProperty("earlier")).map(Path::of);
    }

    public ServiceProcess process() {
        return new ServiceProcess(
                folder.resolve("log"),
                Map.of(),
                "--data",
                folder.resolve("data").toString(),
                "--kafka-port",
                "" + kafkaPort,
                "--database-port",
                "" + databasePort);
    }

    public Connection database() throws IOException, SQLException {
        return Queries.connect(folder.resolve("data"), databasePort);
    }

    /** Keeps the service from storing reports until the connection is closed. */
    public Connection holdUpReports() throws IOException, SQLException {
        Connection holder = database();
        holder.setAutoCommit(false);
        try (Statement lock = holder.createStatement()) {
            lock.execute("lock table asset_event in share mode");
        }
        return holder;
    }

    public static List<String> column(Connection database, String query) throws SQLException {
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    public KafkaProducer<byte[], byte[]> producer() {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", broker(), "batch.size", 256 << 10),
                new ByteArraySerializer(),
                new ByteArraySerializer());
    }

    public List<ConsumerRecord<String, String>> read(String topic) {
        return Topics.readAll(Map.of("kafka.bootstrap.servers", broker()), topic);
    }

    private String broker() {
        return "127.0.0.1:" + kafkaPort;
    }
}
