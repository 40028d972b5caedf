package dev.intermission.webhooks;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.outbox.Topic;
import dev.intermission.store.BoundedHttp;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Where a webhook's events go.
 *
 * @param topics all of {@link #TOPICS} if not given
 * @param secret null keeps the one that it has, or has one made
 */
@Schema(requiredProperties = "url")
public record WebhookTarget(
        String url, List<String> topics, @Nullable String secret) {
    /** A dead letter is not among them: it holds any bytes at all, and concerns the operator. */
    public static final List<String> TOPICS = Topic.outbound().stream()
            .filter(topic -> topic != Topic.DEAD_LETTERS)
            .map(Topic::id)
            .toList();

    private static final int LONGEST_URL = 2_000;

    /** A fault quotes neither the secret nor the address, which may hold one. */
    public static WebhookTarget read(Field target) {
        Field topics = target.get("topics");
        List<String> wanted = topics.or(TOPICS, list -> list.list(WebhookTarget::topic));
        if (wanted.isEmpty()) {
            topics.reject("must name a topic, or be left out for all of them");
        }
        return new WebhookTarget(
                url(target.get("url")),
                TOPICS.stream().filter(wanted::contains).toList(),
                target.get("secret").optional(WebhookTarget::secret));
    }

    private static String url(Field field) {
        String url = field.node().asText("");
        if (url.length() > LONGEST_URL
                || !url.matches("[!-~]+")
                || BoundedHttp.address(url).isEmpty()) {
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

    @Override
    public String toString() {
        return "a target for " + topics;
    }
}
