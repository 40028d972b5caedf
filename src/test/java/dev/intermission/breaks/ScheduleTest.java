package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class ScheduleTest {
    @Inject
    Schedules schedules;

    private final Depot depot = new Depot(1);
    private final String path = "/schedules/" + depot.id("s");

    @ParameterizedTest
    @CsvSource({
        "30 2 * * *, 2027-03-27T00:00:00Z, 2027-03-27T01:30:00Z 2027-03-28T01:30:00Z 2027-03-29T00:30:00Z",
        "30 2 * * *, 2027-10-30T00:00:00Z, 2027-10-30T00:30:00Z 2027-10-31T00:30:00Z 2027-11-01T01:30:00Z",
        "30 2 * * *, 2027-03-28T01:10:00Z, 2027-03-28T01:30:00Z 2027-03-29T00:30:00Z 2027-03-30T00:30:00Z",
        "30 * * * *, 2027-03-28T00:00:00Z, 2027-03-28T00:30:00Z 2027-03-28T01:30:00Z 2027-03-28T02:30:00Z",
        "0 6 * * SUN, 2027-03-20T00:00:00Z, 2027-03-21T05:00:00Z 2027-03-28T04:00:00Z 2027-04-04T04:00:00Z"
    })
    void aTimeInParisGivesExactlyOneBreakOnTheDaysThatTheClocksChange(String cron, String from, String expected) {
        put(cron, "Europe/Paris", "").ok();

        assertThat(Api.get(path + "/occurrences?count=3&from=" + from).get("startsAt"))
                .extracting(JsonNode::asText)
                .containsExactly(expected.split(" ", -1));
        Api.delete(path);
    }

    @Test
    void theNextBreakAlwaysExistsAndIsMadeOnce() {
        put("0 0 1 1 *", "UTC", "").ok();
        Instant first = Instant.parse(starts().get(0));

        schedules.makeBreaksDueBy(first);
        schedules.makeBreaksDueBy(first);

        assertThat(starts())
                .containsExactly(
                        first.atZone(ZoneOffset.UTC).plusYears(1).toInstant().toString(), first.toString());
        Api.delete(path);
        assertThat(starts()).isEmpty();
    }

    @Test
    void aScheduledBreakIsPlannedAheadForItsDepotAlone() {
        new Depot(1).register();
        put("0 3 * * *", "UTC", "planAheadMinutes: 1440").ok();
        List<JsonNode> breaks = Api.items("/breaks?scheduleId=" + depot.id("s"));
        String first = breaks.get(breaks.size() - 1)
                .get("id")
                .asText()
                .substring(depot.id("").length());

        assertThat(depot.awaitPlan(first).get("assets").findValuesAsText("id")).containsExactly(depot.id("t1"));
        Api.delete(path);
        assertThat(starts()).as("the one that is planned stays").hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "61 2 * * *, UTC, cron, not a cron expression",
        "0 0 31 2 *, UTC, cron, names no time",
        "0 2 * * *, Europe/Pariss, timeZone, did you mean"
    })
    void aBadScheduleIsRefusedWithItsField(String cron, String zone, String field, String message) {
        JsonNode fault = put(cron, zone, "").json().at("/errors/0");

        assertThat(fault.get("path").asText()).isEqualTo(field);
        assertThat(fault.get("message").asText()).contains(message);
    }

    private Api.Reply put(String cron, String zone, String more) {
        ObjectNode schedule =
                depot.register().breakAt(0, more).put("cron", cron).put("timeZone", zone);
        return Api.send("PUT", path, schedule.without(List.of("startsAt", "planAt")));
    }

    private List<String> starts() {
        return Api.get("/breaks?scheduleId=" + depot.id("s")).findValuesAsText("startsAt");
    }
}
