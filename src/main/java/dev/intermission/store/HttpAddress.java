package dev.intermission.store;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address that can be called: http or https, with a host, and with no password in it.
 *
 * @param host in lower case; {@link URI} finds none in a name with an underscore
 */
public record HttpAddress(URI url, String host, int port) {
    private static final Pattern AUTHORITY = Pattern.compile("(?:([\\w.-]+)|\\[([\\w:.%]+)])(?::(\\d{1,5})?)?");

    public static Optional<HttpAddress> parse(String text) {
        URI url;
        try {
            url = new URI(new URI(text).toASCIIString());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
        Matcher authority = AUTHORITY.matcher(url.getRawAuthority() == null ? "" : url.getRawAuthority());
        if (!String.valueOf(url.getScheme()).matches("(?i)https?")
                || url.getFragment() != null
                || !authority.matches()
                || (url.getHost() == null && !authority.group().contains("_"))) {
            return Optional.empty();
        }
        String host = authority.group(authority.group(1) == null ? 2 : 1).toLowerCase(Locale.ROOT);
        int port = authority.group(3) != null ? Integer.parseInt(authority.group(3)) : isSecure(url) ? 443 : 80;
        return port <= 65_535 ? Optional.of(new HttpAddress(url, host, port)) : Optional.empty();
    }

    /** Of text that has passed {@link #parse} before. */
    public static HttpAddress of(String text) {
        return parse(text).orElseThrow();
    }

    /** Whether credentials that were meant for one may go to the other. */
    public boolean hasOriginOf(HttpAddress other) {
        return isSecure() == other.isSecure() && host.equals(other.host) && port == other.port;
    }

    boolean isSecure() {
        return isSecure(url);
    }

    private static boolean isSecure(URI url) {
        return url.getScheme().equalsIgnoreCase("https");
    }

    String authority() {
        return url.getRawAuthority();
    }

    String pathAndQuery() {
        return (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
    }

    /** By Java's own settings, such as {@code https.proxyHost}. */
    Optional<InetSocketAddress> proxy() {
        return ProxySelector.getDefault().select(url).stream()
                .findFirst()
                .filter(proxy -> proxy.type() == Proxy.Type.HTTP)
                .map(proxy -> (InetSocketAddress) proxy.address());
    }

    /** The path and the query may hold a secret. */
    @Override
    public String toString() {
        return authority();
    }
}
