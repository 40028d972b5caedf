package dev.intermission.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class MetersTest {
    @Inject
    Database database;

    @Inject
    DueList due;

    @Inject
    Retention retention;

    private final Garage garage = new Garage();

    private String pump(String bus) {
        JsonNode pump = garage.asset(bus).at("/components/0");
        return pump.path("serial").asText("none") + " " + pump.get("status").asText() + " "
                + pump.get("age").asInt() + " " + pump.get("effectiveAge").asInt();
    }

    private Api.Reply move(String moveId, double day, String from, String to) {
        BiFunction<String, String, String> end = (name, bus) ->
                bus == null ? "" : ", %s: {assetId: '%s', component: 'pump'}".formatted(name, garage.id(bus));
        return Api.send(
                "POST",
                "/units/" + garage.id("P1") + "/moves",
                Api.json(
                        "{moveId: '%s', occurredAt: '%s'%s%s}",
                        garage.id(moveId), garage.day(day), end.apply("from", from), end.apply("to", to)));
    }

    private void overhaul(String bus, double day) {
        Api.post(
                "/assets/" + garage.id(bus) + "/repairs",
                Api.json("{repairId: 'r', component: 'pump', action: 'overhaul', occurredAt: '%s'}", garage.day(day)));
    }

    @Test
    void aReplacedMeterChangesNoAgeAndOneThatIsNotSaidToBeAsks() {
        for (String bus : List.of("told", "untold")) {
            garage.bus(bus, "missionDuration: 200, meter: 61000, components: [{id: 'pump', age: 5000}]");
            garage.report(bus, -2, "meter: 12, meterReplaced: " + bus.equals("told"));
            garage.report(bus, -1, "meter: 212");

            assertThat(pump(bus)).isEqualTo("none working 5200 5200");
        }
        assertThat(garage.asset("told").has("doubts")).isFalse();
        assertThat(garage.asset("untold").at("/doubts/0/explanation").asText()).endsWith("Was it replaced?");
        assertThat(Api.post(
                                "/assets/" + garage.id("untold") + "/rulings",
                                Api.json("{missionId: 'day -2.0', verdict: 'confirmed'}"))
                        .has("doubts"))
                .isFalse();
    }

    @Test
    void aNewNameKeepsTheIdTheHistoryAndTheServiceBook() {
        garage.bus("b", "name: '101', meter: 1000, services: [{id: 'oil', doneAtMeter: 0}]");
        garage.report("b", -1, "meter: 1200");

        JsonNode renamed = garage.bus("b", "name: '%s'", garage.id("new name"));

        assertThat(renamed.get("due").findValuesAsText("useLeft")).contains("8800.0");
        assertThat(Api.items("/assets?search=" + garage.id("new"))).hasSize(1);
    }

    @Test
    void anOverhauledUnitKeepsItsAgesFromBusToShelfToBusEvenWhenTheOverhaulIsLearnedOfLate() {
        garage.bus(
                "one",
                "missionDuration: 200, meter: 0, components: [{id: 'pump', age: 8000, serial: '%s'}]",
                garage.id("P1"));
        garage.bus("two", "missionDuration: 200, meter: 500");
        garage.report("one", -9, "meter: 200");
        move("out", -8, "one", null).ok();
        assertThat(pump("one")).isEqualTo("none failed 0 0");
        assertThat(garage.asset("one").get("serviceable").asBoolean()).isFalse();

        move("in", -5, null, "two").ok();
        garage.report("two", -4, "meter: 800");
        assertThat(pump("two")).isEqualTo(garage.id("P1") + " working 8500 8500");
        overhaul("one", -8.5);

        assertThat(pump("two")).isEqualTo(garage.id("P1") + " working 8500 4400");
        JsonNode unit = Api.get("/units/" + garage.id("P1"));
        assertThat(unit.at("/place/assetId").asText()).isEqualTo(garage.id("two"));
        assertThat(unit.get("history")
                        .valueStream()
                        .map(episode -> episode.at("/step/kind").asText()))
                .containsExactly("fitting", "removal", "repair", "registration");
        assertThat(move("again", -1, "one", null).text()).contains("is fitted as");
        Api.delete("/units/" + garage.id("P1") + "/moves/" + garage.id("in"));
        assertThat(pump("two")).isEqualTo("none working 300 300");
    }

    @Test
    void telemetryThatCountsFromTheMoveIsNoReplacement() {
        garage.bus("one", "missionDuration: 200, components: [{id: 'pump', age: 8000}]");
        garage.bus("two", "missionDuration: 200");
        overhaul("one", -9);
        move("over", -8, "one", "two").ok();

        garage.report("two", -7, "components: [{id: 'pump', status: 'working', age: 200}]");

        assertThat(pump("two")).isEqualTo(garage.id("P1") + " working 200 4200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        odometer: 5                                  | components: is missing, and so is meter
        components: [], meterReplaced: true          | meter: is missing
        meter: -1                                    | meter: must be
        otherMeters: {meter: 5}                      | otherMeters:
        otherMeters: {enginehours: 5}                | did you mean
        components: [{id: 'pump', age: 5}]           | components[0].status: is missing
        """)
    void aBadReportIsRefusedWithItsPlace(String fields, String fault) {
        garage.bus("b", "meter: 0");

        assertThat(Api.send("POST", "/events/fleet.mission-completed", garage.reading("b", -1, fields))
                        .json()
                        .get("detail")
                        .asText())
                .contains(fault);
    }

    @Test
    void aDefectIsMendedByARepairThatFollowsItAndByNoEarlierOne() {
        garage.bus("b", "meter: 0");
        Api.post("/events/fleet.defect-reported", garage.defect("b", "door", -2, "description: 'It sticks.'"));
        DoubleFunction<Api.Reply> mend = day -> Api.send(
                "POST",
                "/assets/" + garage.id("b") + "/repairs",
                Api.json(
                        "{repairId: 'r', component: 'defect-door', action: 'mend-defect', occurredAt: '%s'}",
                        garage.day(day)));

        assertThat(mend.apply(-3).text()).contains("is before the defect was reported");
        assertThat(mend.apply(-1).ok().has("defects")).isFalse();
    }

    @Test
    void theDueListTakesNoMoreStatementsForMoreAssets() {
        garage.bus("first", "meter: 0");
        LongSupplier statements = () -> database.transaction(() -> {
            LongSupplier scans =
                    () -> database.sql("select sum(seq_scan + coalesce(idx_scan, 0)) from pg_stat_xact_user_tables")
                            .number();
            long before = scans.getAsLong();
            assertThat(due.within(400, null, garage.name(), Page.Range.ALL).items())
                    .isNotEmpty();
            return scans.getAsLong() - before;
        });
        long forOne = statements.getAsLong();
        IntStream.range(0, 12).forEach(bus -> garage.bus("b" + bus, "meter: 0"));

        assertThat(statements.getAsLong()).isPositive().isLessThan(forOne + 12);
    }

    @Test
    void pruningKeepsWhatRulingsAndMovesDidAndAReadingThatIsStillInDoubt() {
        garage.bus("one", "missionDuration: 200, meter: 5000, components: [{id: 'pump', age: 8000}]");
        garage.bus("two", "missionDuration: 200, meter: 5000");
        garage.report("one", -4009, "meter: 5200");
        move("over", -4008, "one", "two").ok();
        garage.report("two", -4007, "meter: 5100");
        garage.report("two", -4006, "meter: 5400");
        Api.post("/assets/" + garage.id("two") + "/rulings", Api.json("{missionId: 'day -4006.0', verdict: 'struck'}"));
        garage.report("two", -4005, "meter: 5300");
        garage.report("two", -4004, "meter: 0");
        garage.report("two", -4003, "meter: 0");
        garage.report("one", -4003, "meter: 5400");

        retention.pruneBefore(garage.day(-4000));
        garage.report("two", -4002, "meter: 5500");

        assertThat(pump("two")).isEqualTo(garage.id("P1") + " working 8700 8700");
        assertThat(garage.asset("two").has("doubts")).isFalse();
        assertThat(Api.send("DELETE", "/units/" + garage.id("P1") + "/moves/" + garage.id("over"), "")
                        .text())
                .contains("older than the history kept");
    }

    @Test
    void whatIsPastALimitOfUseIsDueByTheReadingThatShowedIt() {
        garage.bus("b", "meter: 11000, statesAt: '%s', services: [{id: 'oil', doneAtMeter: 0}]", garage.day(-2));

        assertThat(garage.asset("b").at("/due/0/dueAt").asText())
                .isEqualTo(garage.day(-2).toString());
    }

    private double oilLeft(String bus) {
        return garage.asset(bus)
                .get("due")
                .valueStream()
                .filter(due -> due.get("component").asText().equals("oil"))
                .findFirst()
                .orElseThrow()
                .get("useLeft")
                .asDouble();
    }

    @Test
    void registeringOnePartOfTheStatesKeepsTheOthers() {
        garage.bus(
                "b",
                "meter: 59000, statesAt: '%s', components: [{id: 'pump', age: 9000}], services: [{id: 'oil', doneAtMeter: 50000}]",
                garage.day(-4));
        garage.report("b", -1, "meter: 59900");

        garage.bus("b", "services: [{id: 'oil', doneAtMeter: 55000}]");
        assertThat(pump("b")).isEqualTo("none working 9900 9900");
        garage.bus("b", "components: [{id: 'pump', age: 100}]");
        assertThat(oilLeft("b")).isEqualTo(5_100);
        assertThat(Api.send(
                                "PUT",
                                "/assets/" + garage.id("b"),
                                Api.json("{type: '%s', meter: 60000, statesAt: '%s'}", garage.id("bus"), garage.day(0)))
                        .text())
                .contains("registered as of another time");
    }

    @Test
    void aServiceCountsFromItsOwnReadingOrElseFromWhenTheBusBecameKnown() {
        garage.bus("b", "meter: 50000, statesAt: '%s'", garage.day(-20));
        garage.report("b", -25, "meter: 49000");
        garage.report("b", -10, "meter: 52000");
        garage.report("b", -1, "meter: 54900");
        assertThat(oilLeft("b")).isEqualTo(5_100);
        Function<String, Api.Reply> book = row -> Api.send(
                "POST", "/imports/service-book", "asset,service,doneAt,doneAtMeter\n" + garage.id("b") + ",oil," + row);

        assertThat(book.apply(",54600").text()).contains("needs its date");
        assertThat(book.apply(garage.day(-2) + ",546000").text()).contains("more than a later reading");
        book.apply(garage.day(-2) + ",54600").ok();

        assertThat(oilLeft("b")).isEqualTo(9_700);
    }

    @Test
    void twoUnitsMayShareAMoveIdEvenOnOneAssetAndEachIsTakenBackAlone() {
        garage.bus("one", "meter: 0");
        BiFunction<String, String, Api.Reply> fit = (serial, position) -> Api.send(
                "POST",
                "/units/" + garage.id(serial) + "/moves",
                Api.json(
                        "{moveId: '%s', occurredAt: '%s', age: 7, to: {assetId: '%s', component: '%s'}}",
                        garage.id("job"), garage.day(-1), garage.id("one"), position));
        Supplier<List<String>> fitted =
                () -> garage.asset("one").get("components").findValuesAsText("serial");

        for (int time = 0; time < 2; time++) {
            fit.apply("P", "pump").ok();
            fit.apply("H", "hose").ok();
        }
        assertThat(fitted.get()).containsExactly(garage.id("P"), garage.id("H"));
        assertThat(fit.apply("H", "pump").text()).contains("on record with other content");

        Api.delete("/units/" + garage.id("P") + "/moves/" + garage.id("job"));
        assertThat(fitted.get()).containsExactly(garage.id("H"));
        Api.delete("/units/" + garage.id("H") + "/moves/" + garage.id("job"));
        assertThat(fitted.get()).isEmpty();
    }

    @Test
    void aMoveThatLooksLikeASlipIsRefused() {
        garage.bus("one", "meter: 0");

        assertThat(move("typo", -1, null, "one").text()).contains("has no history, so give its age");
        assertThat(Api.send(
                                "POST",
                                "/units/" + garage.id("P1") + "/moves",
                                Api.json(
                                        "{moveId: '%s', occurredAt: '%s', from: {assetId: '%3$s', component: 'pump'}, to: {assetId: '%3$s', component: 'hose'}}",
                                        garage.id("m"), garage.day(-1), garage.id("one")))
                        .text())
                .contains("to.component");
    }
}
