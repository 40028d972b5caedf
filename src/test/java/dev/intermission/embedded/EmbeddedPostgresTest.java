package dev.intermission.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.testing.Queries;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPostgresTest {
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
