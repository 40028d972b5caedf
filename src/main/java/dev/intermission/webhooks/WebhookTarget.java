package dev.intermission.webhooks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.outbox.Topic;
import dev.intermission.store.HttpAddress;
import dev.intermission.store.ServerTrust;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Where a webhook's events go.
 *
 * @param topics all of {@link #TOPICS} if not given
 * @param secret null keeps the one that it has, or has one made
 * @param authorization the value of an {@code Authorization} header; null keeps the one that it has, and "" removes it
 * @param caCertificate in PEM, trusted in place of the public authorities; null keeps the one that it has, and "" removes it
 */
@Schema(requiredProperties = "url")
public record WebhookTarget(
        String url,
        List<String> topics,
        @Nullable String secret,
        @Nullable String authorization,
        @Nullable String caCertificate) {
    /** A dead letter is not among them: it holds any bytes at all, and concerns the operator. */
    public static final List<String> TOPICS = Topic.outbound().stream()
            .filter(topic -> topic != Topic.DEAD_LETTERS)
            .map(Topic::id)
            .toList();

    private static final int LONGEST_URL = 2_000;
    private static final int LONGEST_AUTHORIZATION = 8_000;
    private static final int LONGEST_CERTIFICATES = 64_000;

    /** A fault quotes no secret, nor the address, which may hold one. */
    public static WebhookTarget read(Field target) {
        Field topics = target.get("topics");
        List<String> wanted = topics.or(TOPICS, list -> list.list(WebhookTarget::topic));
        if (wanted.isEmpty()) {
            topics.reject("must name a topic, or be left out for all of them");
        }
        return new WebhookTarget(
                url(target.get("url")),
                TOPICS.stream().filter(wanted::contains).toList(),
                target.get("secret").optional(WebhookTarget::secret),
                target.get("authorization").optional(WebhookTarget::authorization),
                target.get("caCertificate").optional(WebhookTarget::certificates));
    }

    private static String url(Field field) {
        String url = field.node().asText("");
        if (url.length() > LONGEST_URL
                || !url.matches("[!-~]+")
                || HttpAddress.parse(url).isEmpty()) {
            field.reject("must be an http or https address of up to " + LONGEST_URL
                    + " ASCII characters, with no password and no #");
        }
        return url;
    }

    private static String topic(Field field) {
        String topic = field.text();
        if (!TOPICS.contains(topic)) {
            field.reject("must be one of " + String.join(", ", TOPICS) + ", not " + Names.quote(topic));
        }
        return topic;
    }

    private static String secret(Field field) {
        String secret = field.node().asText("");
        if (!Signatures.isSecret(secret)) {
            field.reject("must be whsec_ and then 24 to 64 bytes in Base64; leave it out to have one made");
        }
        return secret;
    }

    private static String authorization(Field field) {
        String value = field.node().asText("").strip();
        if (!field.node().isTextual() || value.length() > LONGEST_AUTHORIZATION || !value.matches("[ -~]*")) {
            field.reject("must be one line of up to " + LONGEST_AUTHORIZATION
                    + " ASCII characters, such as Bearer and a token");
        } else if (value.matches("(?i)authorization *:.*")) {
            field.reject("must be the header's value alone, such as Bearer and a token");
        }
        return value;
    }

    private static String certificates(Field field) {
        String pem = field.node().asText("").strip();
        if (!field.node().isTextual()
                || pem.length() > LONGEST_CERTIFICATES
                || !(pem.isEmpty() || ServerTrust.isCertificates(pem))) {
            field.reject(
                    "must be certificates in PEM, each from its line -----BEGIN CERTIFICATE-----, with no key, in up to "
                            + LONGEST_CERTIFICATES + " characters");
        }
        return pem;
    }

    @Override
    public String toString() {
        return "a target for " + topics;
    }
}
