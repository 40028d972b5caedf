package dev.intermission.embedded;

import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.intermission.disk.DiskSpace;
import dev.intermission.testing.Postmaster;
import dev.intermission.testing.Release;
import dev.intermission.testing.ServiceProcess;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The release on a small disk of its own: a tmpfs in a private mount namespace. */
@EnabledOnOs(OS.LINUX)
class FullDiskIT {
    @TempDir
    Path folder;

    private Process namespace;
    private Path mountPoint;

    /** The disk as this process can reach it. */
    private Path disk;

    @BeforeEach
    void mountADisk() throws IOException {
        mountPoint = Files.createDirectory(folder.resolve("disk"));
        String mount = "mount -t tmpfs -o size=256m tmpfs \"$0\" && echo && exec cat";
        namespace = new ProcessBuilder("unshare", "-Urm", "sh", "-c", mount, mountPoint.toString()).start();
        assumeTrue(namespace.getInputStream().read() >= 0, "this system gives no mount namespace");
        disk = Path.of("/proc/" + namespace.pid() + "/root" + mountPoint);
    }

    @AfterEach
    void dropTheDisk() {
        namespace.destroy();
    }

    /** One story, since each start takes a while. */
    @Test
    void itWarnsThenStopsNamingTheDiskAndComesBackWholeAndStopsLikewiseWhenKafkaHalts() throws Exception {
        Path data = mountPoint.resolve("data");
        String full = "error: the data folder's disk is full: the disk %s (tmpfs), which holds %s,"
                .formatted(mountPoint, data);
        try (ServiceProcess service = new ServiceProcess(
                        folder.resolve("log"), Map.of(), "--data=" + data, "--kafka-port=0")
                .from(launcherInTheNamespace())) {
            service.start().awaitReady();
            json(service.request("PUT", "/api/v1/parts/pump", "{\"price\": 40}"));
            assertThat(send(service.request("/q/health/ready")).body()).doesNotContain("nearly full");
            assertThat(send(service.request("/q/metrics")).body()).contains("intermission_disk_low 0.0");

            fill(DiskSpace.of(disk).free() / (1 << 20) - 50);
            assertThat(json(service.request("/q/health/ready")).toString()).contains("nearly full", data.toString());
            assertThat(send(service.request("/q/metrics")).body()).contains("intermission_disk_low 1.0");

            ProcessHandle database = Postmaster.of(disk.resolve("data"));
            assertThatIOException().isThrownBy(() -> fill(256));
            assertStops(service, database, full);

            Files.delete(folder.resolve("log"));
            assertStops(service.start(), database, full);

            Files.delete(disk.resolve("ballast"));
            service.start().awaitReady();
            assertThat(json(service.request("/api/v1/parts/pump")).get("price").asInt())
                    .isEqualTo(40);

            database = Postmaster.of(disk.resolve("data"));
            Files.move(disk.resolve("data/kafka/logs"), disk.resolve("lost"));
            assertStops(service, database, "error: the embedded Kafka failed: ");
            assertThat(service.log()).doesNotContain("it gave no reason");
        }
    }

    private static void assertStops(ServiceProcess service, ProcessHandle database, String lastWords)
            throws IOException {
        assertThat(service.awaitExit()).isEqualTo(1);
        assertThat(service.log().lines()).last().asString().startsWith(lastWords);
        assertThat(database.info().commandLine()).isEmpty();
    }

    private Path launcherInTheNamespace() throws IOException {
        Path launcher = Files.writeString(folder.resolve("launcher"), """
                #!/bin/sh
                exec nsenter --target %d --user --mount --preserve-credentials '%s' "$@"
                """.formatted(
                        namespace.pid(), Release.home().resolve("intermission")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        return launcher;
    }

    private void fill(long megabytes) throws IOException {
        byte[] megabyte = new byte[1 << 20];
        try (OutputStream ballast =
                Files.newOutputStream(disk.resolve("ballast"), StandardOpenOption.CREATE, StandardOpenOption.APPEND)) {
            for (long n = 0; n < megabytes; n++) {
                ballast.write(megabyte);
            }
        }
    }
}
