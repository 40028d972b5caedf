package dev.intermission.web.access;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * The role that each route needs. A write that is not listed here, and has no {@code @RolesAllowed}, is the admin's.
 * Routes are known by the template that matched and not by the URL, so no other spelling of a path can slip past.
 */
final class RouteRoles {
    private static final String API = "/api/v1/";
    private static final Set<String> SIGN_IN =
            Set.of("/console/sign-in", "/console/sign-in/oidc", "/console/session", "/console/sign-out");

    /** The first rule that matches decides. */
    private static final List<Rule> RULES = List.of(
            new Rule("\\w+ (tokens|webhooks)(/.*)?", Role.ADMIN),
            new Rule("GET .*", Role.VIEWER),
            // Scheduling a break is planning, whichever route it comes by.
            new Rule("POST events/fleet.break-scheduled", Role.PLANNER),
            new Rule("POST (events/.*|assets/[^/]+/repairs|units/[^/]+/moves)", Role.REPORTER),
            new Rule(
                    "(PUT|POST) (site|fleet|asset-types|assets|crew|bays|parts|part-orders|imports)(/.*)?",
                    Role.PLANNER),
            new Rule("POST (plans|frontiers?|studies)(/.*)?", Role.PLANNER),
            new Rule("\\w+ (breaks|schedules|absences|assets/[^/]+/repairs|units)(/.*)?", Role.PLANNER));

    private record Rule(String route, Role role) {}

    private final SecurityIdentity identity;

    RouteRoles(SecurityIdentity identity) {
        this.identity = identity;
    }

    @ServerRequestFilter(priority = Priorities.AUTHORIZATION)
    public Optional<Response> check(ResourceInfo route, ContainerRequestContext request) {
        String template = ("/" + path(route.getResourceClass()) + "/" + path(route.getResourceMethod()))
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
        if (isPublic(template)
                || Stream.of(route.getResourceMethod(), route.getResourceClass())
                        .anyMatch(element -> element.isAnnotationPresent(RolesAllowed.class))) {
            return Optional.empty();
        }
        Role needed = needed(request.getMethod(), template);
        return identity.hasRole(needed.label())
                ? Optional.empty()
                : Optional.of(Refusal.lacking(needed).toResponse());
    }

    static Role needed(String method, String template) {
        String route = (isRead(method) ? "GET" : method) + " " + template.replaceFirst("^" + API, "");
        return RULES.stream()
                .filter(rule -> route.matches(rule.route()))
                .map(Rule::role)
                .findFirst()
                .orElse(Role.ADMIN);
    }

    private static String path(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }

    static boolean isRead(String method) {
        return method.equals("GET") || method.equals("HEAD") || method.equals("OPTIONS");
    }

    static boolean isHealth(String path) {
        return path.equals("/q/health") || path.startsWith("/q/health/");
    }

    static boolean isPublic(String path) {
        return isHealth(path) || SIGN_IN.contains(path) || path.startsWith("/console/static/");
    }
}
