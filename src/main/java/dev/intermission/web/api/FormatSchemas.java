package dev.intermission.web.api;

import static java.util.Objects.requireNonNull;
import static org.eclipse.microprofile.openapi.OASFactory.createSchema;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;

/** What the readers know and the records do not show: unions, one renamed field, and what a sender may not leave out. */
final class FormatSchemas {
    private static final String WINDOW = "hours objective";

    /** An id is not listed, since a PUT takes it from the path. */
    private static final Map<String, String> REQUIRED = Map.ofEntries(
            Map.entry("Problem", "assetTypes crew assets break"),
            Map.entry("Service", "id hours"),
            Map.entry("ServiceRecord", "id"),
            Map.entry("Defect", "assetId defectId reportedAt description"),
            Map.entry("Move", "moveId occurredAt"),
            Map.entry("Place", "assetId component"),
            Map.entry("ReadingRuling", "missionId verdict"),
            Map.entry("Component", "id"),
            Map.entry("Action", "id ageFactor hours"),
            Map.entry("Dependency", "trigger dependents"),
            Map.entry("Part", "price"),
            Map.entry("Reconditioned", "share age"),
            Map.entry("Asset", "type"),
            Map.entry("ComponentState", "id"),
            Map.entry("BreakWindow", WINDOW),
            Map.entry("Extension", "maxHours costPerHour"),
            Map.entry("Booking", "asset component action crew member start"),
            Map.entry("Member", "crew member"),
            Map.entry("CrewAbsence", "member from until"),
            Map.entry("Shift", "from until"),
            Map.entry("Taken", "number from until"),
            Map.entry("ShiftPattern", "timeZone shifts"),
            Map.entry("Weekly", "days from until"),
            Map.entry("UsualStay", "timeZone arrives leaves"),
            Map.entry("Pin", "asset component"),
            Map.entry("Forbidden", "asset component"),
            Map.entry("PinnedTask", "assetId component"),
            Map.entry("ForbiddenTask", "assetId component"),
            Map.entry("AssetWindow", "assetId"),
            Map.entry("BreakDefinition", "startsAt " + WINDOW),
            Map.entry("BreakScheduled", "breakId startsAt " + WINDOW),
            Map.entry("Schedule", "cron timeZone " + WINDOW),
            Map.entry("MissionReport", "assetId missionId completedAt"),
            Map.entry("Reading", "id"),
            Map.entry("NextMission", "duration"),
            Map.entry("WorkReport", "taskId status occurredAt"),
            Map.entry("Receipt", "receiptId partId quantity receivedAt"),
            Map.entry("RepairReport", "repairId component action occurredAt"),
            Map.entry("Absence", "crew from until"),
            Map.entry("StockCount", "stock"));

    private FormatSchemas() {}

    static void correct(Map<String, Schema> schemas) {
        Schema problem = requireNonNull(schemas.get("Problem"));
        problem.removeProperty("window");
        problem.addProperty("break", ref("BreakWindow"));
        correctClocks(schemas);
        // Two records are called Absence, and the scanner numbers the second, which had the name first.
        schemas.put("CrewAbsence", schemas.put("Absence", schemas.remove("Absence1")));
        requireNonNull(schemas.get("Crew")).addProperty("absences", listOf(ref("CrewAbsence")));
        REQUIRED.forEach(
                (name, fields) -> requireNonNull(schemas.get(name), name).setRequired(List.of(fields.split(" ", -1))));

        Schema blocks = listOf(ref("Block")).minItems(1);
        schemas.put(
                "Block",
                oneOf(
                        of(SchemaType.STRING).description("A component, or one of the type's named blocks"),
                        object(Map.of("series", blocks)),
                        object(Map.of("parallel", blocks)),
                        object(Map.of("atLeast", of(SchemaType.INTEGER), "of", blocks))));
        schemas.put(
                "Lifetime",
                oneOf(
                        lifetime("weibull", "shape", "scale"),
                        lifetime("exponential", "mean"),
                        lifetime("lognormal", "mean", "standardDeviation"),
                        lifetime("fixed", "reliability")));
        Schema text = of(SchemaType.STRING);
        schemas.put(
                "ProblemDetail",
                object(Map.of("type", text, "title", text, "status", of(SchemaType.INTEGER), "detail", text))
                        .addProperty("errors", listOf(object(Map.of("path", text, "message", text)))));
    }

    /** A break's terms are those of a problem's break, less its start. */
    private static void correctClocks(Map<String, Schema> schemas) {
        Stream.of("BreakDefinition", "BreakScheduled", "BreakView")
                .forEach(name -> requireNonNull(schemas.get(name)).addProperty("startsAt", ref("Instant")));
        Stream.of("BreakTerms", "Schedule")
                .forEach(name -> requireNonNull(schemas.get(name), name).removeProperty("startsAt"));
        schemas.put("ZonedDateTime", of(SchemaType.STRING).description("Such as 2026-03-01T19:00+01:00[Europe/Paris]"));
        // The scanner has followed a zone's getters into the JDK.
        schemas.keySet()
                .removeIf(name -> name.matches("Zone(Offset|Rules).*|Duration|LocalDateTime|Month|TimeDefinition"));
        schemas.put("Period", of(SchemaType.STRING).description("An ISO 8601 period, such as P6M"));
        requireNonNull(schemas.get("AssetType")).setRequired(null);
        schemas.put("ZoneId", of(SchemaType.STRING).description("Such as Europe/Paris"));
        schemas.put("LocalTime", of(SchemaType.STRING).description("A time of day, such as 05:30"));
    }

    static Schema ref(String name) {
        return createSchema().ref(name);
    }

    static Schema oneOf(Schema... choices) {
        return createSchema().oneOf(List.of(choices));
    }

    static Schema listOf(Schema item) {
        return of(SchemaType.ARRAY).items(item);
    }

    private static Schema lifetime(String distribution, String... parameters) {
        Map<String, Schema> fields = new HashMap<>();
        fields.put("distribution", of(SchemaType.STRING).addEnumeration(distribution));
        Arrays.stream(parameters).forEach(name -> fields.put(name, of(SchemaType.NUMBER)));
        return object(fields);
    }

    private static Schema object(Map<String, Schema> required) {
        Map<String, Schema> sorted = new TreeMap<>(required);
        return of(SchemaType.OBJECT).properties(sorted).required(List.copyOf(sorted.keySet()));
    }

    private static Schema of(SchemaType type) {
        return createSchema().addType(type);
    }
}
