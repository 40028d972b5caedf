package dev.intermission.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.testing.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** A PostgreSQL that takes only TLS and a Kafka that takes only SASL over TLS, under a certificate made for the run. */
final class SecuredBackends implements AutoCloseable {
    static final String KAFKA_PASSWORD = "a-password-for-the-broker";

    private static final String STORE_PASSWORD = "a-password-for-the-store";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required"
            + " username=\"intermission\" password=\"" + KAFKA_PASSWORD + "\"";

    private final Path store;
    private final Path certificate;
    private final Path key;
    private final DataDirectory data;
    private final EmbeddedPostgres database;
    private final EmbeddedKafka broker;

    SecuredBackends(Path folder) throws Exception {
        store = folder.resolve("server.p12");
        certificate = folder.resolve("server.crt");
        key = folder.resolve("server.key");
        createCertificate();
        data = DataDirectory.open(folder.resolve("data"));
        broker = EmbeddedKafka.start(
                data,
                0,
                Map.of(
                        "listener.security.protocol.map", "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms", "PLAIN",
                        "sasl.mechanism.inter.broker.protocol", "PLAIN",
                        "listener.name.clients.plain.sasl.jaas.config",
                                LOGIN + " user_intermission=\"" + KAFKA_PASSWORD + "\";",
                        "ssl.keystore.type", "PKCS12",
                        "ssl.keystore.location", store.toString(),
                        "ssl.keystore.password", STORE_PASSWORD,
                        "ssl.truststore.type", "PEM",
                        "ssl.truststore.location", certificate.toString()));
        EmbeddedPostgres.start(data, 0).close();
        Path cluster = folder.resolve("data/postgres/cluster");
        Files.writeString(cluster.resolve("pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
        Files.writeString(
                cluster.resolve("postgresql.conf"),
                "ssl = on\nssl_cert_file = '%s'\nssl_key_file = '%s'\n".formatted(certificate, key),
                StandardOpenOption.APPEND);
        database = EmbeddedPostgres.start(data, 0);
    }

    /** The settings that docs/operator/kafka.md and docs/operator/configuration.md give for such servers. */
    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.put(
                "quarkus.datasource.jdbc.url", database.jdbcUrl() + "?sslmode=verify-full&sslrootcert=" + certificate);
        settings.putAll(broker.settings());
        settings.put("kafka.security.protocol", "SASL_SSL");
        settings.put("kafka.sasl.mechanism", "PLAIN");
        settings.put("kafka.sasl.jaas.config", LOGIN + ";");
        settings.put("kafka.ssl.truststore.type", "PEM");
        settings.put("kafka.ssl.truststore.location", certificate.toString());
        return settings;
    }

    int publishedPlans() {
        return Topics.readAll(settings(), "maintenance.plans").size();
    }

    String databasePassword() {
        return database.password();
    }

    private void createCertificate() throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "server",
                        "-keyalg",
                        "RSA",
                        "-dname",
                        "CN=127.0.0.1",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();
        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        writePem(certificate, "CERTIFICATE", keys.getCertificate("server").getEncoded());
        writePem(
                key,
                "PRIVATE KEY",
                keys.getKey("server", STORE_PASSWORD.toCharArray()).getEncoded());
        Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
    }

    private static void writePem(Path file, String label, byte[] der) throws IOException {
        String body = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der);
        Files.writeString(file, "-----BEGIN " + label + "-----\n" + body + "\n-----END " + label + "-----\n");
    }

    @Override
    public void close() {
        broker.close();
        database.close();
        data.close();
    }
}
