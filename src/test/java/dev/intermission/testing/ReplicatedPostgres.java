package dev.intermission.testing;

import dev.intermission.disk.Folders;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.embedded.Ports;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Two PostgreSQL servers on loopback, a primary and its synchronous standby, that can change places again and again. */
public final class ReplicatedPostgres implements AutoCloseable {
    private static final Set<String> NOT_COPIED = Set.of("postmaster.pid", "postmaster.opts", "postgresql.auto.conf");

    /** One of the two. It keeps its port whatever its part. */
    private static final class Server {
        final int port = Ports.free();
        final Path folder;
        final DataDirectory data;
        EmbeddedPostgres process;

        Server(Path root) {
            folder = root.resolve("postgres");
            data = DataDirectory.open(root);
        }

        void start() {
            process = EmbeddedPostgres.start(data, port);
        }

        void abort() {
            if (process != null) {
                process.abort();
            }
        }

        void set(String name, String value) throws SQLException {
            Queries.run(process, "alter system set %s = '%s'".formatted(name, value));
            Queries.run(process, "select pg_reload_conf()");
            Wait.patiently().until(() -> Queries.run(process, "show " + name), List.of(value)::equals);
        }
    }

    private final String url;
    private volatile Server primary;
    private volatile Server other;

    public ReplicatedPostgres(Path folder) {
        primary = new Server(folder.resolve("database-a"));
        other = new Server(folder.resolve("database-b"));
        url = "jdbc:postgresql://%1$s:%2$d,%1$s:%3$d/postgres".formatted(Ports.LOOPBACK, primary.port, other.port);
    }

    /** Starts the primary, for the first time or after a crash. */
    public void startPrimary() {
        primary.start();
    }

    public EmbeddedPostgres primary() {
        return primary.process;
    }

    /** The service's settings, with a URL that names both servers. */
    public Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>(primary().settings());
        settings.put("quarkus.datasource.jdbc.url", url);
        return settings;
    }

    /** Makes the other server a standby afresh, and returns once every commit waits for it. */
    public void buildStandby() throws SQLException, IOException {
        other.abort();
        Folders.delete(other.folder);
        Path cluster = Folders.createPrivate(other.folder).resolve("cluster");
        Files.copy(primary.folder.resolve("password"), other.folder.resolve("password"));
        primary.set("wal_keep_size", "256MB");
        // The embedded PostgreSQL comes without pg_basebackup.
        try (Connection backup = Queries.connect(primary())) {
            Queries.run(backup, "select pg_backup_start('standby', fast => true)");
            copy(primary.folder.resolve("cluster"), cluster);
            Files.writeString(
                    cluster.resolve("backup_label"),
                    Queries.run(backup, "select labelfile from pg_backup_stop(wait_for_archive => false)")
                            .get(0));
        }
        Files.createFile(cluster.resolve("standby.signal"));
        Files.writeString(cluster.resolve("postgresql.auto.conf"), """
                primary_conninfo = 'host=%s port=%d user=%s password=%s'
                wal_retrieve_retry_interval = 200ms
                """.formatted(
                Ports.LOOPBACK, primary.port, EmbeddedPostgres.USER, primary().password()));
        other.start();
        primary.set("synchronous_standby_names", "*");
        awaitStandby();
    }

    public void awaitStandby() {
        String inStep = "select 1 from pg_stat_replication where sync_state = 'sync' and state = 'streaming'";
        Wait.patiently().until(() -> !Queries.run(primary(), inStep).isEmpty());
    }

    public void crashPrimary() {
        primary.abort();
    }

    /** Has the primary refuse writes and stay up, with its connections open, as at the start of a switchover. */
    public void makePrimaryReadOnly() throws SQLException {
        primary.set("default_transaction_read_only", "on");
    }

    /** Waits for the transactions that began before now, which may still write. */
    public void awaitOpenTransactions() throws SQLException {
        String open = "select pid from pg_stat_activity where backend_type = 'client backend' and xact_start < '%s'"
                .formatted(Queries.run(primary(), "select now()").get(0));
        Wait.patiently().until(() -> Queries.run(primary(), open).isEmpty());
    }

    /** The standby becomes the primary, and has no standby until {@link #buildStandby}. */
    public void promote() throws SQLException {
        Server promoted = other;
        Queries.run(promoted.process, "select pg_promote()");
        other = primary;
        primary = promoted;
    }

    /** Waits until every client has left the server that was the primary, and is still up. */
    public void awaitFormerPrimaryDeserted() {
        String clients =
                "select pid from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()";
        Wait.patiently().until(() -> Queries.run(other.process, clients).isEmpty());
    }

    /** Files come and go under a running server. The write-ahead log, which is streamed, makes up for that. */
    private static void copy(Path from, Path to) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
                Files.copy(folder, to.resolve(from.relativize(folder)), StandardCopyOption.COPY_ATTRIBUTES);
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = file.getFileName().toString();
                boolean logSegment = file.startsWith(from.resolve("pg_wal")) && !name.endsWith(".history");
                try {
                    if (!logSegment && !NOT_COPIED.contains(name)) {
                        Files.copy(file, to.resolve(from.relativize(file)));
                    }
                    return FileVisitResult.CONTINUE;
                } catch (IOException e) {
                    return visitFileFailed(file, e);
                }
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
    }

    @Override
    public void close() {
        for (Server server : List.of(primary, other)) {
            server.abort();
            server.data.close();
        }
    }
}
