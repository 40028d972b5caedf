package dev.intermission.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.testing.Postmaster;
import dev.intermission.testing.Queries;
import dev.intermission.testing.Wait;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresIT {
    private static Path folder;
    private static DataDirectory data;

    @BeforeAll
    static void openFolder(@TempDir Path temporary) {
        folder = temporary.resolve("fleet data");
        data = DataDirectory.open(folder);
    }

    @AfterAll
    static void closeFolder() {
        data.close();
    }

    @Test
    void isDurablePrivateAndAsksForItsPassword() throws Exception {
        try (EmbeddedPostgres server = EmbeddedPostgres.start(data, 0)) {
            assertThat(query(server, "show fsync")).isEqualTo("on");
            assertThat(query(server, "show synchronous_commit")).isEqualTo("on");
            assertThat(query(server, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(query(server, "select lower('ÉTÉ')")).isEqualTo("été");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve("postgres"))))
                    .isEqualTo("rwx------");
            assertThatThrownBy(() -> DriverManager.getConnection(server.jdbcUrl(), EmbeddedPostgres.USER, "postgres"))
                    .hasMessageContaining("password authentication failed");
        }
    }

    @Test
    void takesOverFromAnOrphanAndKeepsDataThroughACrash() throws Exception {
        EmbeddedPostgres orphan = EmbeddedPostgres.start(data, 0);
        query(orphan, "create table kept as select 'written once' as note");
        EmbeddedPostgres.start(data, 0).abort();
        try (EmbeddedPostgres server = EmbeddedPostgres.start(data, 0)) {
            assertThat(query(server, "select note from kept")).isEqualTo("written once");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void isStartedAgainAfterAKillThatABusyBackendSurvives() throws Exception {
        try (EmbeddedPostgres server = EmbeddedPostgres.start(data, 0);
                Connection busy = Queries.connect(server)) {
            query(server, "create table before_the_kill as select 'kept' as note");
            CompletableFuture<?> spinning = CompletableFuture.runAsync(
                    () -> assertThatThrownBy(() -> Queries.run(busy, "do $$ begin loop end loop; end $$"))
                            .isInstanceOf(SQLException.class));
            Wait.patiently()
                    .until(
                            () -> query(server, "select state from pg_stat_activity where query like 'do %'"),
                            "active"::equals);
            assertThat(server.restartIfDown()).isFalse();

            Postmaster.of(folder).destroyForcibly();

            Wait.patiently().until(server::restartIfDown);
            assertThat(query(server, "select note from before_the_kill")).isEqualTo("kept");
            spinning.join();
        }
    }

    @Test
    void isStartedAgainAfterASigtermThatWaitsForItsClientsButNotAfterItIsClosed() throws Exception {
        EmbeddedPostgres server = EmbeddedPostgres.start(data, 0);
        try (server;
                Connection pooled = Queries.connect(server)) {
            Postmaster.of(folder).destroy();

            Wait.patiently().until(server::restartIfDown);
            assertThat(query(server, "select 1")).isEqualTo("1");
            assertThat(pooled.isValid(5)).isFalse();
        }
        assertThat(server.restartIfDown()).isFalse();
    }

    @Test
    void isGivenUpWithItsOwnReasonWhenItKeepsFailingToStart() throws Exception {
        Path settings = folder.resolve("postgres/cluster/postgresql.auto.conf");
        List<String> reasons = new ArrayList<>();
        try (EmbeddedPostgres server = EmbeddedPostgres.start(data, 0)) {
            Supervisor supervisor = new Supervisor(new DataDisk(folder), server, null, reasons::add);
            Files.writeString(settings, "shared_buffers = banana");
            Postmaster.of(folder).destroyForcibly();

            Wait.patiently().until(() -> {
                supervisor.look();
                return !reasons.isEmpty();
            });
        } finally {
            Files.writeString(settings, "");
        }
        assertThat(reasons).singleElement().asString().contains("does not start again", "banana");
    }

    @Test
    void leavesAloneAProcessThatInheritedTheOldNumber() throws Exception {
        EmbeddedPostgres.start(data, 0).close();
        Process bystander = new ProcessBuilder("cat").start();
        try {
            Files.writeString(folder.resolve("postgres/cluster/postmaster.pid"), bystander.pid() + "\n");
            EmbeddedPostgres.start(data, 0).close();
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void refusesAPortThatAnotherServerHolds() throws Exception {
        try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertThatThrownBy(() -> EmbeddedPostgres.start(data, other.getLocalPort()))
                    .isInstanceOf(StartupException.class)
                    .hasMessageContaining("127.0.0.1:" + other.getLocalPort());
        }
    }

    @Test
    void refusesAFolderThatIsInUse() {
        assertThatThrownBy(() -> DataDirectory.open(folder)).hasMessageContaining("another Intermission is using");
    }

    private static String query(EmbeddedPostgres server, String sql) throws SQLException {
        return String.join("", Queries.run(server, sql));
    }
}
