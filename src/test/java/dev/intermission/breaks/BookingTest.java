package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BookingTest {
    @Inject
    PlanArchive archive;

    private final Depot depot = new Depot(4);

    @Test
    void breaksPlannedAtOnceNeverPromiseTheSamePart() {
        failPumps(depot.with("/parts/0", "stock: 3"));
        ArrayNode breaks = (ArrayNode) json("[]");
        for (int i = 1; i <= 4; i++) {
            breaks.add(depot.breakAt(3 * i, only("t" + i)).put("breakId", depot.id("b" + i)));
        }

        Api.post("/events/fleet.break-scheduled", breaks);

        assertThat(IntStream.rangeClosed(1, 4)
                        .map(i -> depot.awaitPlan("b" + i).get("tasks").size())
                        .sum())
                .isEqualTo(3);
        assertThat(depot.pumps()).isEqualTo("3 on hand, 3 reserved, 0 on order");
    }

    @Test
    void breaksThatOverlapShareAPersonByTheHour() {
        failPumps(depot.with("/crew/0", "count: 1"));

        JsonNode first = depot.plan("b1", 1, "hours: 1, " + only("t1"));
        JsonNode longer = depot.plan("b2", 1, only("t2"));
        JsonNode third = depot.plan("b3", 1, only("t3"));

        assertThat(Stream.of(first, longer, third)
                        .map(plan -> plan.at("/tasks/0/crew").asText()))
                .containsExactly(depot.id("fitters"), depot.id("fitters"), depot.id("vendor"));
        assertThat(longer.at("/tasks/0/start").doubleValue()).isEqualTo(1);
    }

    @Test
    void noAssetIsBookedInTwoBreaksThatOverlap() {
        failPumps(depot);
        depot.plan("b1", 1, only("t1"));

        JsonNode second = depot.plan("b2", 2, "");

        assertThat(depot.work(second)).containsExactly("t2 pump replace", "t3 pump replace", "t4 pump replace");
        assertThat(second.get("assetsBookedElsewhere")).isEqualTo(json("['%s']", depot.id("t1")));
    }

    @Test
    void aReplanAddsNoWorkToAnAssetThatHasMovedOnToAnOverlappingBreak() {
        failPumps(depot);
        depot.reportWork(depot.taskId(depot.plan("b1", 1, only("t1")), "t1", "pump"), "completed", 1.5);
        depot.fly("t1", "m2", 1.75, "filter failed 10");
        assertThat(depot.work(depot.plan("b2", 2, only("t1")))).containsExactly("t1 filter replace");

        JsonNode again = depot.replan("b1", "");

        assertThat(depot.work(again)).containsExactly("t1 pump replace");
        assertThat(again.get("assetsBookedElsewhere")).isEqualTo(json("['%s']", depot.id("t1")));
    }

    @Test
    void someoneWhoIsAbsentGetsNoTask() {
        failPumps(depot);
        Api.put(
                "/absences/" + depot.id("leave"),
                json(
                        "{crew: '%s', member: 1, from: '%s', until: '%s'}",
                        depot.id("fitters"), depot.hour(0), depot.hour(4)));

        assertThat(depot.plan("during", 1, only("t1")).at("/tasks/0/member").intValue())
                .isEqualTo(2);
        depot.plan("after", 4, only("t2"));
        assertThat(Api.get("/breaks/" + depot.id("after") + "/problem").at("/crew/0/absentMembers"))
                .isEmpty();
    }

    @Test
    void thePlanNamesAssetsWithNoReportSinceTheirLastBreak() {
        depot.register();
        Stream.of("t1", "t2", "t3").forEach(truck -> depot.fly(truck, "m1", 0));
        assertThat(depot.plan("b1", 1, "").get("staleAssets")).isEqualTo(json("['%s']", depot.id("t4")));

        Stream.of("t1", "t3", "t4").forEach(truck -> depot.fly(truck, "m2", 4));
        assertThat(depot.plan("b2", 5, "").get("staleAssets")).isEqualTo(json("['%s']", depot.id("t2")));
    }

    @Test
    void anAssetIsNotStaleWhileItsBreakIsStillRunning() {
        depot.register().fly("t1", "m1", -2);
        depot.plan("b", -1, only("t1"));
        List<String> truck = List.of(depot.id("t1"));

        assertThat(archive.stale(truck, depot.hour(0))).isEmpty();
        assertThat(archive.stale(truck, depot.hour(1))).isEqualTo(truck);
    }

    private String only(String truck) {
        return "assets: ['" + depot.id(truck) + "']";
    }

    private static void failPumps(Depot depot) {
        depot.register();
        IntStream.rangeClosed(1, 4).forEach(i -> depot.fly("t" + i, "m1", 0, "pump failed 10"));
    }
}
