package dev.intermission.cli;

import dev.intermission.embedded.StartupException;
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
        // With no audience, a token that the provider issued for any other application would be taken.
        setDefault(
                "token.audience",
                given("token.audience")
                        .or(() -> given("client-id"))
                        .orElseThrow(() -> new StartupException("with OIDC, set QUARKUS_OIDC_CLIENT_ID too")));
        if (given("credentials.secret").isPresent()) {
            setDefault("application-type", "hybrid");
            setDefault("authentication.redirect-path", "/console/sign-in/oidc");
            setDefault("authentication.restore-path-after-redirect", "true");
        }
    }

    private void setDefault(String name, String value) {
        System.setProperty(PREFIX + name, given(name).orElse(value));
    }

    private Optional<String> given(String name) {
        return config.getOptionalValue(PREFIX + name, String.class);
    }
}
