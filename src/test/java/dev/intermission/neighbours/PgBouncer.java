package dev.intermission.neighbours;

import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.embedded.Ports;
import dev.intermission.testing.Wait;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** PgBouncer in transaction mode, set to wipe a session after every transaction so that none survives by luck. */
final class PgBouncer implements AutoCloseable {
    /** Debian puts it where an ordinary user's PATH does not look. */
    private static final Path DEBIAN = Path.of("/usr/sbin/pgbouncer");

    private final int port = Ports.free();
    private final EmbeddedPostgres database;
    private final Process process;

    PgBouncer(Path folder, EmbeddedPostgres database) throws IOException {
        this.database = database;
        Path users = Files.writeString(
                folder.resolve("users.txt"), "\"%s\" \"%s\"\n".formatted(EmbeddedPostgres.USER, database.password()));
        int serverPort =
                URI.create(database.jdbcUrl().substring("jdbc:".length())).getPort();
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                postgres = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = %s
                pool_mode = transaction
                default_pool_size = 6
                server_round_robin = 1
                server_reset_query = discard all
                server_reset_query_always = 1
                """.formatted(serverPort, port, users));
        List<String> command = new ArrayList<>();
        if (System.getProperty("user.name").equals("root")) {
            command.addAll(List.of("unshare", "--user"));
        }
        command.addAll(List.of(Files.exists(DEBIAN) ? DEBIAN.toString() : "pgbouncer", settings.toString()));
        Path log = folder.resolve("pgbouncer.log");
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Wait.patiently()
                .failFast("see " + log, () -> !process.isAlive())
                .until(() -> Files.readString(log).contains("process up"));
    }

    Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(database.settings());
        settings.put("quarkus.datasource.jdbc.url", "jdbc:postgresql://127.0.0.1:" + port + "/postgres");
        return settings;
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
