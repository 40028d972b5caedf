package dev.intermission.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The OpenAPI document says of request bodies what the readers do. */
@QuarkusTest
class ApiDocumentTest {
    @Test
    void aBodyMustHaveExactlyTheFieldsThatTheDocumentRequires() {
        JsonNode document = Api.get("/q/openapi?format=json");
        List<String> checked = new ArrayList<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> {
                    JsonNode body = operation.at("/requestBody/content/application~1json/schema");
                    String ref = (body.has("oneOf") ? body.at("/oneOf/0") : body)
                            .path("$ref")
                            .asText();
                    JsonNode required = ref.isEmpty()
                            ? body.path("required")
                            : document.at(ref.substring(1)).path("required");
                    if (required.isEmpty()) {
                        return;
                    }
                    String route = path.substring("/api/v1".length()).replaceAll("\\{\\w+}", "any");
                    JsonNode errors = Api.send(method.toUpperCase(Locale.ROOT), route, "{}")
                            .json()
                            .path("errors");
                    assertThat(errors.findValuesAsText("path"))
                            .as(route)
                            .containsExactlyInAnyOrderElementsOf(
                                    required.valueStream().map(JsonNode::asText).toList());
                    checked.add(route);
                }));

        assertThat(checked).contains("/plans", "/breaks/any", "/assets/any", "/events/fleet.mission-completed");
    }

    @Test
    void everyJsonBodyHasASchemaWithFields() {
        JsonNode document = Api.get("/q/openapi?format=json");
        Map<String, JsonNode> bodies = new TreeMap<>();
        document.get("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, operation) -> operation
                        .at("/requestBody/content")
                        .forEachEntry((type, body) -> {
                            if (!List.of(SpreadsheetResource.CSV, SpreadsheetResource.XLSX)
                                    .contains(type)) {
                                bodies.put(method + " " + path, body.path("schema"));
                            }
                        })));

        assertThat(bodies).containsKey("post /api/v1/tokens").allSatisfy((route, schema) -> {
            JsonNode one = schema.has("oneOf") ? schema.at("/oneOf/0") : schema;
            JsonNode named =
                    one.has("$ref") ? document.at(one.get("$ref").asText().substring(1)) : one;
            assertThat(named.path("properties")).as(route).isNotEmpty();
        });
    }

    @Test
    void constantsAreSpeltAsOnTheWireAndEveryReferenceHasItsTarget() {
        JsonNode document = Api.get("/q/openapi?format=json");

        assertThat(document.findValues("enum").stream()
                        .flatMap(JsonNode::valueStream)
                        .map(JsonNode::asText))
                .contains("maxReliability", "awaitingApproval")
                .noneMatch(constant -> constant.matches("[A-Z_]+"));
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(ref -> document.at(ref.substring(1)).isObject());
    }

    /** Quarkus would add one for OIDC, with no address, which makes the whole document invalid. */
    @Test
    void theOnlySecuritySchemeIsTheBearerToken() {
        assertThat(Api.get("/q/openapi?format=json")
                        .at("/components/securitySchemes")
                        .fieldNames())
                .toIterable()
                .containsExactly("token");
    }
}
