package dev.intermission.web.access;

import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.oidc.OidcSession;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestCookie;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Signs a browser in to the console and out again. */
@Path(Redirects.CONSOLE)
public final class SessionResource {

    private final Access access;
    private final Sessions sessions;
    private final OidcSession oidc;
    private final SecurityIdentity identity;

    SessionResource(Access access, Sessions sessions, OidcSession oidc, SecurityIdentity identity) {
        this.access = access;
        this.sessions = sessions;
        this.oidc = oidc;
        this.identity = identity;
    }

    @POST
    @Path("session")
    @Operation(hidden = true)
    public Response signIn(
            @RestForm @Nullable String token, @RestForm @Nullable String next, HttpServerRequest request) {
        byte[] hash = Secrets.hash(Objects.toString(token, "").strip());
        if (access.holderOf(hash).isEmpty()) {
            return Redirects.to(signInPage(next) + "&failed=true").build();
        }
        return Redirects.to(Redirects.ownPage(next))
                .cookie(cookie(sessions.open(hash), Sessions.LIFETIME, request))
                .build();
    }

    /** Quarkus sends a stranger to the provider, who sends them back here. */
    @GET
    @Path("sign-in/oidc")
    @Authenticated
    @Operation(hidden = true)
    public Response signedInByOidc(@RestQuery @Nullable String next) {
        return Redirects.to(Redirects.ownPage(next)).build();
    }

    @POST
    @Path("sign-out")
    @Operation(hidden = true)
    public Response signOut(@RestCookie(Sessions.COOKIE) @Nullable String session, HttpServerRequest request) {
        if (session != null) {
            sessions.close(session);
        }
        if (access.oidc()) {
            oidc.logout().await().indefinitely();
        }
        return providersSignOut()
                // The console's content security policy lets no form lead to another site, even by a redirect.
                .map(page -> Response.ok("Signing out", MediaType.TEXT_PLAIN).header("Refresh", "0; url=" + page))
                .orElseGet(() -> Redirects.to(signInPage(null)))
                .cookie(cookie("", Duration.ZERO, request))
                .build();
    }

    /** Unless the provider's session ends too, the next person at this browser is signed in with no password. */
    private Optional<String> providersSignOut() {
        IdTokenCredential token = identity.getCredential(IdTokenCredential.class);
        OidcConfigurationMetadata provider = identity.getAttribute(OidcUtils.CONFIG_METADATA_ATTRIBUTE);
        return token == null || provider == null
                ? Optional.empty()
                : Optional.ofNullable(provider.getEndSessionUri())
                        .map(page -> page + (page.contains("?") ? "&" : "?") + "id_token_hint=" + token.getToken());
    }

    static String signInPage(@Nullable String next) {
        return Redirects.CONSOLE + "/sign-in?next="
                + URLEncoder.encode(Redirects.ownPage(next), StandardCharsets.UTF_8);
    }

    private static NewCookie cookie(String value, Duration lifetime, HttpServerRequest request) {
        return new NewCookie.Builder(Sessions.COOKIE)
                .value(value)
                .path("/")
                .maxAge((int) lifetime.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure(request.isSSL()
                        || Objects.toString(request.getHeader("Origin"), "").startsWith("https:"))
                .build();
    }
}
