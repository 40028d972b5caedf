package dev.intermission.breaks;

import static dev.intermission.testing.Api.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Documents;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Problem;
import dev.intermission.testing.Api;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The main job from end to end, on the example of Chaabane and others with a budget of 25 and a break of 4 hours. */
@QuarkusTest
class StoryTest {
    private static final Path PAPER = Path.of("examples/papers/chaabane-c25-k4.json");
    private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

    @Inject
    KafkaClient kafka;

    @Test
    void aMissionIsReportedTwiceAndItsBreakYieldsOneSetOfEvents() {
        // The fleet is registered, with its one asset as good as new.
        ObjectNode fleet = (ObjectNode) Documents.read(PAPER);
        JsonNode afterMission =
                ((ObjectNode) fleet.at("/assets/0")).put("id", "story-unit").remove("components");
        Api.put("/fleet", fleet);

        // Telemetry reports two failures and five worn components, and then, as telemetry will, does so again.
        Instant now = Instant.now();
        JsonNode report =
                json("{assetId: 'story-unit', missionId: 'm-1', completedAt: '%s', components: %s}", now, afterMission);
        kafka.send("fleet.mission-completed", "story-unit", report);
        kafka.send("fleet.mission-completed", "story-unit", report);

        // The break falls due at once, while the reports may still be on their way.
        kafka.send(
                "fleet.break-scheduled",
                "story",
                json("""
                        {breakId: 'story', startsAt: '%s', hours: 4, objective: 'maxReliability', budget: 25,
                         assets: ['story-unit'], crew: ['in-house', 'vendor']}""", now),
                "traceparent",
                "00-" + TRACE + "-00f067aa0ba902b7-01");
        Wait.patiently()
                .until(() -> !kafka.published("maintenance.plans", "story").isEmpty());

        // There is one plan, and it is the paper's.
        assertThat(kafka.published("maintenance.plans", "story"))
                .singleElement()
                .satisfies(summary -> {
                    assertThat(summary.get("status").asText()).isEqualTo("optimal");
                    assertThat(summary.get("value").doubleValue()).isCloseTo(0.7223, within(0.00005));
                    assertThat(summary.get("caughtUp").booleanValue()).isTrue();
                });

        // Each of its tasks is on the one work order, and with either our own repairperson or the contractor.
        List<String> planned = Api.get("/breaks/story/plan").get("tasks").findValuesAsText("taskId");
        List<JsonNode> orders = kafka.published("maintenance.work-orders", "story");
        List<JsonNode> assignments = kafka.published("maintenance.assignments", "story");
        List<JsonNode> requests = kafka.published("maintenance.outsourcing-requests", "story");
        assertThat(List.of(orders, assignments, requests))
                .allSatisfy(papers -> assertThat(papers).hasSize(1));
        assertThat(orders.get(0).findValuesAsText("taskId")).containsExactlyInAnyOrderElementsOf(planned);
        assertThat(Stream.of(assignments.get(0), requests.get(0))
                        .flatMap(paper -> paper.findValuesAsText("taskId").stream()))
                .containsExactlyInAnyOrderElementsOf(planned);

        // The work order is a CloudEvent under its own id, in the trace of the event that scheduled the break.
        String orderId = orders.get(0).get("workOrderId").asText();
        assertThat(kafka.published("maintenance.work-orders"))
                .filteredOn(event -> event.key().equals(orderId))
                .singleElement()
                .satisfies(event -> {
                    assertThat(event.header("ce_specversion")).isEqualTo("1.0");
                    assertThat(event.header("ce_type")).isEqualTo("dev.intermission.work-order");
                    assertThat(event.header("traceparent")).contains(TRACE);
                });

        // The history holds the mission once, and the snapshot is a problem file with the paper's states.
        assertThat(Api.items("/assets/story-unit/history"))
                .extracting(step -> step.get("kind").asText())
                .containsExactly("mission", "registration");
        Problem paper = ProblemReader.read(PAPER);
        Problem snapshot = ProblemReader.read(Api.get("/breaks/story/problem"));
        assertThat(snapshot.assets().get(0).components())
                .isEqualTo(paper.assets().get(0).components());
        assertThat(snapshot.window().keepServiceable()).isTrue();
        assertThat(snapshot.withAssets(paper.assets()).withWindow(paper.window()))
                .isEqualTo(paper);
        assertThat(snapshot.window())
                .usingRecursiveComparison()
                .ignoringFields("keepServiceable")
                .isEqualTo(paper.window());
    }
}
