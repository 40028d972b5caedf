package dev.intermission.web.api;

import static org.eclipse.microprofile.openapi.OASFactory.createAPIResponse;
import static org.eclipse.microprofile.openapi.OASFactory.createContent;
import static org.eclipse.microprofile.openapi.OASFactory.createMediaType;

import dev.intermission.messaging.Intake;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** Corrects the generated OpenAPI document where the Java types do not tell the whole format. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDocument implements OASFilter {
    /** The scanner names a nested enum by its simple name and numbers the clashes, which helps no reader. */
    private static final String VAGUE_NAME = "(Status|Kind|Order|When|Source)\\d*";

    /** {@link FormatSchemas} gives the schema its name back. */
    @Override
    public Schema filterSchema(Schema schema) {
        return "#/components/schemas/Absence1".equals(schema.getRef()) ? schema.ref("Absence") : schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI document) {
        Map<String, Schema> schemas = new TreeMap<>(document.getComponents().getSchemas());
        schemas.values().forEach(ApiDocument::spellConstants);
        FormatSchemas.correct(schemas);
        Map<String, Schema> vague = new HashMap<>(schemas);
        vague.entrySet()
                .removeIf(named ->
                        !named.getKey().matches(VAGUE_NAME) || named.getValue().getEnumeration() == null);
        schemas.keySet().removeAll(vague.keySet());
        schemas.values().forEach(schema -> inline(schema, vague));
        document.getComponents().setSchemas(schemas);
        document.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().values().forEach(operation -> {
                    correct(operation, vague);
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

    private static void correct(Operation operation, Map<String, Schema> vague) {
        for (Parameter parameter : orNone(operation.getParameters())) {
            inline(parameter.getSchema(), vague);
            typeDefault(parameter.getSchema());
        }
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
                                                createMediaType().schema(FormatSchemas.ref("ProblemDetail")))));
    }

    private static void allowMany(MediaType body) {
        Schema one = body.getSchema();
        body.setSchema(FormatSchemas.oneOf(one, FormatSchemas.listOf(one).maxItems(Intake.MOST_POSTED)));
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

    private static void inline(@Nullable Schema schema, Map<String, Schema> enums) {
        if (schema == null) {
            return;
        }
        Schema target =
                schema.getRef() == null ? null : enums.get(schema.getRef().replaceFirst(".*/", ""));
        if (target != null) {
            schema.ref(null).addType(SchemaType.STRING).setEnumeration(target.getEnumeration());
        }
        inline(schema.getItems(), enums);
        orNone(schema.getAllOf()).forEach(part -> inline(part, enums));
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(property -> inline(property, enums));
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

    private static <T> List<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
