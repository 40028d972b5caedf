package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LogbookTest {
    private final Depot depot = new Depot(1);

    @Inject
    Database database;

    @Inject
    LogbookBacklog backlog;

    @Test
    void anAssetThatStaysUpOnItsSparesAddsNoStanding() {
        depot.with("/assetTypes/0", "structure: {parallel: ['engine', 'pump', 'filter']}")
                .register();

        depot.fly("t1", "m1", -5, "pump failed 10");
        depot.fly("t1", "m2", -4, "filter failed 20");
        depot.fly("t1", "m3", -3, "engine failed 30");
        depot.inspect("t1", -2, "engine working 30");

        assertThat(database.sql("select kind from logbook where asset_id = :asset order by at, id")
                        .bind("asset", depot.id("t1"))
                        .texts())
                .containsExactly("failure", "failure", "failure", "aborted", "up");
    }

    @Test
    void aHistoryFromBeforeTheLogbookIsWrittenUpAndABreakThatEndedWithTheAssetDownIsALostMission() {
        depot.with("/parts/0", "stock: 0").register().inspect("t1", -9, "pump failed 10");
        depot.plan("b", 0, "");
        Stream.of(
                        "delete from logbook where asset_id = :asset",
                        "update asset_origin set in_logbook = false where asset_id = :asset",
                        "update break_asset set starts_at = starts_at - interval '5 hours' where asset_id = :asset",
                        "update break set starts_at = starts_at - interval '5 hours', ends_at = ends_at - interval '5 hours' where id = :break")
                .forEach(sql -> database.sql(sql)
                        .bind("asset", depot.id("t1"))
                        .bind("break", depot.id("b"))
                        .update());

        backlog.writeUp();

        JsonNode overall =
                Api.get("/reports/availability?depot=" + depot.name()).get("overall");
        assertThat(Stream.of("hoursDown", "aborted", "missed")
                        .map(figure -> overall.get(figure).intValue()))
                .containsExactly(9, 0, 1);
    }
}
