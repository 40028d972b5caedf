package dev.intermission.neighbours;

import static dev.intermission.testing.ServiceProcess.json;
import static dev.intermission.testing.ServiceProcess.send;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.embedded.EmbeddedPostgres;
import dev.intermission.testing.Queries;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Wait;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two instances behind a real PgBouncer in transaction mode, with no setting for it but its address. */
class PgBouncerNeighbour {
    /** Longer than a transaction may be idle, and than Flyway would have the second instance wait for the first. */
    private static final String ONE_SLOW_MIGRATION = """
            create schema rig;
            create sequence rig.views;
            create function rig.dawdle() returns event_trigger language plpgsql as $$ begin
                perform pg_sleep(60) where nextval('rig.views') = 1;
            end $$;
            create event trigger dawdle on ddl_command_end when tag in ('CREATE VIEW') execute function rig.dawdle()""";

    private static final String NOTE_THE_SETTINGS_OF_WRITES = """
            create table rig.seen (what text);
            create function rig.note() returns trigger language plpgsql as $$ begin
                insert into rig.seen values (concat_ws(' ', tg_table_name,
                    current_setting('idle_in_transaction_session_timeout'), current_setting('jit')));
                return null;
            end $$;
            create trigger note after insert on asset_event execute function rig.note();
            create trigger note after insert on break_plan execute function rig.note();
            create trigger note after delete on outbox execute function rig.note();
            create trigger note after insert on console_session execute function rig.note()""";

    private static final String TOKEN = "an-admin-token-for-the-pooler-test";

    private static Neighbourhood around;
    private static EmbeddedPostgres database;
    private static List<ServiceProcess> instances;

    @BeforeAll
    static void start() throws Exception {
        around = new Neighbourhood("pgbouncer");
        database = around.keep(EmbeddedPostgres.start(around.data, 0));
        sql(ONE_SLOW_MIGRATION);
        Map<String, String> settings =
                around.keep(new PgBouncer(around.folder, database)).settings();
        settings.put("intermission.admin-token", TOKEN);
        settings.put("intermission.service.idle-transaction", "20s");
        instances = List.of(
                around.instance("first", settings).start(),
                around.instance("second", settings).start());
        instances.forEach(ServiceProcess::awaitReady);
    }

    @AfterAll
    static void stop() throws Exception {
        around.close();
    }

    @Test
    void bothInstancesWaitOutASlowMigrationThatRunsOnce() throws Exception {
        assertThat(sql("select version from flyway_schema_history where execution_time >= 60000"))
                .hasSize(1);
        assertThat(sql("select version from flyway_schema_history")).doesNotHaveDuplicates();
    }

    @Test
    void reportsBecomeAPublishedPlanAndEveryWriteHasTheSettings() throws Exception {
        sql(NOTE_THE_SETTINGS_OF_WRITES);
        json(request(0, "PUT", "fleet", Files.readString(Path.of("examples/papers/chaabane-c25-k3.json"))));
        String asset = sql("select id from asset").get(0);
        // Often enough that the driver would have prepared each statement on the server.
        for (int mission = 0; mission < 60; mission++) {
            json(request(mission % 2, "POST", "events/fleet.mission-completed", """
                    {"assetId": "%s", "missionId": "m-%d", "completedAt": "%s", "meter": 0}""".formatted(
                            asset, mission, Instant.now())));
        }
        json(request(1, "PUT", "breaks/pooled", """
                {"startsAt": "%s", "hours": 8, "objective": "maxReliability"}""".formatted(Instant.now())));
        Wait.patiently().until(() -> sql("select status from break"), List.of("PLANNED")::equals);
        Wait.patiently().until(() -> sql("select id from outbox").isEmpty());
        // A write that is in no transaction of the service's own.
        send(instances
                .get(0)
                .request("/console/session")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("token=" + TOKEN)));

        assertThat(sql("select distinct what from rig.seen"))
                .containsExactlyInAnyOrder(
                        "asset_event 20s off", "break_plan 20s off", "outbox 20s off", "console_session 20s off");
        assertThat(Files.readString(around.folder.resolve("postgres/server.log")))
                .doesNotContain("prepared statement", "SET LOCAL");
    }

    @Test
    void anInstanceThatFreezesInATransactionLosesItsLock() throws Exception {
        ServiceProcess frozen = instances.get(0);
        CompletableFuture<Integer> interrupted;
        try (Connection obstacle = Queries.connect(database)) {
            // Only the request waits for this row. A lock on the table would hold background jobs up too.
            Queries.run(obstacle, "begin; insert into part (id, definition) values ('frozen', '{}')");
            interrupted = ServiceProcess.statusLater(request(0, "PUT", "parts/frozen", "{\"price\": 1}"));
            Wait.patiently()
                    .until(() ->
                            !sql("select pid from pg_stat_activity where wait_event = 'transactionid' and query like 'insert into part %'")
                                    .isEmpty());
            frozen.signal("STOP");
            Wait.patiently().until(frozen::isFrozen);
        }
        try {
            // Its first wait ends before the lock is free.
            json(Wait.patiently()
                    .until(
                            () -> send(request(1, "PUT", "parts/after", "{\"price\": 1}")),
                            reply -> reply.statusCode() != 503));
        } finally {
            frozen.signal("CONT");
        }
        assertThat(interrupted.join()).isEqualTo(503);
        assertThat(sql("select id from part")).contains("after").doesNotContain("frozen");
    }

    private static HttpRequest.Builder request(int instance, String method, String route, String body) {
        return instances
                .get(instance)
                .request(method, "/api/v1/" + route, body)
                .header("Authorization", "Bearer " + TOKEN);
    }

    private static List<String> sql(String statement) throws SQLException {
        return Queries.run(database, statement);
    }
}
