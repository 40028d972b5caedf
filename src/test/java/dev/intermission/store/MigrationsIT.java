package dev.intermission.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.testing.Queries;
import java.nio.file.Files;
import java.nio.file.Path;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrationsIT {
    @Test
    void aMigrationOutlastsTheTimeLimitsOfTheServerAndTheDriver(@TempDir Path folder) throws Exception {
        Path scripts = Files.createDirectory(folder.resolve("scripts"));
        Files.writeString(scripts.resolve("V1__slow.sql"), "select pg_sleep(1.5); create table made ();");
        try (DataDirectory data = DataDirectory.open(folder.resolve("data"));
                EmbeddedPostgres server = EmbeddedPostgres.start(data, 0)) {
            String limits =
                    "?socketTimeout=1&options=-c%20statement_timeout=1s%20-c%20idle_in_transaction_session_timeout=1s";
            FluentConfiguration flyway = Flyway.configure()
                    .dataSource(server.jdbcUrl() + limits, EmbeddedPostgres.USER, server.password())
                    .locations("filesystem:" + scripts);
            new Migrations().customize(flyway);

            flyway.load().migrate();

            assertThat(Queries.run(server, "select version from flyway_schema_history where success"))
                    .containsExactly("1");
        }
    }
}
