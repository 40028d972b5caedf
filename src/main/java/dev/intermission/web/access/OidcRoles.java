package dev.intermission.web.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Gives a caller the roles that an OIDC provider names, and the lesser ones with each. Where Quarkus has found none, they
 * are sought in the access token: Keycloak leaves them out of the ID token, and files them under the API's own client.
 */
@Singleton
final class OidcRoles implements SecurityIdentityAugmentor {
    private final OidcTenantConfig provider;
    private final OidcAudience audience;

    OidcRoles(OidcConfig config, OidcAudience audience) {
        this.provider = OidcConfig.getDefaultTenant(config);
        this.audience = audience;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        List<Role> roles = ours(identity.getRoles());
        if (roles.isEmpty() && provider.roles().source().isEmpty()) {
            roles = ours(accessClaims(identity).map(this::rolesIn).orElse(List.of()));
        }
        QuarkusSecurityIdentity.Builder augmented = QuarkusSecurityIdentity.builder(identity);
        roles.forEach(role -> augmented.addRoles(role.withLesserRoles()));
        return Uni.createFrom().item(augmented.build());
    }

    private static List<Role> ours(Collection<String> names) {
        return Arrays.stream(Role.values())
                .filter(role -> names.contains(role.label()))
                .toList();
    }

    private List<String> rolesIn(JsonObject claims) {
        return Stream.concat(provider.clientId().stream(), audience.ofApi().stream())
                .flatMap(client -> OidcUtils.findRoles(client, provider.roles(), claims).stream())
                .toList();
    }

    private Optional<JsonObject> accessClaims(SecurityIdentity identity) {
        Optional<JsonObject> claims = Optional.ofNullable(identity.getCredential(AccessTokenCredential.class))
                .map(AccessTokenCredential::getToken)
                .map(OidcUtils::decodeJwtContent);
        if (identity.getCredential(IdTokenCredential.class) == null) {
            return claims.or(() -> OidcAudience.introspection(identity));
        }
        // A session's access token is not verified: it came straight from the provider, in a cookie that is encrypted.
        return claims.filter(token -> provider.tokenStateManager().encryptionRequired()
                && identity.getPrincipal() instanceof JsonWebToken person
                && token.getValue("sub") instanceof String subject
                && subject.equals(person.getSubject()));
    }
}
