package dev.intermission.web.api;

import static dev.intermission.web.api.SchemaWalk.orNone;
import static java.util.Objects.requireNonNull;
import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import dev.intermission.messaging.Intake;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;

/** Corrects the generated OpenAPI document where the Java types do not tell the whole format. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    /** The scanner names a nested enum by its simple name and numbers the clashes, which helps no reader. */
    private static final String VAGUE_NAME = "(Status|Kind|Order|When|Source)\\d*";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        document.getComponents().getSchemas().values().forEach(ApiDocument::spellConstants);
        SchemaNames.settle(document);
        Map<String, Schema> schemas = new TreeMap<>(document.getComponents().getSchemas());
        mendTypes(schemas);
        describe(schemas);
        Map<String, Schema> vague = new HashMap<>(schemas);
        vague.entrySet()
                .removeIf(named ->
                        !named.getKey().matches(VAGUE_NAME) || named.getValue().getEnumeration() == null);
        schemas.keySet().removeAll(vague.keySet());
        document.getComponents().setSchemas(schemas);
        SchemaWalk.all(document).forEach(schema -> inline(schema, vague));
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().values().forEach(operation -> {
                    correct(operation);
                    if (path.startsWith("/api/v1/events/")) {
                        operation
                                .getRequestBody()
                                .getContent()
                                .getMediaTypes()
                                .values()
                                .forEach(ApiDocument::allowMany);
                    }
                }));
    }

    /** Where a record is written otherwise than the scanner reads it. */
    private static void mendTypes(Map<String, Schema> schemas) {
        Schema problem = requireNonNull(schemas.get("Problem"));
        problem.removeProperty("window");
        problem.addProperty("break", ref("BreakWindow"));

        // A break's terms are those of a problem's break, less its start.
        Stream.of("BreakDefinition", "BreakScheduled", "BreakView")
                .forEach(name -> requireNonNull(schemas.get(name)).addProperty("startsAt", ref("Instant")));
        Stream.of("BreakTerms", "Schedule")
                .forEach(name -> requireNonNull(schemas.get(name), name).removeProperty("startsAt"));

        // The scanner has followed a zone's getters into the JDK.
        schemas.keySet()
                .removeIf(name -> name.matches("Zone(Offset|Rules).*|Duration|LocalDateTime|Month|TimeDefinition"));
        schemas.put("ZonedDateTime", text().description("Such as 2026-03-01T19:00+01:00[Europe/Paris]"));
        schemas.put("Period", text().description("An ISO 8601 period, such as P6M"));
        schemas.put("Currency", text().description("An ISO 4217 code, such as EUR"));
        schemas.put("ZoneId", text().description("Such as Europe/Paris"));
        schemas.put("LocalTime", text().description("A time of day, such as 05:30"));

        Schema violation = object().addProperty("path", text())
                .addProperty("message", text())
                .required(List.of("path", "message"));
        schemas.put(
                "ProblemDetail",
                object().addProperty("type", text())
                        .addProperty("title", text())
                        .addProperty("status", createSchema().addType(SchemaType.INTEGER))
                        .addProperty("detail", text())
                        .addProperty("errors", listOf(violation))
                        .required(List.of("type", "title", "status", "detail")));
    }

    private static void describe(Map<String, Schema> schemas) {
        PublishedSchemas published = new PublishedSchemas(schemas);
        published.describe("Problem", "problem.schema.json");
        published.describe("MissionReport", "events/fleet.mission-completed.schema.json");
        published.describe("Defect", "events/fleet.defect-reported.schema.json");
        published.describe("WorkReport", "events/fleet.work-reported.schema.json");
        published.describe("Receipt", "events/fleet.parts-received.schema.json");
        Stream.of("BreakScheduled", "BreakDefinition", "Schedule", "BreakTerms")
                .forEach(name -> published.describe(name, "events/fleet.break-scheduled.schema.json"));
        published.add("SpareStudy", "spare-study.schema.json");
        published.describe("Plan", "plan.schema.json");
        published.describe("PlanSummary", "events/maintenance.plans.schema.json");
        published.describe("WorkOrder", "events/maintenance.work-orders.schema.json");
        published.describe("Assignment", "events/maintenance.assignments.schema.json");
        published.describe("OutsourcingRequest", "events/maintenance.outsourcing-requests.schema.json");
        published.describe("PartOrder", "events/maintenance.part-orders.schema.json");

        // A PUT takes the id from its path, and the service can estimate a mission.
        Stream.of("AssetType", "Part", "Crew", "Bay", "Asset").forEach(name -> optional(schemas, name, "id"));
        optional(schemas, "Asset", "missionDuration");
    }

    private static void optional(Map<String, Schema> schemas, String name, String field) {
        Schema schema = requireNonNull(schemas.get(name), name);
        List<String> rest = schema.getRequired().stream()
                .filter(other -> !other.equals(field))
                .toList();
        schema.setRequired(rest.isEmpty() ? null : rest);
    }

    private static void correct(Operation operation) {
        orNone(operation.getParameters()).forEach(parameter -> typeDefault(parameter.getSchema()));
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        createAPIResponse()
                                .description(
                                        "400 bad input, 404 unknown id, 409 not allowed in the present state, 413 too large,"
                                                + " 429 busy, 503 no database")
                                .content(createContent()
                                        .addMediaType(
                                                ProblemDetail.MEDIA_TYPE,
                                                createMediaType().schema(ref("ProblemDetail")))));
    }

    private static void allowMany(MediaType body) {
        Schema one = body.getSchema();
        body.setSchema(createSchema().addOneOf(one).addOneOf(listOf(one).maxItems(Intake.MOST_POSTED)));
    }

    private static void spellConstants(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(constant -> lowerCamelCase(constant.toString()))
                    .toList());
        }
    }

    private static String lowerCamelCase(String constant) {
        return constant.matches("[A-Z0-9_]+")
                ? Pattern.compile("_(.)")
                        .matcher(constant.toLowerCase(Locale.ROOT))
                        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT))
                : constant;
    }

    private static void inline(Schema schema, Map<String, Schema> enums) {
        Schema target =
                schema.getRef() == null ? null : enums.get(schema.getRef().replaceFirst(".*/", ""));
        if (target != null) {
            schema.ref(null).addType(SchemaType.STRING).setEnumeration(target.getEnumeration());
        }
    }

    /** The scanner copies the text of a {@code DefaultValue} whatever the type. */
    private static void typeDefault(@Nullable Schema schema) {
        if (schema != null
                && schema.getDefaultValue() instanceof String text
                && !orNone(schema.getType()).contains(SchemaType.STRING)) {
            if (text.matches("true|false")) {
                schema.setDefaultValue(Boolean.valueOf(text));
            } else if (text.matches("-?[\\d.]+")) {
                schema.setDefaultValue(new BigDecimal(text));
            }
        }
    }

    static Schema ref(String name) {
        return createSchema().ref(name);
    }

    private static Schema listOf(Schema item) {
        return createSchema().addType(SchemaType.ARRAY).items(item);
    }

    private static Schema object() {
        return createSchema().addType(SchemaType.OBJECT);
    }

    private static Schema text() {
        return createSchema().addType(SchemaType.STRING);
    }
}
