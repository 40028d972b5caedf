package dev.intermission.web.access;

import io.quarkus.arc.Unremovable;
import io.quarkus.oidc.OidcRedirectFilter;
import io.quarkus.oidc.Redirect;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;

/** Has the sign-in page lead back to the page that was asked for when the provider's session turned out to be over. */
@Singleton
@Unremovable
@Redirect(Redirect.Location.SESSION_EXPIRED_PAGE)
final class ExpiredSession implements OidcRedirectFilter {
    @Override
    public void filter(OidcRedirectContext redirect) {
        HttpServerRequest request = redirect.routingContext().request();
        if (RouteRoles.isRead(request.method().name())) {
            redirect.additionalQueryParams().add("next", Redirects.ownPage(request.uri()));
        }
    }
}
