package dev.intermission.web.access;

import dev.intermission.format.Ids;
import dev.intermission.format.Names;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.quarkus.vertx.http.runtime.security.SecurityHandlerPriorities;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response.Status;
import java.util.Arrays;
import java.util.Optional;

/**
 * The first check, on every request whatever serves it: strangers and other sites' pages stop here. What a known caller
 * may do on a given route is for {@link RouteRoles}.
 */
@Singleton
final class Gate {
    private final Access access;

    Gate(Access access) {
        this.access = access;
    }

    void install(@Observes Filters filters) {
        filters.register(
                context -> QuarkusHttpUser.getSecurityIdentity(context, null)
                        .subscribe()
                        .with(identity -> admit(context, identity), context::fail),
                SecurityHandlerPriorities.AUTHORIZATION + 1);
    }

    private void admit(RoutingContext context, SecurityIdentity identity) {
        String path = context.normalizedPath();
        Optional<Refusal> refusal = foreign(context.request(), identity)
                .or(() -> unknown(path, identity))
                .or(() -> dotSegment(context.request().path()));
        if (refusal.isEmpty()) {
            context.next();
        } else if (refusal.get().equals(Refusal.STRANGER) && (path.equals("/") || path.startsWith("/console"))) {
            String next = RouteRoles.isRead(context.request().method().name())
                    ? context.request().uri()
                    : null;
            context.response()
                    .setStatusCode(303)
                    .putHeader("Location", SessionResource.signInPage(next))
                    .end();
        } else {
            refusal.get().send(context.response());
        }
    }

    private Optional<Refusal> foreign(HttpServerRequest request, SecurityIdentity identity) {
        Provenance from = Provenance.of(request);
        boolean local = Access.isLocal(identity);
        if (local || (identity.isAnonymous() && access.wasOpen())) {
            if (!from.isAddressedToLoopback()) {
                return Optional.of(Refusal.forbidden("with no access set up, this service answers only as localhost,"
                        + " not as " + Names.quote(from.host())));
            }
            if (from.hasForeignOrigin()) {
                return Optional.of(Refusal.forbidden("with no access set up, this service answers no other site"));
            }
        }
        if (RouteRoles.isRead(request.method().name())
                || Authentication.bearerToken(request).isPresent()) {
            return Optional.empty();
        }
        // A browser sends our cookies with any site's form, so a write that rests on one must show that it is ours.
        boolean byCookie = !local && !identity.isAnonymous();
        return from.isCrossSite() || (byCookie && !from.isFromOurOwnPage())
                ? Optional.of(Refusal.forbidden("a change from a browser must come from the console's own pages"))
                : Optional.empty();
    }

    /** The router would resolve it, so that deleting the repair ".." would retire its asset. */
    private static Optional<Refusal> dotSegment(String rawPath) {
        return rawPath.startsWith("/api/")
                ? Arrays.stream(rawPath.replace("%2e", ".").replace("%2E", ".").split("/", -1))
                        .filter(Ids::isDotSegment)
                        .findFirst()
                        .map(id -> new Refusal(Status.BAD_REQUEST, "in the path, " + Ids.objection(id)))
                : Optional.empty();
    }

    private static Optional<Refusal> unknown(String path, SecurityIdentity identity) {
        if (RouteRoles.isPublic(path) || identity.hasRole(Role.VIEWER.label())) {
            return Optional.empty();
        }
        return Optional.of(identity.isAnonymous() ? Refusal.STRANGER : Refusal.lacking(Role.VIEWER));
    }
}
