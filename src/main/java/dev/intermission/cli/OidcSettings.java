package dev.intermission.cli;

import dev.intermission.embedded.StartupException;
import dev.intermission.web.access.OidcAudience;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Naming a provider is enough for the API, and a client secret turns on the console's sign-in too. */
final class OidcSettings {
    private static final String PREFIX = "quarkus.oidc.";

    private final Config config;

    private OidcSettings(Config config) {
        this.config = config;
    }

    /** Sets, as system properties, the Quarkus settings that follow from the user's. */
    static void complete(Config config) {
        OidcSettings settings = new OidcSettings(config);
        if (settings.given("auth-server-url").isPresent()) {
            settings.enable();
        }
    }

    private void enable() {
        System.setProperty(PREFIX + "tenant-enabled", "true");
        keepAudiencesApart();
        if (given("credentials.secret").isPresent()) {
            setDefault("application-type", "hybrid");
        }
        if (!given("application-type").orElse("service").equalsIgnoreCase("service")) {
            setDefault("authentication.redirect-path", "/console/sign-in/oidc");
            setDefault("authentication.restore-path-after-redirect", "true");
            setDefault("authentication.session-expired-path", "/console/sign-in");
            // The cookie outlives its tokens, which are refreshed for as long as the provider's session lasts.
            setDefault("token.refresh-expired", "true");
            setDefault("authentication.session-age-extension", "12h");
        }
    }

    /**
     * Quarkus has one list of audiences for access tokens and ID tokens, so it is given both, and {@link OidcAudience}
     * holds each kind to its own.
     */
    private void keepAudiencesApart() {
        String api = given("token.audience")
                .or(() -> given("client-id"))
                .orElseThrow(() -> new StartupException("with OIDC, set QUARKUS_OIDC_CLIENT_ID too"));
        System.setProperty(OidcAudience.SETTING, api);
        System.setProperty(
                PREFIX + "token.audience",
                given("client-id")
                        .filter(client -> !api.equals(OidcAudience.ANY))
                        .map(client -> api + "," + client)
                        .orElse(api));
    }

    private void setDefault(String name, String value) {
        System.setProperty(PREFIX + name, given(name).orElse(value));
    }

    private Optional<String> given(String name) {
        return config.getOptionalValue(PREFIX + name, String.class);
    }
}
