package dev.intermission.web.access;

import io.vertx.core.http.HttpServerRequest;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a request's headers say of where it comes from. A page cannot forge any of the three. */
record Provenance(
        String host, @Nullable String origin, @Nullable String fetchSite) {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)^(localhost|127(\\.\\d{1,3}){3}|\\[::1])(?=(:\\d{1,5})?$)");

    static Provenance of(HttpServerRequest request) {
        String host = request.getHeader("Host"); // HTTP/2 has the authority instead.
        return new Provenance(
                host != null ? host : Objects.toString(request.authority(), ""),
                request.getHeader("Origin"),
                request.getHeader("Sec-Fetch-Site"));
    }

    /** False where a stranger's name has been made to resolve to loopback (DNS rebinding). */
    boolean isAddressedToLoopback() {
        return LOOPBACK.matcher(host).find();
    }

    boolean hasForeignOrigin() {
        return origin != null
                && !canonical(origin.replaceFirst("^https?://", "")).equals(canonical(host));
    }

    /** The browser's own verdict comes first, since a proxy may have rewritten the host. */
    boolean isCrossSite() {
        return fetchSite != null ? !fetchSite.equals("same-origin") && !fetchSite.equals("none") : hasForeignOrigin();
    }

    boolean isFromOurOwnPage() {
        return (origin != null || fetchSite != null) && !isCrossSite();
    }

    private static String canonical(String authority) {
        return LOOPBACK.matcher(authority).replaceFirst("localhost").toLowerCase(Locale.ROOT);
    }
}
