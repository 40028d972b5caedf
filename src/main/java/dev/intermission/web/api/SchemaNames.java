package dev.intermission.web.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;

/**
 * Names the types that share a simple name. The scanner numbers them in the order in which it meets them, which any change
 * can upset, and a generated client takes its class names from here. The numbered names are those that 0.1.0 published.
 */
final class SchemaNames {
    /** {@code member} is a field or a constant that tells it from its namesakes. */
    private record Namesake(String simpleName, String member, String name) {
        boolean is(String scannedName, Schema schema) {
            return scannedName.matches(simpleName + "\\d*")
                    && ((schema.getProperties() != null
                                    && schema.getProperties().containsKey(member))
                            || (schema.getEnumeration() != null
                                    && schema.getEnumeration().contains(member)));
        }
    }

    /** The first that matches counts. */
    private static final List<Namesake> NAMESAKES = List.of(
            new Namesake("Absence", "crew", "Absence"),
            new Namesake("Absence", "member", "CrewAbsence"),
            new Namesake("Candidate", "aic", "Candidate"),
            new Namesake("Candidate", "savings", "CandidateTask"),
            new Namesake("Change", "actor", "Change"),
            new Namesake("Change", "details", "Change1"),
            new Namesake("Outcome", "meetsTarget", "Outcome"),
            new Namesake("Outcome", "unchanged", "Outcome1"),
            new Namesake("Outcome", "strategy", "Outcome2"),
            new Namesake("Outcome", "struck", "RulingOutcome"),
            new Namesake("Weights", "reliability", "Weights"),
            new Namesake("Weights", "availability", "Weights1"));

    private SchemaNames() {}

    static void settle(OpenAPI document) {
        Map<String, Schema> named = new HashMap<>();
        Map<String, String> references = new HashMap<>();
        document.getComponents().getSchemas().forEach((scanned, schema) -> {
            String name = NAMESAKES.stream()
                    .filter(namesake -> namesake.is(scanned, schema))
                    .map(Namesake::name)
                    .findFirst()
                    .orElse(scanned);
            named.put(name, schema);
            references.put("#/components/schemas/" + scanned, name);
        });
        document.getComponents().setSchemas(named);
        for (Schema schema : SchemaWalk.all(document)) {
            String name = references.get(schema.getRef());
            if (name != null) {
                schema.setRef(name);
            }
        }
    }
}
