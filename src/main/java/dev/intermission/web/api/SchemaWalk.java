package dev.intermission.web.api;

import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Finds the schemas of an OpenAPI document, at any depth. */
final class SchemaWalk {
    private SchemaWalk() {}

    /** Each comes once, though several places may hold it. */
    static Set<Schema> all(OpenAPI document) {
        Set<Schema> found = Collections.newSetFromMap(new IdentityHashMap<>());
        document.getComponents().getSchemas().values().forEach(schema -> gather(schema, found));
        document.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .flatMap(SchemaWalk::of)
                .forEach(schema -> gather(schema, found));
        return found;
    }

    private static Stream<Schema> of(Operation operation) {
        Stream<Schema> bodies = Stream.concat(
                        Stream.ofNullable(operation.getRequestBody()).map(RequestBody::getContent),
                        operation.getResponses().getAPIResponses().values().stream()
                                .map(APIResponse::getContent))
                .filter(Objects::nonNull)
                .flatMap(content -> content.getMediaTypes().values().stream())
                .map(MediaType::getSchema);
        return Stream.concat(orNone(operation.getParameters()).stream().map(Parameter::getSchema), bodies);
    }

    private static void gather(@Nullable Schema schema, Set<Schema> found) {
        if (schema == null || !found.add(schema)) {
            return;
        }
        gather(schema.getItems(), found);
        gather(schema.getAdditionalPropertiesSchema(), found);
        Stream.of(schema.getAllOf(), schema.getAnyOf(), schema.getOneOf())
                .forEach(parts -> orNone(parts).forEach(part -> gather(part, found)));
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(property -> gather(property, found));
        }
    }

    static <T> Collection<T> orNone(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
