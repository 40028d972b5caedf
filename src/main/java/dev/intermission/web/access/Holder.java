package dev.intermission.web.access;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Someone whom the service knows, by the name that their changes are recorded under. */
@Schema(requiredProperties = {"name", "role"})
record Holder(String name, Role role) {
    /** Whoever reaches a service that has no access set up. */
    static final Holder LOCAL = new Holder("local", Role.ADMIN);

    /** The holder of {@code INTERMISSION_ADMIN_TOKEN}. */
    static final Holder CONFIGURED_ADMIN = new Holder("admin-token", Role.ADMIN);

    SecurityIdentity identity() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRoles(role.withLesserRoles())
                .addAttribute(Holder.class.getName(), this)
                .build();
    }
}
