package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.format.ProblemReader;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.Garage;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the running service to schema/asyncapi.yaml and schema/openapi.yaml. */
@QuarkusTest
class ServiceContractTest {
    private static final Path OPENAPI = Schemas.FOLDER.resolve("openapi.yaml");
    private static final JsonNode CHANNELS =
            Schemas.read(Schemas.FOLDER.resolve("asyncapi.yaml")).get("channels");

    @Inject
    KafkaClient kafka;

    @Test
    void theStoredOpenApiDocumentIsTheOneServed() throws IOException {
        String served = Api.send("GET", "/q/openapi?format=yaml", "").text();
        if (Boolean.getBoolean("record")) {
            Files.writeString(OPENAPI, served);
        }
        assertThat(Files.readString(OPENAPI))
                .as("if the change is meant, run: mvn test -Dtest=ServiceContractTest -Drecord")
                .isEqualTo(served);
    }

    @Test
    void noSchemaIsNamedByTheOrderOfScanning() {
        assertThat(Schemas.read(OPENAPI)
                        .at("/components/schemas")
                        .propertyStream()
                        .map(Map.Entry::getKey))
                .filteredOn(name -> name.matches(".*\\d"))
                .as("give a type that shares its simple name a line in SchemaNames")
                .containsExactlyInAnyOrder("Change1", "Outcome1", "Outcome2", "Weights1");
    }

    @Test
    void theAsyncApiDocumentNamesEveryTopic() {
        assertThat(CHANNELS.findValuesAsText("address"))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Topic.values()).map(Topic::id).toList());
    }

    @Test
    void realEventsFitTheirSchemas() {
        playABreak();
        CHANNELS.forEachEntry((name, channel) -> {
            String topic = channel.get("address").asText();
            if (Topic.inbound(topic).isPresent()) {
                return;
            }
            JsonNode message = channel.get("messages").get(name);
            assertThat(kafka.published(topic)).as(topic).isNotEmpty().allSatisfy(event -> {
                ObjectNode headers = (ObjectNode) Json.tree(Map.of());
                event.record().headers().forEach(header -> headers.put(header.key(), event.header(header.key())));
                Schemas.assertValid("asyncapi.yaml#/channels/" + name + "/messages/" + name + "/headers", headers);
                if (message.has("payload")) {
                    Schemas.assertValid(message.at("/payload/$ref").asText(), event.json());
                }
            });
        });
    }

    @Test
    void realRepliesFitTheOpenApiDocument() {
        Depot depot = playABreak();
        Api.put("/bays/" + depot.id("pit"), "{}");
        Map<String, String> ids = Map.of(
                "bays",
                depot.id("pit"),
                "assets",
                depot.id("t1"),
                "asset-types",
                depot.id("truck"),
                "breaks",
                depot.id("night"),
                "parts",
                depot.id("pump"));
        List<String> checked = new ArrayList<>();
        Schemas.read(OPENAPI).get("paths").forEachEntry((template, item) -> {
            String reply = "/get/responses/200/content/application~1json/schema";
            String route = template.replace("/api/v1", "");
            String list = route.split("/", -1)[1];
            if (item.at(reply).isMissingNode() || route.matches(".*\\{(?!id}).*")) {
                return;
            }
            Optional<String> id =
                    route.contains("{id}") ? Optional.ofNullable(ids.get(list)).or(() -> anyId(list)) : Optional.of("");
            id.ifPresent(found -> {
                Schemas.assertValid(
                        "openapi.yaml#/paths/" + pointerTo(template) + reply,
                        Api.get(route.replace("{id}", Api.escape(found))));
                checked.add(route);
            });
        });
        assertThat(checked).contains("/breaks/{id}/plan", "/work-orders/{id}", "/dead-letters/{id}", "/fleet");
        Schemas.assertValid("plan.schema.json", Api.get("/breaks/" + depot.id("night") + "/plan"));
        Schemas.assertValid("problem.schema.json", Api.get("/breaks/" + depot.id("night") + "/problem"));
        Schemas.assertValid(
                "openapi.yaml#/components/schemas/ProblemDetail",
                Api.send("PUT", "/fleet", "{\"crew\": 1}").json());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            studies/spares         | examples/spare-study.json
            studies/simulate       | examples/trucks.yaml
            studies/forecast       | examples/buses.yaml
            studies/forecast/fleet | {hours: 8, objective: 'minCost', depot: 'north', timeLimitSeconds: 5}
            studies/lifetimes      | {assetType: 'truck', distribution: 'weibull'}
            studies/{id}/adopt     | {partId: 'pump', policy: 'mostAvailable'}
            studies/{id}/adopt     | {assetType: 'truck', components: ['engine']}
            tokens                 | {name: 'ada', role: 'planner'}
            """)
    void realBodiesFitTheOpenApiDocumentAndOthersDoNot(String route, String body) {
        String schema = "openapi.yaml#/paths/" + pointerTo("/api/v1/" + route)
                + "/post/requestBody/content/application~1json/schema";
        JsonNode real = body.startsWith("{") ? Api.json("%s", body) : Json.tree(readExample(body));

        Schemas.assertValid(schema, real);
        assertThat(Schemas.faults(schema, ((ObjectNode) real).put("unheardOf", 1)))
                .isNotEmpty();
    }

    private static Object readExample(String file) {
        return file.endsWith(".json") ? Documents.read(Path.of(file)) : ProblemReader.read(Path.of(file));
    }

    private static String pointerTo(String template) {
        return URLEncoder.encode(template.replace("/", "~1"), StandardCharsets.UTF_8)
                .replace("%7E", "~");
    }

    @Test
    void whatGoesByMetersFitsTheSchemasToo() {
        Garage garage = new Garage();
        garage.bus(
                "b",
                "name: '101', meter: 9000, components: [{id: 'pump', serial: '%s'}], services: [{id: 'oil', doneAtMeter: 0}]",
                garage.id("P1"));
        send(
                Topic.MISSION_COMPLETED,
                garage.reading(
                        "b",
                        -2,
                        "meter: 9200, otherMeters: {engineHours: 70}, components: [{id: 'pump', remainingLife: {distribution: 'exponential', mean: 900}}]"));
        send(Topic.MISSION_COMPLETED, garage.reading("b", -1, "meter: 92000"));
        send(Topic.DEFECT_REPORTED, garage.defect("b", "door", -1, "description: 'It sticks.', grounding: true"));
        JsonNode bus =
                Wait.patiently().until(() -> garage.asset("b"), seen -> seen.has("defects") && seen.has("doubts"));

        JsonNode plan = garage.plan("night", 1, "");

        assertThat(plan.findValuesAsText("note")).contains("It sticks.");
        assertThat(plan.findValues("doubt")).isNotEmpty();
        Schemas.assertValid("plan.schema.json", plan);
        Schemas.assertValid("problem.schema.json", Api.get("/breaks/" + garage.id("night") + "/problem"));
        Schemas.assertValid("problem.schema.json#/$defs/assetType", Api.get("/asset-types/" + garage.id("bus")));
        Schemas.assertValid("openapi.yaml#/components/schemas/AssetView", bus);
        Schemas.assertValid("openapi.yaml#/components/schemas/UnitView", Api.get("/units/" + garage.id("P1")));
        assertThat(Api.items("/due?depot=" + garage.name()))
                .isNotEmpty()
                .allSatisfy(due -> Schemas.assertValid("openapi.yaml#/components/schemas/Due", due));
        assertThat(Api.items("/assets/" + garage.id("b") + "/history"))
                .isNotEmpty()
                .allSatisfy(step -> Schemas.assertValid("openapi.yaml#/components/schemas/Step", step));
        assertThat(Api.items("/work-orders?breakId=" + garage.id("night")))
                .singleElement()
                .satisfies(order -> Schemas.assertValid("events/maintenance.work-orders.schema.json", order));
    }

    /** The first field of each listed item is its id. */
    private static Optional<String> anyId(String list) {
        return Api.items("/" + list).stream()
                .findFirst()
                .map(item -> item.elements().next().asText());
    }

    /** Enough happens that every topic has an event. What is sent is checked against its schema on the way. */
    private Depot playABreak() {
        Depot depot = new Depot(3)
                .with("/parts/0", "stock: 3, reorderPoint: 2, orderQuantity: 2")
                .with("/crew/0", "count: 1")
                .register();
        for (String truck : List.of("t1", "t2", "t3")) {
            send(Topic.MISSION_COMPLETED, depot.report(truck, "m1", -1, "pump failed 120"));
        }
        send(Topic.BREAK_SCHEDULED, depot.breakAt(1, "breakId: '" + depot.id("night") + "'"));
        JsonNode plan = depot.awaitPlan("night");
        String task = depot.taskId(plan, "t1", "pump");
        send(Topic.WORK_REPORTED, depot.workReport(task, "completed", 2));
        Wait.patiently()
                .until(() -> Api.get("/tasks/" + task).get("status").asText().equals("completed"));
        send(Topic.PARTS_RECEIVED, depot.receipt("r1", 2, 3));
        kafka.send(Topic.PARTS_RECEIVED.id(), depot.name(), "not JSON");
        Wait.patiently()
                .until(() -> kafka.published(Topic.DEAD_LETTERS.id()).stream()
                        .anyMatch(letter -> letter.key().equals(depot.name())));
        return depot;
    }

    private void send(Topic topic, JsonNode event) {
        Schemas.assertValid("events/" + topic.id() + ".schema.json", event);
        kafka.send(topic.id(), event.elements().next().asText(), event);
    }
}
