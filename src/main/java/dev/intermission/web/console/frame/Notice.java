package dev.intermission.web.console.frame;

import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.NewCookie;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** What became of a change, carried over the redirect in a cookie, so that no link can put words on a page. */
record Notice(boolean done, String text) {
    private static final String COOKIE = "intermission-notice";
    private static final int LONGEST = 800;
    private static final int SECONDS_TO_LIVE = 60;

    NewCookie cookie() {
        String line = (done ? "+" : "-") + Words.shortened(text, LONGEST);
        return new NewCookie.Builder(COOKIE)
                .value(Base64.getUrlEncoder().withoutPadding().encodeToString(line.getBytes(StandardCharsets.UTF_8)))
                .path(Links.HOME)
                .maxAge(SECONDS_TO_LIVE)
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.STRICT)
                .build();
    }

    static @Nullable Notice takeFrom(RoutingContext context) {
        Cookie cookie = context.request().getCookie(COOKIE);
        if (cookie == null || cookie.getValue().isEmpty()) {
            return null;
        }
        context.response()
                .addCookie(Cookie.cookie(COOKIE, "").setPath(Links.HOME).setMaxAge(0));
        try {
            String line = new String(Base64.getUrlDecoder().decode(cookie.getValue()), StandardCharsets.UTF_8);
            return new Notice(line.startsWith("+"), line.substring(1));
        } catch (IllegalArgumentException notOurs) {
            return null;
        }
    }
}
