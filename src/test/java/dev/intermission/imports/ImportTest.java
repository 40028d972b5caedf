package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTest {
    private final Depot depot = new Depot(2);

    @Test
    void sheetsSetUpAFleetAndARepeatChangesNothing() {
        Map<String, String> sheets = new LinkedHashMap<>();
        sheets.put("parts", "id,price,stock\n@-seal,12,5");
        sheets.put("bays", "id,count,depot\n@-hoist,2,@");
        sheets.put(
                "asset-types",
                "type,subsystem,needed,component,distribution,reliability,action,ageFactor,hours,part,bay\n@-rig,pumps,1,a,fixed,0.9,swap,0,1,@-seal,@-hoist\n@-rig,pumps,1,b,fixed,80%,,,,,");
        sheets.put("crew", "id,count,depot,timeZone,weeklyShifts\n@-riggers,2,@,UTC,mon-fri 22:00-06:00");
        sheets.put(
                "assets",
                "id,type,missionDuration,depot,timeZone,usuallyArrives,usuallyLeaves\n@-r1,@-rig,10,@,UTC,19:30,5:10");
        sheets.put("component-states", "asset,component,status,age\n@-r1,b,FAILED,7");

        sheets.forEach(
                (kind, csv) -> assertThat(tally(send(kind, csv).ok())).as(kind).isIn("1 0 0", "0 1 0"));

        assertThat(depot.asset("r1").get("reliability").doubleValue()).isEqualTo(0.9, within(1e-12));
        assertThat(depot.asset("r1").has("lastReportAt")).isTrue();
        JsonNode history = Api.get("/assets/" + depot.id("r1") + "/history");
        sheets.forEach(
                (kind, csv) -> assertThat(tally(send(kind, csv).ok())).as(kind).isEqualTo("0 0 1"));
        assertThat(Api.get("/assets/" + depot.id("r1") + "/history")).isEqualTo(history);
    }

    @Test
    void aPreviewSaysWhatWouldChangeAndChangesNothing() {
        depot.register();

        JsonNode parts = send("parts?preview=true", "id,price,notes\n@-pump,25,dearer\n@-belt,3,")
                .ok();
        JsonNode states = send("component-states?preview=true", "asset,component,status,age\n@-t1,pump,failed,9")
                .ok();

        assertThat(tally(parts)).isEqualTo("1 1 0");
        assertThat(parts.at("/changes/0/details/0").asText()).isEqualTo("price: 20 → 25");
        assertThat(parts.at("/ignoredColumns/0").asText()).isEqualTo("notes");
        assertThat(states.at("/changes/0/details/0").asText()).isEqualTo("pump: working at 0 → failed at 9");
        assertThat(Api.get("/parts/" + depot.id("pump")).get("price").asInt()).isEqualTo(20);
        assertThat(depot.state("t1", "pump")).isEqualTo("working 0 0");
    }

    @Test
    void oneBadRowStopsTheWholeFileAndEachFaultHasItsRowAndColumn() {
        depot.register();

        Api.Reply states = send("component-states", """
                Asset,Component,Status,Age
                @-t1,pump,failed,9
                @-t1,engine,Decomissioned,9
                @-t2,pmup,working,03/04/2025
                @-t9,pump,working,1
                @-t1,pump,working,9
                """);
        Api.Reply assets = send("assets", "id,type,missionDuration\n@-t3,@-truck,5\n@-t4,@-lorry,5");

        assertThat(states.status()).isEqualTo(400);
        assertThat(states.json().findValuesAsText("path"))
                .containsExactly(
                        "row 3, column \"Status\"",
                        "row 4, column \"Age\"",
                        "row 4, column \"Component\"",
                        "row 5, column \"Asset\"",
                        "row 6, column \"Component\"");
        assertThat(assets.json().findValuesAsText("path")).containsExactly("row 3, column \"type\"");
        assertThat(depot.state("t1", "pump")).isEqualTo("working 0 0");
        assertThat(Api.send("GET", "/assets/" + depot.id("t3"), "").status()).isEqualTo(404);
    }

    @Test
    void anOldSheetOfStatesSentAgainDoesNotUndoTheMissionsSince() {
        depot.register();
        String first = "asset,component,status,age\n@-t1,engine,working,100";
        send("component-states", first).ok();
        Api.post(
                "/events/fleet.mission-completed",
                depot.report("t1", "m1", 0, "engine working 200")
                        .put("completedAt", Instant.now().toString()));

        assertThat(tally(send("component-states", first).ok())).isEqualTo("0 0 1");
        assertThat(depot.state("t1", "engine")).isEqualTo("working 200 200");

        assertThat(send("component-states", first.replace("100", "5"))
                        .ok()
                        .at("/warnings/0")
                        .asText())
                .contains("falls from 200 to 5");
        assertThat(tally(send("component-states", first).ok()))
                .as("no longer the last import")
                .isEqualTo("0 1 0");
    }

    @Test
    void editingOneRowOfASheetOfStatesDoesNotUndoTheRepairOfAnother() {
        depot.register();
        String sheet = "asset,component,status,age\n@-t1,engine,working,100\n@-t1,filter,failed,70";
        send("component-states", sheet).ok();
        Api.post(
                "/assets/" + depot.id("t1") + "/repairs",
                Api.json("{repairId: 'r', component: 'filter', action: 'replace', occurredAt: '%s'}", Instant.now()));

        JsonNode edited = send("component-states", sheet.replace("100", "120")).ok();

        assertThat(tally(edited)).isEqualTo("0 1 0");
        assertThat(edited.at("/warnings/0").asText()).contains("\"filter\"", "is left as it is");

        assertThat(depot.state("t1", "engine")).isEqualTo("working 120 120");
        assertThat(depot.state("t1", "filter")).isEqualTo("working 0 0");
        assertThat(send("component-states?preview=true", sheet.replace("failed,70", "working,700"))
                        .text())
                .contains("leaps from 0 to 700");
    }

    @Test
    void theSameSheetOfStatesOutranksACompletionThatItContradicts() {
        depot.with("/assetTypes/0/components/2", "ageLimit: 300").register();
        String sheet = "asset,component,status,age\n@-t1,filter,working,290";
        send("component-states", sheet).ok();
        String task = depot.taskId(depot.plan("b", 0, "hours: 4"), "t1", "filter");
        Api.post(
                "/events/fleet.work-reported",
                depot.workReport(task, "completed", 0)
                        .put(
                                "occurredAt",
                                Instant.now()
                                        .truncatedTo(ChronoUnit.MILLIS)
                                        .minusMillis(1)
                                        .toString()));

        JsonNode again = send("component-states", sheet).ok();

        assertThat(tally(again)).isEqualTo("0 1 0");
        assertThat(again.at("/warnings/0").asText()).contains("counts as not done");
        assertThat(depot.taskId(depot.replan("b", ""), "t1", "filter")).isNotEqualTo(task);
        assertThat(tally(send("component-states", sheet).ok())).isEqualTo("0 0 1");
    }

    @Test
    void aSheetThatIsAWholeTypeWarnsOfWhatItRemoves() {
        depot.register();

        JsonNode result = send(
                        "asset-types?preview=true",
                        "type,subsystem,component,distribution,mean\n@-truck,,engine,exponential,9")
                .ok();

        assertThat(result.get("warnings").valueStream().map(JsonNode::asText))
                .contains("This removes the component \"pump\" of \"" + depot.id("truck") + "\".")
                .noneMatch(warning -> warning.contains("\"engine\""));
    }

    @Test
    void aMisspeltComponentInAnAmendmentDoesNotJoinItsTypeUnnoticed() {
        depot.register();

        JsonNode result = send(
                        "asset-types?preview=true", "type,component,distribution,mean\n@-truck,engin,exponential,9")
                .ok();

        assertThat(result.at("/warnings/0").asText()).startsWith("This adds the component \"engin\"");
    }

    @Test
    void aTemplateIsCsvAndAnUnknownKindIsNamed() {
        Api.Reply template = Api.send("GET", "/imports/component-states/template", "");

        assertThat(template.contentType()).startsWith("text/csv");
        assertThat(template.text()).contains("asset,component,status,age,fittedAt,");
        assertThat(send("asets", "id").text()).contains("did you mean \\\"assets\\\"?");
    }

    private Api.Reply send(String kind, String csv) {
        return Api.send("POST", "/imports/" + kind, csv.replace("@", depot.name()));
    }

    private static String tally(JsonNode result) {
        return result.get("added") + " " + result.get("updated") + " " + result.get("unchanged");
    }
}
