package dev.intermission.web.access;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Writes into the OpenAPI document the role that each route needs. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class AccessDocument implements OASFilter {
    private static final String SCHEME = "token";

    @Override
    public void filterOpenAPI(OpenAPI document) {
        SecurityScheme bearer = OASFactory.createSecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("An API token, or an OIDC access token. Each role includes those before it: viewer,"
                        + " reporter, planner, admin. With no token the answer is 401, and with too low a role 403."
                        + " A service with no access set up asks for none, and serves loopback only.");
        document.getComponents().setSecuritySchemes(Map.of(SCHEME, bearer));
        document.getPaths()
                .getPathItems()
                .forEach((template, item) -> item.getOperations().forEach((method, operation) -> {
                    Role role = RouteRoles.needed(method.name(), template);
                    operation.setSecurity(
                            List.of(OASFactory.createSecurityRequirement().addScheme(SCHEME, role.label())));
                }));
    }
}
