package dev.intermission.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.store.Database;
import dev.intermission.store.Settings;
import dev.intermission.testing.Transactions;
import io.quarkus.runtime.configuration.DurationConverter;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OutboxTest {
    @Inject
    Database database;

    @Test
    void updatesCanBeKeptFromConsumersThatWouldTakeThemForNewEvents() {
        Settings withoutUpdates = new SmallRyeConfigBuilder()
                .withMapping(Settings.class)
                .withConverter(Duration.class, 200, new DurationConverter())
                .withSources(new PropertiesConfigSource(
                        Map.of("intermission.service.publish-updates", "false"), "test", 100))
                .build()
                .getConfigMapping(Settings.class);
        Outgoing order = Outgoing.json(Topic.PART_ORDERS, "outbox-test", Map.of());

        List<String> types = Transactions.undone(database, () -> {
            new Outbox(database, withoutUpdates, Clock.systemUTC()).add(List.of(order, order.asUpdate("cancelled")));
            return database.sql("select type from outbox where aggregateid = 'outbox-test'")
                    .texts();
        });

        assertThat(types).containsExactly("dev.intermission.part-order");
    }
}
