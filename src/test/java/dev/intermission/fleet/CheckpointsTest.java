package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Json;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Folding from a checkpoint gives what folding the whole history does, and reads none of what came before. */
@QuarkusTest
class CheckpointsTest {
    private static final String MISSIONS = "/events/fleet.mission-completed";
    private static final int DAYS = 400;

    @Inject
    Assets assets;

    @Inject
    EventLog log;

    @Inject
    Database database;

    private final Garage garage = new Garage();
    private final String bus = garage.id("b");

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void lateAndCorrectedEventsLeaveWhatTheWholeHistoryGives(int seed) {
        Random random = new Random(seed);
        garage.bus(
                "b",
                "%s",
                seed == 1
                        ? "meter: 1000"
                        : "meter: 41000, statesAt: '%s', components: [{id: 'pump', age: 900}]"
                                .formatted(garage.day(-200.5)));
        List<ObjectNode> reports = new ArrayList<>(
                IntStream.range(0, DAYS).mapToObj(day -> reading(day, random)).toList());
        Collections.shuffle(reports, random);
        Api.post(MISSIONS, Json.tree(reports.subList(15, DAYS)));
        assertThat(checkpoints()).isNotEmpty();

        for (int i = 0; i < 15; i++) {
            Api.post(MISSIONS, reports.get(i));
            assertStateIsThatOfTheWholeHistory();

            // A correction may move a report to another day.
            Api.post(
                    MISSIONS,
                    reading(random.nextInt(DAYS), random)
                            .put("revision", 2)
                            .set("missionId", reports.get(DAYS - 1 - i).get("missionId")));
            assertStateIsThatOfTheWholeHistory();

            repair("r" + i, garage.day(-random.nextInt(DAYS)));
            if (i % 3 == 2) {
                Api.delete("/assets/" + bus + "/repairs/r" + (i - 1));
                Api.post(
                        "/assets/" + bus + "/rulings",
                        Api.json(
                                "{missionId: %s, verdict: '%s'}",
                                reports.get(i).get("missionId"), random.nextBoolean() ? "struck" : "confirmed"));
            }
            assertStateIsThatOfTheWholeHistory();
        }

        for (String component : Arrays.asList(null, "pump")) {
            List<Step> whole = assets.history(bus, component, Page.Range.ALL).items();
            for (int offset = 0; offset < whole.size() + 23; offset += 23) {
                Page.Range range = new Page.Range(offset, 23);
                assertThat(assets.history(bus, component, range)).isEqualTo(range.slice(whole));
            }
        }
    }

    @Test
    void aGoodReadingRefutesZerosFromBeforeSeveralCheckpoints() {
        garage.bus("b", "meter: 1000");
        post(IntStream.range(0, 10).mapToObj(day -> garage.reading("b", day - DAYS, "meter: " + (1200 + 200 * day))));
        post(IntStream.range(10, DAYS).mapToObj(day -> garage.reading("b", day - DAYS, "meter: 0")));
        assertThat(checkpoints()).hasSizeGreaterThan(1);

        garage.report("b", 0, "meter: " + (1200 + 200 * DAYS));

        assertThat(garage.asset("b").at("/components/0/age").intValue()).isEqualTo(200 * (DAYS + 1));
        assertStateIsThatOfTheWholeHistory();
    }

    @Test
    void noCheckpointOutlastsTheEventThatItWasTakenFor() {
        garage.bus("b", "meter: 1000");
        garage.report("b", -10, "meter: 1200");
        int tried = 0;
        while (checkpoints().isEmpty()) {
            repair("r" + ++tried, garage.day(-5).plusSeconds(2L * tried));
        }

        Api.delete("/assets/" + bus + "/repairs/r" + tried);
        repair("earlier", garage.day(-5).plusSeconds(2L * tried - 1));
        garage.report("b", -2, "meter: 1600");
        garage.report("b", -3, "meter: 1400");

        assertStateIsThatOfTheWholeHistory();
    }

    @Test
    void neitherALateReportNorTheFirstPageReadsOldEvents() {
        garage.bus("b", "meter: 1000");
        int days = 2 * DAYS;
        post(IntStream.range(0, days).mapToObj(day -> garage.reading("b", day - days, "meter: " + (1200 + 200 * day))));
        String spoil = "update asset_event set body = reverse(body) where asset_id = :bus and occurred_at < :old";
        database.sql(spoil).bind("bus", bus).bind("old", garage.day(20 - days)).update();
        try {
            repair("late", garage.day(-3.5));

            assertThat(garage.asset("b").at("/components/0/age").intValue()).isEqualTo(600);
            assertThat(Api.get("/assets/" + bus + "/history?limit=20")
                            .get("total")
                            .intValue())
                    .isEqualTo(days + 2);
        } finally {
            database.sql(spoil)
                    .bind("bus", bus)
                    .bind("old", garage.day(20 - days))
                    .update();
        }
    }

    /** One in six is a zero or a spike, and some also give the pump's age. */
    private ObjectNode reading(int day, Random random) {
        long truth = 1200 + 200L * day;
        long meter = switch (random.nextInt(12)) {
            case 0 -> 0;
            case 1 -> 1000 * truth;
            default -> truth;
        };
        String pump = random.nextInt(4) == 0
                ? ", components: [{id: 'pump', status: 'working', age: %d}]".formatted(200 * (day % 90))
                : "";
        return garage.reading("b", day - DAYS, "meter: " + meter + pump);
    }

    private void post(Stream<ObjectNode> reports) {
        Api.post(MISSIONS, Json.tree(reports.toList()));
    }

    private void repair(String id, Instant at) {
        Api.post(
                "/assets/" + bus + "/repairs",
                Api.json("{repairId: '%s', component: 'pump', action: 'replace', occurredAt: '%s'}", id, at));
    }

    private List<String> checkpoints() {
        return database.sql("select state from asset_checkpoint where asset_id = :bus")
                .bind("bus", bus)
                .texts();
    }

    private void assertStateIsThatOfTheWholeHistory() {
        assertThat(assets.withIds(List.of(bus)).get(0).state())
                .isEqualTo(log.timelines(List.of(bus)).get(bus).walk((entry, marks, before, after) -> {}));
    }
}
