package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Garage;
import io.quarkus.test.junit.QuarkusTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MeterImportTest {
    private final Garage garage = new Garage();

    @BeforeEach
    void registerTheType() {
        garage.bus("other", "meter: 0");
    }

    /** Returns how many entries changed. */
    private int send(String kind, String csv) {
        JsonNode result = Api.post("/imports/" + kind, csv.replace("@", garage.name()));
        return result.get("added").asInt() + result.get("updated").asInt();
    }

    private int oilLeft() {
        return garage.asset("b")
                .get("due")
                .valueStream()
                .filter(due -> due.get("component").asText().equals("oil"))
                .findFirst()
                .orElseThrow()
                .get("useLeft")
                .asInt();
    }

    @Test
    void todaysStatesStandThroughOlderHistoryLaterReportsAndARepeatOfEverySheet() {
        Map<String, String> sheets = new LinkedHashMap<>();
        sheets.put("assets", "id,type,name,Odometer (km),otherMeters\n@-b,@-bus,101,61000,engineHours=900");
        sheets.put(
                "service-book",
                "asset,service,doneAt,doneAtMeter\n@-b,oil,2020-01-01,100\n@-b,oil," + garage.day(-30) + ",58000");
        sheets.put(
                "component-states",
                "asset,component,status,age,fittedAt,fittedAtMeter,serial,remainingLife,remainingMean\n@-b,pump,working,,,56000,@-P1,exponential,9000\n@-b,hose,working,700,2024-02-01,,,,");
        sheets.forEach((kind, csv) -> assertThat(send(kind, csv)).as(kind).isEqualTo(1));

        garage.report("b", -300, "meter: 9000, components: [{id: 'pump', status: 'working', age: 9000}]");
        garage.report("b", 0.5, "meter: 61200");
        sheets.forEach((kind, csv) -> assertThat(send(kind, csv)).as(kind).isZero());
        assertThat(send("assets", "id,type,depot\n@-b,@-bus,@")).isEqualTo(1);

        JsonNode bus = garage.asset("b");
        assertThat(Stream.of(
                                "/name",
                                "/meter",
                                "/otherMeters/engineHours",
                                "/missionEstimated",
                                "/components/0/age",
                                "/components/0/serial",
                                "/components/0/prediction/useSince",
                                "/components/1/age",
                                "/components/1/fittedAt")
                        .map(field -> bus.at(field).asText()))
                .containsExactly(
                        "101",
                        "61200.0",
                        "900.0",
                        "true",
                        "5200.0",
                        garage.id("P1"),
                        "200.0",
                        "900.0",
                        "2024-02-01T12:00:00Z");
        assertThat(oilLeft()).isEqualTo(6800);
    }

    @Test
    void laterSheetsAddReadingsAndServicesToTheHistory() {
        send("assets", "id,type,meter,statesAt\n@-b,@-bus,61000," + garage.day(-20));
        String readings = "asset,date,meter\n@-b," + garage.day(-10) + ",62000";
        String book = "asset,service,doneAt,doneAtMeter\n@-b,oil," + garage.day(-5) + ",62500";
        String assets = "id,type,meter\n@-b,@-bus,63000";

        for (int changed : List.of(1, 0)) {
            assertThat(List.of(send("meter-readings", readings), send("service-book", book), send("assets", assets)))
                    .containsOnly(changed);
        }

        assertThat(garage.asset("b").at("/components/0/age").asInt()).isEqualTo(2000);
        assertThat(oilLeft()).isEqualTo(9500);
        assertThat(send("meter-readings", readings.replace("62000", "62100")))
                .as("a correction")
                .isEqualTo(1);
    }

    @Test
    void aBadRowOfTheServiceBookIsPlacedAndNothingIsTaken() {
        JsonNode refusal = Api.send(
                        "POST",
                        "/imports/service-book",
                        "asset,service,doneAt\n@-other,oil,2020-01-01\n@-other,oill,2020-01-01\n@-other,major,2999-01-01"
                                .replace("@", garage.name()))
                .json();

        assertThat(refusal.findValuesAsText("path"))
                .containsExactly("row 3, column \"service\"", "row 4, column \"doneAt\"");
        assertThat(garage.asset("other").get("due").findValuesAsText("assumed")).containsOnly("true");
    }

    @Test
    void aMisspeltTypeIsPointedOutAndASerialNumberNamesOneUnit() {
        assertThat(Api.post(
                                "/imports/services?preview=true",
                                "type,service,everyUse,hours\n" + garage.id("Bus") + ",oil,1,1")
                        .at("/warnings/0")
                        .asText())
                .contains("This adds the asset type", "did you mean");
        assertThat(Api.send(
                                "POST",
                                "/imports/component-states",
                                "asset,component,status,serial\n@,pump,working,P\n@,hose,working,P"
                                        .replace("@", garage.id("other")))
                        .text())
                .contains("is also in row 2");
        send("component-states", "asset,component,status,serial\n@-other,pump,working,@-P");
        assertThat(Api.send(
                                "POST",
                                "/imports/component-states",
                                "asset,component,status,serial\n@-other,hose,working,@-P".replace("@", garage.name()))
                        .text())
                .contains("row 2", "is fitted as");
    }
}
