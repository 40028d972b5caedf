package dev.intermission.web.access;

import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.TokenIntrospection;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Refuses a token that the provider issued for another application. An ID token must be for our client, and an access
 * token for our API. Quarkus does not tell the two apart, and does not look at an opaque token's audience at all.
 */
@Singleton
public final class OidcAudience implements SecurityIdentityAugmentor {
    /** The API's audiences. It is derived at start-up, and is not for users to set. */
    public static final String SETTING = "intermission.oidc.api-audience";

    /** Quarkus's word for no check. */
    public static final String ANY = "any";

    private final List<String> api;
    private final List<String> client;

    OidcAudience(
            @ConfigProperty(name = SETTING) Optional<List<String>> api,
            @ConfigProperty(name = "quarkus.oidc.client-id") Optional<String> client) {
        this.client = client.stream().toList();
        this.api = api.orElse(this.client);
    }

    List<String> ofApi() {
        return api;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (identity.getCredential(TokenCredential.class) == null || api.equals(List.of(ANY))) {
            return Uni.createFrom().item(identity);
        }
        List<String> ours = identity.getCredential(IdTokenCredential.class) != null ? client : api;
        return audiences(identity).stream().anyMatch(ours::contains)
                ? Uni.createFrom().item(identity)
                : Uni.createFrom().failure(new AuthenticationFailedException("the token is for another application"));
    }

    /** What the provider said of the token when it was asked, as it is of every opaque one. */
    static Optional<JsonObject> introspection(SecurityIdentity identity) {
        return Optional.ofNullable(identity.<TokenIntrospection>getAttribute(OidcUtils.INTROSPECTION_ATTRIBUTE))
                .map(answer -> new JsonObject(answer.getIntrospectionString()));
    }

    private static List<String> audiences(SecurityIdentity identity) {
        if (identity.getPrincipal() instanceof JsonWebToken token) {
            return token.getAudience() == null ? List.of() : List.copyOf(token.getAudience());
        }
        // RFC 7662 lets a provider leave the audience out. The token is then for the client that it was issued to.
        return introspection(identity)
                .map(answer -> answer.getValue("aud", answer.getValue("client_id")))
                .map(named -> named instanceof JsonArray several
                        ? several.stream().map(Objects::toString).toList()
                        : List.of(named.toString()))
                .orElse(List.of());
    }
}
