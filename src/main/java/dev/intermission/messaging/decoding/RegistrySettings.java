package dev.intermission.messaging.decoding;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.HttpAddress;
import dev.intermission.store.ServerTrust;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/**
 * How to reach the schema registry. docs/operator/kafka.md describes the settings.
 *
 * @param authorities certificates in PEM
 * @param longIdsAreGlobal whether Apicurio's producers put a global id in their eight bytes, and not a content id
 */
public record RegistrySettings(
        String url,
        @Nullable String authorization,
        @Nullable String authorities,
        boolean longIdsAreGlobal) {
    private static final String PREFIX = "intermission.schema-registry.";

    /** Empty if no registry is set. Throws {@link InvalidInputException} for a setting that cannot be used. */
    public static Optional<RegistrySettings> read(Config config) {
        return setting(config, "url")
                .map(url -> new RegistrySettings(
                        checked(url),
                        setting(config, "username")
                                .map(user ->
                                        basic(user, setting(config, "password").orElse("")))
                                .orElse(null),
                        setting(config, "ca-file")
                                .map(RegistrySettings::certificates)
                                .orElse(null),
                        setting(config, "apicurio-id")
                                .map(RegistrySettings::isGlobal)
                                .orElse(true)));
    }

    private static Optional<String> setting(Config config, String name) {
        return config.getOptionalValue(PREFIX + name, String.class);
    }

    private static String checked(String url) {
        if (HttpAddress.parse(url)
                .filter(address -> address.url().getQuery() == null)
                .isEmpty()) {
            throw new InvalidInputException(
                    PREFIX + "url", "must be one http or https address, with no query and no password");
        }
        return url.replaceFirst("/+$", "");
    }

    private static String basic(String user, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    private static String certificates(String file) {
        String pem;
        try {
            pem = Files.readString(Path.of(file), StandardCharsets.ISO_8859_1);
        } catch (IOException | InvalidPathException e) {
            throw new InvalidInputException(PREFIX + "ca-file", "the file " + Names.quote(file) + " cannot be read");
        }
        if (!ServerTrust.isCertificates(pem)) {
            throw new InvalidInputException(
                    PREFIX + "ca-file", "the file " + Names.quote(file) + " must hold certificates in PEM, and no key");
        }
        return pem;
    }

    private static boolean isGlobal(String id) {
        if (!id.matches("globalId|contentId")) {
            throw new InvalidInputException(
                    PREFIX + "apicurio-id", "must be globalId or contentId, not " + Names.quote(id));
        }
        return id.equals("globalId");
    }

    @Override
    public String toString() {
        return "the registry at " + url;
    }
}
