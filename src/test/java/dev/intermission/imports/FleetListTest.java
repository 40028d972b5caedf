package dev.intermission.imports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FleetListTest {
    private static final String ANSWERS =
            query("set", "serviceEveryUse=15000", "serviceHours=3", "inspectionEveryTime=1 year", "inspectionHours=2");
    private final String name = new Depot(0).name();
    private final LocalDate today = LocalDate.now(ZoneOffset.UTC);

    @Test
    void theExampleSetsUpAFleetOnceItsQuestionsAreAnswered() throws IOException {
        String sheet = Files.readString(Path.of("examples/sheets/buses.csv"))
                .replaceAll("(?m)^(\\d+),", "@-$1,@-")
                .replace("Notes", "@");

        assertThat(send("fleet?", sheet).findValuesAsText("path"))
                .containsExactly("serviceEveryUse", "serviceHours", "inspectionEveryTime", "inspectionHours");
        JsonNode result = send("fleet?" + ANSWERS + query("set", "depot=" + name), sheet);

        assertThat(result.path("added").asInt()).as(result.toString()).isEqualTo(40);
        assertThat(result.at("/warnings/0").asText())
                .endsWith("service every 15000 km, taking 3 h; inspection every 1 year, taking 2 h.");
        assertThat(Api.items("/due?withinDays=0&depot=" + name))
                .filteredOn(due -> due.path("useLeft").asInt() < 0)
                .extracting(due -> due.get("assetId").asText().replace(name, "") + " "
                        + due.get("useLeft").asInt())
                .containsExactlyInAnyOrder("-104 -240", "-118 -610", "-304 -80");
        assertThat(send("fleet?", sheet).get("unchanged").asInt())
                .as("no question is asked twice")
                .isEqualTo(40);
    }

    @Test
    void aLaterListBringsItsReadingsAndServices() {
        String headings = "Bus,Model,Km,Last service,Last service km,Inspection due,@\n";
        LocalDate due = today.plusMonths(12).withDayOfMonth(1).plusDays(20);
        send("fleet?" + ANSWERS, headings + "@-1,@-m,61000," + today.minusDays(50) + ",51000," + due);
        assertThat(Api.get("/assets/" + name + "-1").get("missionDuration").asDouble())
                .isBetween(200.0, 205.0);

        String later = headings + "@-1,@-m,61400," + today + ",61100," + due;
        assertThat(List.of(send("fleet?", later), send("fleet?", later)))
                .extracting(result -> result.path("updated").asInt(-1))
                .containsExactly(1, 0);

        JsonNode limits = Api.get("/assets/" + name + "-1").get("due");
        assertThat(limits.findValuesAsText("useLeft")).containsExactly("14700.0");
        assertThat(limits.findValuesAsText("dueAt")).contains(due + "T12:00:00Z");
    }

    @Test
    void aMappingIsRememberedForItsHeadingsButNotByAPreview() {
        String sheet = "Ref @,Each,Price\n@-a,12,99";
        String mapping = query("map", "Ref " + name + "=id", "Each=price");

        assertThat(send("parts?preview=true" + mapping, sheet)
                        .get("ignoredColumns")
                        .toString())
                .isEqualTo("[\"Price\"]");
        assertThat(send("parts?", sheet).toString()).contains("there is no column \\\"id\\\"");
        send("parts?" + mapping, sheet);
        send("parts?", "PRICE;each;ref @\n98;13;@-a");

        assertThat(Api.get("/parts/" + name + "-a").get("price").asInt()).isEqualTo(13);
        assertThat(send("parts/headings?", sheet).get("remembered").asBoolean()).isTrue();
        assertThat(send("parts?" + query("map", "Each=prise"), sheet).toString())
                .contains("did you mean \\\"price\\\"");
    }

    @Test
    void aCellMayRepeatTheUnitOfItsHeadingAndAnyOtherIsOneFault() {
        String sheet = "Bus,Model,Odometer (km),Last service km,@\n@-1,@-m,%s,51000";

        assertThat(send("fleet?" + ANSWERS, sheet.formatted("61000 mi")).findValuesAsText("message"))
                .containsExactly("must be a number of 0 or more, not \"61000 mi\"");
        send("fleet?" + ANSWERS, sheet.formatted("61 000 KM"));

        assertThat(Api.get("/assets/" + name + "-1").get("meter").asInt()).isEqualTo(61_000);
    }

    @Test
    void anIdThatWasSavedAsAFractionIsPointedOut() {
        assertThat(send("fleet?preview=true" + ANSWERS, "Bus,Model,@\n101.0,@-m")
                        .get("warnings")
                        .toString())
                .contains("is a new asset, and not \\\"101\\\"");
    }

    @Test
    void datesThatCouldSwapRaiseOneQuestion() {
        String sheet = "Bus,Model,Last inspection,@\n@-1,@-m,01/02/2020\n@-2,@-m,03/04/2020";
        String answers = query("set", "inspectionEveryTime=1 year", "inspectionHours=2");

        assertThat(send("fleet?" + answers, sheet).findValuesAsText("message"))
                .singleElement()
                .asString()
                .contains("1 February or 2 January");
        send("fleet?dates=monthFirst" + answers, sheet);

        assertThat(Api.get("/assets/" + name + "-1").at("/due/0/dueAt").asText())
                .isEqualTo("2021-01-02T12:00:00Z");
        assertThat(send("fleet?", sheet).get("unchanged").asInt()).isEqualTo(2);
    }

    @Test
    void anAbsenceRunsToTheEndOfItsLastDayAndALaterSheetCanExtendIt() {
        send("crew?", "id,depot\n@-a,@");
        send("absences?", "crew,from,until\n@-a,3 Aug 2020,7 Aug 2020");
        send("absences?", "crew,from,until\n@-a,3 Aug 2020,9 Aug 2020");

        assertThat(Api.items("/absences?crew=" + name + "-a"))
                .extracting(away -> Duration.between(
                        Instant.parse(away.get("from").asText()),
                        Instant.parse(away.get("until").asText())))
                .containsExactly(Duration.ofDays(7));
    }

    private JsonNode send(String route, String csv) {
        return Api.send("POST", "/imports/" + route, csv.replace("@", name)).json();
    }

    private static String query(String option, String... pairs) {
        return Arrays.stream(pairs)
                .map(pair -> "&" + option + "=" + Api.escape(pair))
                .collect(Collectors.joining());
    }
}
