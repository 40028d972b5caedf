package dev.intermission.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.Map;
import javax.sql.DataSource;
import org.apache.kafka.clients.admin.Admin;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BackendsTest {
    @Inject
    DataSource database;

    @ConfigProperty(name = "kafka.bootstrap.servers")
    String brokers;

    @Test
    void theServiceIsTestedOnADurableDatabaseAndARealBroker() throws Exception {
        try (Connection connection = database.getConnection();
                ResultSet fsync = connection.createStatement().executeQuery("show fsync");
                Admin admin = Admin.create(Map.of("bootstrap.servers", brokers))) {
            fsync.next();
            assertThat(fsync.getString(1)).isEqualTo("on");
            assertThat(admin.describeCluster().nodes().get()).hasSize(1);
        }
    }
}
