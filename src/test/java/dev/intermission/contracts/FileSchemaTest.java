package dev.intermission.contracts;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.BreakScheduled;
import dev.intermission.breaks.PlanSummary;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.planning.Planner;
import dev.intermission.planning.Search;
import dev.intermission.web.api.PlanReply;
import dev.intermission.work.Assignment;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkReport;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileSchemaTest {
    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("examples"))) {
            return files
                    .filter(file -> file.toString().matches(".*\\.(json|yaml)") && !file.endsWith("expected.json"))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleFitsItsSchema(Path example) {
        if (Documents.read(example).has("machines")) {
            Schemas.assertValid("spare-study.schema.json", Schemas.read(example));
        } else {
            // Through our reader, since the other parser does not follow YAML's aliases.
            Schemas.assertValid("problem.schema.json", Json.tree(ProblemReader.read(example)));
            if (example.toString().endsWith(".json")) {
                Schemas.assertValid("problem.schema.json", Schemas.read(example));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"papers/chaabane-c25-k3.json", "papers/maaroufi-r0.99.json", "papers/khatab-e2-mixed-c10.json"})
    void aPlanFitsItsSchema(String example) {
        Plan plan = Planner.plan(ProblemReader.read(Path.of("examples", example)), Search.DEFAULT);
        Schemas.assertValid("plan.schema.json", Json.tree(plan));
    }

    @ParameterizedTest
    @CsvSource({"/break, hours, -1", "/break, budgett, 1", "/assets/0, minReliability, 2", "/crew/0, count, 1.5"})
    void theSchemaRefusesWhatTheReaderRefuses(String place, String field, double value) {
        JsonNode problem = Schemas.read(Path.of("examples/papers/chaabane-c25-k3.json"));
        ((ObjectNode) problem.at(place)).put(field, value);
        assertThatThrownBy(() -> ProblemReader.read(problem)).isInstanceOf(InvalidInputException.class);
        assertThat(Schemas.faults("problem.schema.json", problem))
                .singleElement()
                .asString()
                .contains(field);
    }

    /** Catches the drift that no sample shows: an optional field or a constant added to one side only. */
    @Test
    void eachSchemaNamesExactlyTheFieldsOfItsRecord() {
        Map.ofEntries(
                        entry("problem", Problem.class),
                        entry("plan", PlanReply.class),
                        entry("events/fleet.mission-completed", MissionReport.class),
                        entry("events/fleet.defect-reported", Defect.class),
                        entry("events/fleet.work-reported", WorkReport.class),
                        entry("events/fleet.break-scheduled", BreakScheduled.class),
                        entry("events/fleet.parts-received", Receipt.class),
                        entry("events/maintenance.work-orders", WorkOrder.class),
                        entry("events/maintenance.assignments", Assignment.class),
                        entry("events/maintenance.outsourcing-requests", OutsourcingRequest.class),
                        entry("events/maintenance.plans", PlanSummary.class))
                .forEach((name, type) -> {
                    Path file = Schemas.FOLDER.resolve(name + ".schema.json");
                    assertSameShape(file, Schemas.read(file), type, name);
                });
    }

    private static void assertSameShape(Path file, JsonNode schema, Type type, String place) {
        String reference = schema.path("$ref").asText();
        if (!reference.isEmpty()) {
            String[] parts = (reference + "#").split("#", -1);
            Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
            assertSameShape(target, Schemas.read(target).at(parts[1]), type, place);
        } else if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            assertSameShape(file, schema.get("items"), list.getActualTypeArguments()[0], place + "[]");
        } else if (type instanceof Class<?> constants && constants.isEnum()) {
            List<String> words = Arrays.stream(constants.getEnumConstants())
                    .map(word -> Names.of((Enum<?>) word))
                    .toList();
            // Progress is told on work orders alone, so the other papers use two of the statuses.
            boolean narrowed = place.matches(".*(assignments|requests)\\.status");
            assertThat(schema.get("enum").valueStream().map(JsonNode::asText))
                    .as(place)
                    .isSubsetOf(words)
                    .hasSize(narrowed ? 2 : words.size());
        } else if (type instanceof Class<?> record && record.isRecord()) {
            Map<String, Type> fields = fieldsOf(record);
            JsonNode properties = schema.get("properties");
            assertThat(properties.fieldNames())
                    .toIterable()
                    .as(place)
                    .containsExactlyInAnyOrderElementsOf(fields.keySet());
            fields.forEach((name, inner) -> assertSameShape(file, properties.get(name), inner, place + "." + name));
        }
    }

    private static Map<String, Type> fieldsOf(Class<?> record) {
        Map<String, Type> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getRecordComponents()) {
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                fields.putAll(fieldsOf(component.getType()));
            } else {
                fields.put(
                        component.getName().equals("window") ? "break" : component.getName(),
                        component.getGenericType());
            }
        }
        return fields;
    }
}
