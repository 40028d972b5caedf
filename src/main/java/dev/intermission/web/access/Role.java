package dev.intermission.web.access;

import dev.intermission.format.Names;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a caller may do. Each role includes those before it. */
public enum Role {
    /** Reads. */
    VIEWER,
    /** Posts events. */
    REPORTER,
    /** Changes the fleet, the breaks and the plans. */
    PLANNER,
    /** Manages tokens, retires things and replays dead letters. */
    ADMIN;

    /** The name in a token, in an OIDC claim and in {@code @RolesAllowed}. */
    public String label() {
        return Names.of(this);
    }

    Set<String> withLesserRoles() {
        return EnumSet.range(VIEWER, this).stream().map(Role::label).collect(Collectors.toSet());
    }
}
