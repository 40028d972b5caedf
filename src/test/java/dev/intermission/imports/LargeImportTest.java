package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.CatchUp;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.HeldLocks;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Imports of several slices. Trucks are stored in the order of their ids, from t1 to t99. */
@QuarkusTest
class LargeImportTest {
    private static final int TRUCKS = 99;
    private static final int DAYS = 12;

    @Inject
    Database database;

    @Inject
    CatchUp catchUp;

    private final Depot depot = new Depot(TRUCKS);

    @BeforeEach
    void register() {
        depot.register();
    }

    /** So that the pages of later tests are not full of them. */
    @AfterEach
    void retireTheTrucks() {
        database.sql("update asset set retired = true where starts_with(id, :depot)")
                .bind("depot", depot.name())
                .update();
    }

    @Test
    void aPreviewOfAnyKindTakesNoLockAndSaysWhatTheImportThenDoes() throws Exception {
        List<List<String>> sheets = List.of(
                List.of("meter-readings", readings()),
                List.of("assets", sheet("id,type,name", 120, i -> "@-t%d,@-truck,Truck %d".formatted(i, i))),
                List.of("component-states", sheet("asset,component,status", TRUCKS, i -> "@-t" + i + ",pump,failed")),
                List.of("services", sheet("type,service,everyUse,hours", 1, i -> "@-truck,oil,500,1")),
                List.of("parts", sheet("id,price", 1, i -> "@-pump,21")),
                List.of("absences", sheet("crew,from,until", 1, i -> "@-fitters,2020-01-01,2020-01-02")));
        for (List<String> sheet : sheets) {
            JsonNode preview;
            try (HeldLocks held = new HeldLocks(
                    HeldLocks.GLOBAL_LOCK,
                    "lock table asset, asset_event, asset_type, part, absence, change in exclusive mode")) {
                preview = Api.post("/imports/" + sheet.get(0) + "?preview=true", sheet.get(1));
            }

            assertThat(preview.get("added").intValue() + preview.get("updated").intValue())
                    .isPositive();
            assertThat(Api.post("/imports/" + sheet.get(0), sheet.get(1)))
                    .isEqualTo(((ObjectNode) preview).put("preview", false));
            assertThat(Api.post("/imports/" + sheet.get(0), sheet.get(1)).get("changes"))
                    .as("%s again", sheet.get(0))
                    .isEmpty();
        }
        assertThat(depot.asset("t99").get("serviceable").booleanValue()).isFalse();
    }

    @Test
    void aFaultInTheLastRowLeavesEverySliceOut() {
        Api.Reply reply = Api.send("POST", "/imports/meter-readings", readings() + depot.id("t1") + ",2020-01-01,much");

        assertThat(reply.status()).isEqualTo(400);
        assertThat(trucksRead()).isZero();
    }

    @Test
    void oneThatIsHeldUpHoldsUpNoReportAndNoChangeButBreaksWaitForIt() throws Exception {
        CompletableFuture<JsonNode> result;
        try (HeldLocks held = holdTheLastTruck()) {
            result = importUntilHeld("meter-readings", readings(), held);

            depot.fly("t1", "m1", 0, "engine working 5");
            depot.absence("away", 1, 2);
            assertThat(trucksRead()).isBetween(1L, TRUCKS - 1L);
            assertThat(catchUp.await(Duration.ZERO, () -> false)).isFalse();
        }

        assertThat(result.join().get("warnings")).isEmpty();
        assertThat(trucksRead()).isEqualTo(TRUCKS);
    }

    @Test
    void oneThatIsCutOffSaysSoAndIsFinishedUnaided() throws Exception {
        try (HeldLocks held = holdTheLastTruck()) {
            CompletableFuture<JsonNode> result = importUntilHeld("meter-readings", readings(), held);

            held.endWaiters();

            assertThat(result.join().at("/warnings/0").asText()).contains("interrupted", "finishes it unaided");
        }

        Wait.patiently().until(() -> trucksRead() == TRUCKS);
    }

    @Test
    void anEntryThatAChangeMeanwhileRefusesIsNamedAndSpoilsNoOther() throws Exception {
        CompletableFuture<JsonNode> result;
        try (HeldLocks held = holdTheLastTruck()) {
            result = importUntilHeld("meter-readings", readings(), held);
            database.sql("""
                    insert into asset_event (asset_id, kind, event_id, revision, occurred_at, recorded_at, actor, body)
                    select :last, kind, event_id, revision, occurred_at, recorded_at, actor,
                        replace(replace(body, :first, :last), '"meter":', '"meter":9')
                    from asset_event where asset_id = :first limit 1""")
                    .bind("first", depot.id("t1"))
                    .bind("last", depot.id("t98"))
                    .update();
        }

        assertThat(result.join().get("warnings"))
                .singleElement()
                .asString()
                .contains(depot.id("t98"), "is left out", "on record with other content");
        assertThat(trucksRead()).isEqualTo(TRUCKS - 1);
    }

    @Test
    void theSameSheetSentTwiceAtOnceCountsOnce() {
        String sheet =
                sheet("crew,from,until", 60, i -> "@-fitters,%s,%s".formatted(depot.hour(-i), depot.hour(0.5 - i)));

        List<CompletableFuture<JsonNode>> both = List.of(later("absences", sheet), later("absences", sheet));

        assertThat(both).map(result -> result.join().get("added").intValue()).containsExactlyInAnyOrder(60, 0);
        assertThat(Api.get("/absences?crew=" + depot.id("fitters")).get("total").intValue())
                .isEqualTo(60);
    }

    @Test
    void aLargeFleetIsRegisteredInSlicesWithTheSameResult() {
        Depot large = new Depot(250);

        assertThat(Api.put("/fleet", large.fleet()).at("/assets/added").intValue())
                .isEqualTo(250);
        assertThat(Api.put("/fleet", large.fleet()).at("/assets/unchanged").intValue())
                .isEqualTo(250);
        assertThat(large.asset("t99").get("reliability"))
                .isEqualTo(depot.asset("t99").get("reliability"));
        assertThat(large.pumps()).isEqualTo(depot.pumps());
        database.sql("update asset set retired = true where depot = :depot")
                .bind("depot", large.name())
                .update();
    }

    @Test
    void aChangedTypeReachesEveryAssetOfIt() {
        double before = depot.asset("t99").get("reliability").doubleValue();
        ObjectNode fleet = (ObjectNode) new Depot(201).fleet();
        fleet.withArray("assetTypes")
                .add(depot.with("/assetTypes/0/components/0/lifetime", "scale: 100")
                        .fleet()
                        .at("/assetTypes/0"));

        Api.put("/fleet", fleet);

        assertThat(depot.asset("t99").get("reliability").doubleValue())
                .isLessThan(before)
                .isEqualTo(Math.exp(-1), within(1e-9));
        database.sql("update asset set retired = true where depot = :depot")
                .bind("depot", fleet.at("/assets/0/depot").asText())
                .update();
    }

    private HeldLocks holdTheLastTruck() throws SQLException {
        return new HeldLocks("select id from asset where id = '" + depot.id("t99") + "' for no key update");
    }

    private CompletableFuture<JsonNode> importUntilHeld(String kind, String sheet, HeldLocks held) {
        CompletableFuture<JsonNode> result = later(kind, sheet);
        Wait.patiently().until(() -> trucksRead() > 0 && held.waiters() > 0);
        return result;
    }

    private static CompletableFuture<JsonNode> later(String kind, String sheet) {
        return CompletableFuture.supplyAsync(
                () -> Api.post("/imports/" + kind, sheet), work -> new Thread(work).start());
    }

    private long trucksRead() {
        return database.sql("""
                select count(*) from (select from asset_event where starts_with(asset_id, :depot) and event_id like 'sheet %'
                    group by asset_id having count(*) = :days) whole""").bind("depot", depot.name()).bind("days", DAYS).number();
    }

    private String readings() {
        return sheet(
                "asset,readAt,meter",
                TRUCKS * DAYS,
                i -> "@-t%d,%s,%d"
                        .formatted(
                                i % TRUCKS + 1,
                                depot.hour(24.0 * ((i - 1) / TRUCKS - DAYS)),
                                100 * ((i - 1) / TRUCKS)));
    }

    /** Rows count from 1, and {@code @} stands for the depot's name. */
    private String sheet(String headings, int rows, IntFunction<String> row) {
        return IntStream.rangeClosed(1, rows)
                .mapToObj(row)
                .collect(Collectors.joining("\n", headings + "\n", "\n"))
                .replace("@", depot.name());
    }
}
