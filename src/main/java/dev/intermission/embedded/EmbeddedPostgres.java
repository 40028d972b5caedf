package dev.intermission.embedded;

import dev.intermission.disk.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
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

    private static final String WAIT_SECONDS = "600";

    private final PostgresPrograms programs;
    private final Path folder;
    private final Path cluster;
    private final int port;

    private EmbeddedPostgres(PostgresPrograms programs, Path folder, int port) {
        this.programs = programs;
        this.folder = folder;
        this.cluster = folder.resolve("cluster");
        this.port = port;
    }

    /** Starts the server on {@code port}, or on a free one for 0, and returns once it takes connections. */
    public static EmbeddedPostgres start(DataDirectory data, int port) {
        try {
            Path folder = data.folder("postgres");
            PostgresPrograms programs = PostgresPrograms.install(folder);
            stopOrphan(programs, folder.resolve("cluster"));
            EmbeddedPostgres server = new EmbeddedPostgres(
                    programs, folder, Ports.claim(Ports.LOOPBACK, port, "PostgreSQL (--database-port)"));
            if (!Files.isDirectory(server.cluster)) {
                server.createCluster();
            }
            server.launch();
            return server;
        } catch (IOException e) {
            throw new StartupException("cannot start the embedded PostgreSQL: " + e.getMessage());
        }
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

    /** The server outlives a JVM that is killed. We hold the folder's lock, so one that still runs here is ours. */
    private static void stopOrphan(PostgresPrograms programs, Path cluster) throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return;
        }
        // After a reboot the number may be some other program's, which must not be signalled.
        boolean running = Files.readAllLines(pidFile).stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,9}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .flatMap(process -> process.info().commandLine().stream())
                .anyMatch(line -> line.contains("postgres -D " + cluster + " "));
        if (running) {
            stop(programs, cluster, "fast");
        } else {
            Files.deleteIfExists(pidFile);
        }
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
            programs.run(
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
        Path log = folder.resolve("server.log");
        if (Files.exists(log)) {
            Files.move(log, folder.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        String options = "-p %d -c listen_addresses=%s -c unix_socket_directories=".formatted(port, Ports.LOOPBACK);
        try {
            programs.run(
                    "pg_ctl",
                    "start",
                    "-D",
                    cluster.toString(),
                    "-l",
                    log.toString(),
                    "-o",
                    options,
                    "-t",
                    WAIT_SECONDS);
        } catch (IOException e) {
            throw Files.exists(log) ? new IOException(Files.readString(log).strip(), e) : e;
        }
    }

    private static void stop(PostgresPrograms programs, Path cluster, String mode) throws IOException {
        programs.run("pg_ctl", "stop", "-D", cluster.toString(), "-m", mode, "-t", WAIT_SECONDS);
    }

    /** Stops the server with no checkpoint, as a crash would: the next start recovers from the write-ahead log. */
    public void abort() {
        stopIfRunning("immediate");
    }

    @Override
    public void close() {
        stopIfRunning("fast");
    }

    private void stopIfRunning(String mode) {
        try {
            if (Files.exists(cluster.resolve("postmaster.pid"))) {
                stop(programs, cluster, mode);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
