package dev.intermission.web.access;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.UserInfo;
import io.quarkus.oidc.runtime.OidcConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig;
import io.quarkus.oidc.runtime.OidcTenantConfig.Roles.Source;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.json.pointer.JsonPointer;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.logging.Logger;

/**
 * Gives a caller the roles that an OIDC provider names, and the lesser ones with each. Roles of our own client alone count
 * where there are any, since a group or a realm role called "admin" may be meant for another application. A claim that
 * the operator has named comes before that rule.
 */
@Singleton
final class OidcRoles implements SecurityIdentityAugmentor {
    private static final Logger LOG = Logger.getLogger(OidcRoles.class);

    private final OidcTenantConfig provider;
    private final List<String> clients;
    private final AtomicBoolean warned = new AtomicBoolean();

    OidcRoles(OidcConfig config, OidcAudience audience) {
        provider = OidcConfig.getDefaultTenant(config);
        clients = Stream.concat(provider.clientId().stream(), audience.ofApi().stream())
                .distinct()
                .toList();
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (identity.getCredential(TokenCredential.class) == null) {
            return Uni.createFrom().item(identity);
        }
        QuarkusSecurityIdentity.Builder augmented = QuarkusSecurityIdentity.builder()
                .setPrincipal(identity.getPrincipal())
                .addCredentials(identity.getCredentials())
                .addAttributes(identity.getAttributes());
        boolean claimIsNamed = provider.roles().roleClaimPath().isPresent();
        List<Role> roles = claimIsNamed ? List.of() : clientRoles(identity);
        if (roles.isEmpty()) {
            augmented.addRoles(identity.getRoles());
            roles = otherRoles(identity);
            if (!roles.isEmpty() && !claimIsNamed && !warned.getAndSet(true)) {
                LOG.warnf(
                        "A caller has no role of the client %s, and was given one for a group, a realm role or a scope"
                                + " of the same name, which may be another application's. Assign client roles, or name"
                                + " the claim in QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH. This is said once.",
                        String.join(" or ", clients));
            }
        }
        roles.forEach(role -> augmented.addRoles(role.withLesserRoles()));
        return Uni.createFrom().item(augmented.build());
    }

    /** Those of the first client that has any: the console's, and then the API's. */
    private List<Role> clientRoles(SecurityIdentity identity) {
        List<JsonObject> claims = claims(identity).toList();
        return clients.stream()
                .map(client -> JsonPointer.create().append(List.of("resource_access", client, "roles")))
                .flatMap(place -> claims.stream().map(place::queryJson))
                .map(found ->
                        found instanceof JsonArray names ? ours(names.stream().toList()) : List.<Role>of())
                .filter(roles -> !roles.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Where Quarkus has found none, they are sought in the access token: Keycloak leaves them out of the ID token. */
    private List<Role> otherRoles(SecurityIdentity identity) {
        List<Role> found = ours(identity.getRoles());
        if (!found.isEmpty() || provider.roles().source().isPresent()) {
            return found;
        }
        return ours(accessClaims(identity)
                .map(claims -> OidcUtils.findRoles(null, provider.roles(), claims))
                .orElse(List.of()));
    }

    private static List<Role> ours(Collection<?> names) {
        return Arrays.stream(Role.values())
                .filter(role -> names.contains(role.label()))
                .toList();
    }

    /** All that the provider has said of the caller, or the part of it that the operator has chosen. */
    private Stream<JsonObject> claims(SecurityIdentity identity) {
        Optional<Source> source = provider.roles().source();
        return source.map(Stream::of)
                .orElseGet(() -> Stream.of(Source.accesstoken, Source.idtoken))
                .flatMap(each -> claims(identity, each).stream());
    }

    private Optional<JsonObject> claims(SecurityIdentity identity, Source source) {
        return switch (source) {
            case accesstoken -> accessClaims(identity).or(() -> OidcAudience.introspection(identity));
            case idtoken -> decoded(identity, IdTokenCredential.class);
            case userinfo ->
                Optional.ofNullable(identity.<UserInfo>getAttribute(OidcUtils.USER_INFO_ATTRIBUTE))
                        .map(answer -> new JsonObject(answer.getUserInfoString()));
        };
    }

    private Optional<JsonObject> accessClaims(SecurityIdentity identity) {
        Optional<JsonObject> claims = decoded(identity, AccessTokenCredential.class);
        if (identity.getCredential(IdTokenCredential.class) == null) {
            // A lightweight token is a JWT that leaves its roles to the introspection.
            return OidcAudience.introspection(identity)
                    .map(answer -> claims.orElseGet(JsonObject::new).mergeIn(answer))
                    .or(() -> claims);
        }
        // Quarkus verifies a session's access token only if it is the source of roles. Otherwise it is trusted for
        // having
        // come straight from the provider, in a cookie that is encrypted.
        return claims.filter(token -> provider.roles().source().equals(Optional.of(Source.accesstoken))
                || (provider.tokenStateManager().encryptionRequired()
                        && identity.getPrincipal() instanceof JsonWebToken person
                        && token.getValue("sub") instanceof String subject
                        && subject.equals(person.getSubject())));
    }

    private static Optional<JsonObject> decoded(SecurityIdentity identity, Class<? extends TokenCredential> kind) {
        return Optional.ofNullable(identity.getCredential(kind))
                .map(TokenCredential::getToken)
                .map(OidcUtils::decodeJwtContent);
    }
}
