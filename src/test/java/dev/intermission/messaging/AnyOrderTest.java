package dev.intermission.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The state is a function of the set of events. Each case is a random story, told three times to three like fleets. */
@QuarkusTest
class AnyOrderTest {
    private static final List<String> TRUCKS = List.of("t1", "t2");
    private static final List<String> COMPONENTS = List.of("engine", "pump", "filter");

    private record Event(Topic topic, JsonNode body) {}

    @Inject
    Intake intake;

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyOrderAndRepetitionGivesTheSameStateAndStock(int seed) {
        List<Depot> depots = Stream.generate(() -> schedule(seed)).limit(3).toList();
        List<String> outcomes = new ArrayList<>();
        for (Depot depot : depots) {
            List<Event> events = story(depot, depot.awaitPlan("b"), new Random(seed));
            Random chance = new Random(31L * seed + outcomes.size());
            if (!outcomes.isEmpty()) {
                List.copyOf(events).stream()
                        .filter(event -> chance.nextBoolean())
                        .forEach(events::add);
                Collections.shuffle(events, chance);
            }
            tell(events, chance);
            outcomes.add(outcome(depot));
        }
        assertThat(outcomes).containsOnly(outcomes.get(0));
    }

    private static Depot schedule(int seed) {
        String worn = "components: [{id: 'engine', age: 300}, {id: 'pump', status: 'failed', age: 50},"
                + " {id: 'filter', status: 'failed'}]";
        Depot depot =
                new Depot(2).with("/assets/0", worn).with("/assets/1", worn).register();
        Api.put("/breaks/" + depot.id("b"), depot.breakAt(5, "hours: 6, autoComplete: " + (seed % 4 == 3)));
        return depot;
    }

    /** Times are whole hours, so that many events tie. Missions are corrected, and tasks get contradictory reports. */
    private static List<Event> story(Depot depot, JsonNode plan, Random chance) {
        List<Event> events = new ArrayList<>();
        for (String truck : TRUCKS) {
            for (int mission = chance.nextInt(6); mission >= 0; mission--) {
                for (int revision = 1 + chance.nextInt(3); revision > 0; revision--) {
                    events.add(new Event(Topic.MISSION_COMPLETED, report(depot, truck, mission, revision, chance)));
                }
            }
            for (String component : COMPONENTS) {
                for (int reports = chance.nextInt(4); reports > 0; reports--) {
                    String status = List.of("started", "completed", "completed", "cancelled")
                            .get(chance.nextInt(4));
                    ObjectNode report =
                            depot.workReport(depot.taskId(plan, truck, component), status, chance.nextInt(12));
                    report.put(
                            "partCondition",
                            Arrays.asList("new", "reconditioned", null).get(chance.nextInt(3)));
                    events.add(new Event(Topic.WORK_REPORTED, report));
                }
            }
        }
        for (int receipt = chance.nextInt(4); receipt > 0; receipt--) {
            events.add(new Event(
                    Topic.PARTS_RECEIVED, depot.receipt("r" + receipt, 1 + chance.nextInt(5), chance.nextInt(12))));
        }
        return events;
    }

    private static JsonNode report(Depot depot, String truck, int mission, int revision, Random chance) {
        String[] readings = COMPONENTS.stream()
                .filter(component -> chance.nextInt(4) > 0)
                .map(component -> component + (chance.nextInt(4) == 0 ? " failed " : " working ") + chance.nextInt(900))
                .toArray(String[]::new);
        ObjectNode report =
                depot.report(truck, "m" + mission, chance.nextInt(12), readings).put("revision", revision);
        if (chance.nextBoolean()) {
            report.putObject("nextMission").put("duration", 50 + chance.nextInt(100));
        }
        return report;
    }

    /** Runs of one topic go in batches of random sizes. */
    private void tell(List<Event> events, Random chance) {
        for (int next = 0; next < events.size(); ) {
            Topic topic = events.get(next).topic();
            ArrayNode batch = (ArrayNode) Api.json("[]");
            do {
                batch.add(events.get(next++).body());
            } while (next < events.size() && events.get(next).topic() == topic && chance.nextInt(3) > 0);
            intake.post(topic, batch, "test");
        }
    }

    private static String outcome(Depot depot) {
        StringJoiner outcome = new StringJoiner("\n").add(depot.pumps());
        for (String truck : TRUCKS) {
            outcome.add(((ObjectNode) depot.asset(truck))
                    .retain("missionDuration", "reliability", "components")
                    .toString());
            Api.items("/tasks?assetId=" + depot.id(truck)).stream()
                    .map(task -> task.get("component").asText() + " "
                            + task.get("status").asText())
                    .sorted()
                    .forEach(outcome::add);
        }
        return outcome.toString();
    }
}
