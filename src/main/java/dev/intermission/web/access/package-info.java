/** Who is calling, and whether they may: API tokens, OIDC, console sessions, and the loopback-only mode with none. */
@NullMarked
package dev.intermission.web.access;

import org.jspecify.annotations.NullMarked;
