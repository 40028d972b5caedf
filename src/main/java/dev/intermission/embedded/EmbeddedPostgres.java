package dev.intermission.embedded;

import dev.intermission.disk.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;

/** A PostgreSQL server on loopback, with its durable defaults left on and a generated password. */
public final class EmbeddedPostgres implements AutoCloseable {
    public static final String USER = "intermission";

    static final String FOLDER = "postgres";

    private static final String WAIT_SECONDS = "600";

    private final Path folder;
    private final Path cluster;
    private final int port;
    private boolean closed;

    private EmbeddedPostgres(Path folder, int port) {
        this.folder = folder;
        this.cluster = folder.resolve("cluster");
        this.port = port;
    }

    /** Starts the server on {@code port}, or on a free one for 0, and returns once it takes connections. */
    public static EmbeddedPostgres start(DataDirectory data, int port) {
        try {
            Path folder = data.folder(FOLDER);
            // The server outlives a JVM that is killed. We hold the folder's lock, so one that still runs here is ours.
            stop(folder, "fast");
            EmbeddedPostgres server =
                    new EmbeddedPostgres(folder, Ports.claim(Ports.LOOPBACK, port, "PostgreSQL (--database-port)"));
            if (!Files.isDirectory(server.cluster)) {
                server.createCluster();
            }
            if (Files.exists(server.log())) {
                Files.move(server.log(), folder.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            server.launch();
            return server;
        } catch (IOException e) {
            throw new StartupException("cannot start the embedded PostgreSQL: " + e.getMessage());
        }
    }

    /** Starts it again on the same port if it has died, or someone else has stopped it, and says whether it did. */
    synchronized boolean restartIfDown() throws IOException {
        if (closed || new PostgresProcesses(cluster).state() == PostgresProcesses.State.RUNNING) {
            return false;
        }
        stop(folder, "fast");
        launch();
        return true;
    }

    Path log() {
        return folder.resolve("server.log");
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
    }

    public String password() {
        try {
            return Files.readString(folder.resolve("password")).strip();
        } catch (IOException e) {
            throw new StartupException("cannot read the embedded database's password", e);
        }
    }

    /** The Quarkus settings that point the service at this server. */
    public Map<String, String> settings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", jdbcUrl(),
                "quarkus.datasource.username", USER,
                "quarkus.datasource.password", password());
    }

    /** Builds the cluster beside its place and moves it there, so that a crash never leaves half of one. */
    private void createCluster() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Path password = folder.resolve("password");
        Files.deleteIfExists(password);
        Files.writeString(
                password, HexFormat.of().formatHex(secret), StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
        Path partial = Files.createTempDirectory(folder, "creating");
        try {
            PostgresPrograms.install(folder)
                    .run(
                            "initdb",
                            "--pgdata=" + partial,
                            "--username=" + USER,
                            "--pwfile=" + password,
                            "--auth=scram-sha-256",
                            "--encoding=UTF8",
                            "--locale=C",
                            "--locale-provider=builtin",
                            "--builtin-locale=C.UTF-8");
            Files.move(partial, cluster, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Folders.delete(partial);
        }
    }

    /**
     * pg_ctl waits on this cluster's own process and not on the port, so another server is never taken for ours. It
     * also detaches the server from the terminal, so that Ctrl-C stops the service first and its database after.
     */
    private void launch() throws IOException {
        long logged = log().toFile().length();
        String options = "-p %d -c listen_addresses=%s -c unix_socket_directories=".formatted(port, Ports.LOOPBACK);
        try {
            PostgresPrograms.install(folder)
                    .run(
                            "pg_ctl",
                            "start",
                            "-D",
                            cluster.toString(),
                            "-l",
                            log().toString(),
                            "-o",
                            options,
                            "-t",
                            WAIT_SECONDS);
        } catch (IOException e) {
            throw log().toFile().length() > logged ? new IOException(logFrom(logged), e) : e;
        }
    }

    private String logFrom(long offset) throws IOException {
        try (InputStream log = Files.newInputStream(log())) {
            log.skipNBytes(offset);
            return new String(log.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Leaves no process of the cluster, whatever state it was in. */
    private static void stop(Path folder, String mode) throws IOException {
        PostgresProcesses processes = new PostgresProcesses(folder.resolve("cluster"));
        try {
            if (processes.state() != PostgresProcesses.State.GONE) {
                PostgresPrograms.install(folder)
                        .run("pg_ctl", "stop", "-D", processes.cluster().toString(), "-m", mode, "-t", WAIT_SECONDS);
            }
        } catch (IOException e) {
            // It may have ended by itself meanwhile.
            if (processes.state() != PostgresProcesses.State.GONE) {
                throw e;
            }
        }
        processes.clearRemains();
    }

    /** Stops the server with no checkpoint, as a crash would: the next start recovers from the write-ahead log. */
    public void abort() {
        stopForGood("immediate");
    }

    @Override
    public void close() {
        stopForGood("fast");
    }

    private synchronized void stopForGood(String mode) {
        closed = true;
        try {
            stop(folder, mode);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
