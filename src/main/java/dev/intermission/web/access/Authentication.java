package dev.intermission.web.access;

import dev.intermission.store.Workload;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Names the caller from an API token or a console session, and leaves to Quarkus's OIDC what is neither. */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
    private static final Logger LOG = Logger.getLogger(Authentication.class);
    private static final String BEARER = "Bearer ";
    private static final SecurityIdentity STRANGER =
            QuarkusSecurityIdentity.builder().setAnonymous(true).build();

    private final Access access;
    private final Sessions sessions;

    Authentication(Access access, Sessions sessions) {
        this.access = access;
        this.sessions = sessions;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        if (RouteRoles.isHealth(context.normalizedPath())) {
            return Uni.createFrom().item(STRANGER);
        }
        Optional<String> token = bearerToken(context.request());
        Optional<String> session = Optional.ofNullable(context.request().getCookie(Sessions.COOKIE))
                .map(Cookie::getValue);
        return Uni.createFrom()
                .completionStage(() -> context.vertx()
                        .executeBlocking(
                                () -> Workload.AUTHENTICATION.call(
                                        () -> token.isPresent() ? byToken(token.get()) : withoutToken(session)),
                                false)
                        .toCompletionStage())
                .onFailure()
                .recoverWithUni(failure -> withoutDatabase(context, failure));
    }

    static Optional<String> bearerToken(HttpServerRequest request) {
        return Optional.ofNullable(request.getHeader("Authorization"))
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** Null hands the request on to OIDC, which never sees a token of ours. */
    private @Nullable SecurityIdentity byToken(String token) {
        byte[] hash = Secrets.hash(token);
        if (token.startsWith(Tokens.PREFIX) || access.isAdminToken(hash)) {
            return access.holderOf(hash).map(Holder::identity).orElse(STRANGER);
        }
        return null;
    }

    private @Nullable SecurityIdentity withoutToken(Optional<String> session) {
        return session.flatMap(sessions::tokenHashOf)
                .flatMap(access::holderOf)
                .or(() -> access.checkOpen() ? Optional.of(Holder.LOCAL) : Optional.empty())
                .map(Holder::identity)
                .orElse(null);
    }

    private Uni<SecurityIdentity> withoutDatabase(RoutingContext context, Throwable failure) {
        if (access.wasOpen()) {
            return Uni.createFrom().item(Holder.LOCAL.identity());
        }
        LOG.debug("Cannot check a caller", failure);
        Refusal.NO_DATABASE.send(context.response());
        return Uni.createFrom().nothing();
    }

    /** {@link Gate} words the refusals, and OIDC sends its own redirects. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
