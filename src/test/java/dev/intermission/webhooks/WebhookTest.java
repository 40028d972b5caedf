package dev.intermission.webhooks;

import static dev.intermission.testing.Api.json;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.PrivateCa;
import dev.intermission.testing.Receiver;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.URI;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class WebhookTest {
    @Inject
    KafkaClient kafka;

    @Inject
    Outbox outbox;

    @Inject
    Database database;

    @Inject
    DeliveryQueue queue;

    private final Depot depot = new Depot(1);
    private final Receiver receiver = new Receiver();
    private final String path = "/webhooks/" + depot.name();

    @AfterEach
    void forgetTheWebhooks() {
        database.sql("delete from webhook").update();
        receiver.close();
    }

    @Test
    void aWorkOrderArrivesAsInKafkaAndPassesTheStandardsOwnVerifier() throws Exception {
        String secret = Api.put(path, json("{url: '%s', topics: ['maintenance.work-orders']}", receiver.url()))
                .get("secret")
                .asText();
        depot.register().fly("t1", "m1", 0, "pump failed 5");
        depot.plan("b", 1, "");

        Receiver.Call call = Wait.patiently()
                .until(() -> ours(receiver), calls -> !calls.isEmpty())
                .get(0);

        verify(secret, call);
        assertThatThrownBy(() -> verify(Signatures.newSecret(), call)).isInstanceOf(WebhookVerificationException.class);
        KafkaClient.Event twin = kafka.published("maintenance.work-orders").stream()
                .filter(event -> event.json().toString().contains(depot.name()))
                .findFirst()
                .orElseThrow();
        assertThat(call.event().get("data")).isEqualTo(twin.json());
        assertThat(call.event().get("partitionkey").asText()).isEqualTo(twin.key());
        assertThat(List.of("specversion", "id", "source", "type", "time"))
                .allSatisfy(name -> assertThat(call.event().get(name).asText()).isEqualTo(twin.header("ce_" + name)));
        assertThat(call.headers().firstValue("webhook-id")).contains(twin.header("ce_id"));
        awaitEmptyBacklog();
        assertThat(ours(receiver)).as("no other topic's").hasSize(1);
    }

    @Test
    void aSecretIsShownOnceAndAfterItsRenewalBothSign() throws Exception {
        String first = add(path, receiver).get("secret").asText();
        String second = Api.post(path + "/secret", "").get("secret").asText();
        publish("a", 1);

        Receiver.Call call = Wait.patiently()
                .until(() -> ours(receiver), calls -> !calls.isEmpty())
                .get(0);

        verify(first, call);
        verify(second, call);
        assertThat(List.of(
                        add(path, receiver).toString(),
                        Api.get(path).toString(),
                        Api.get("/webhooks").toString(),
                        Api.get("/changes").toString(),
                        given().get("/console/webhooks?id=" + depot.name()).asString()))
                .noneMatch(text -> text.contains("whsec_"));
    }

    @Test
    void aFailingKeyKeepsItsOrderAndHoldsUpNoOtherKey() {
        receiver.behave(
                (call, exchange) -> exchange.sendResponseHeaders(label(call).startsWith("a") ? 500 : 200, -1));
        add(path, receiver);
        publish("a", 1, 2, 3);
        publish("b", 1, 2, 3);

        JsonNode webhook = Wait.patiently()
                .until(
                        () -> Api.get(path),
                        seen -> seen.has("failure") && seen.get("backlog").asInt() == 3);
        assertThat(webhook.get("failure").asText()).isEqualTo("it answered 500");
        assertThat(labels(receiver)).containsSubsequence("b1", "b2", "b3").doesNotContain("a2", "a3");
        assertThat(given().get("/console/webhooks?id=" + depot.name()).asString())
                .contains("it answered 500", depot.id("a"));
        assertThat(given().get("/console/webhooks?search=503&id=" + depot.name())
                        .asString())
                .contains("No event matches");
        awaitMetric("backlog", 3);

        Api.delete(path + "/backlog/"
                + Api.items(path + "/backlog").get(1).get("eventId").asText());
        receiver.answer(200);
        Api.post(path + "/retry", "");
        awaitEmptyBacklog();

        assertThat(labels(receiver)).endsWith("a1", "a3").doesNotContain("a2");
        assertThat(ours(receiver).stream()
                        .filter(call -> label(call).equals("a1"))
                        .map(call -> call.headers().firstValue("webhook-id"))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aTargetThatNeverAnswersHoldsUpNeitherAnotherNorKafka() {
        try (Receiver silent = new Receiver()) {
            silent.behave((call, exchange) -> new CountDownLatch(1).await());
            add(path + "-silent", silent);
            add(path, receiver);
            publish("a", 1, 2, 3);

            Wait.patiently()
                    .until(() -> labels(receiver).size() == 3 && !ours(silent).isEmpty());

            assertThat(kafka.published(Topic.PART_ORDERS.id()))
                    .filteredOn(event -> event.key().equals(depot.id("a")))
                    .hasSize(3);
            assertThat(labels(silent)).containsExactly("a1");
            assertThat(Api.get(path + "-silent").has("failure"))
                    .as("its first call is still open")
                    .isFalse();
        }
    }

    @Test
    void moreKeysHangThanThereArePlacesAndTheOthersGoOn() {
        receiver.behave((call, exchange) -> {
            if (label(call).startsWith("hangs")) {
                new CountDownLatch(1).await();
            }
            exchange.sendResponseHeaders(204, -1);
        });
        add(path, receiver);
        database.runExclusively(() ->
                IntStream.range(0, 120).forEach(i -> publish((i % 10 == 0 ? "hangs" : "fine") + i, 1)));

        JsonNode webhook = Wait.patiently()
                .until(() -> Api.get(path), seen -> seen.get("backlog").asInt() == 12);

        assertThat(webhook.has("failure")).as("no call has run out of time yet").isFalse();
    }

    @Test
    void afterA410NothingIsSentUntilAnAdminEnablesIt() {
        receiver.answer(410);
        add(path, receiver);
        publish("a", 1);
        Wait.patiently().until(() -> Api.get(path).has("disabledAt"));
        receiver.answer(204);

        assertNoInstanceCanSend("b");
        assertThat(add(path, receiver).has("disabledAt"))
                .as("once it is saved again")
                .isTrue();
        assertThat(Api.send("POST", path + "/retry", "").status()).isEqualTo(409);
        assertThat(pages()).allMatch(page -> page.contains("Disabled"));
        awaitMetric("disabled", 1);
        assertThat(labels(receiver)).containsExactly("a1");

        given().post("/console/webhooks/enable?id=" + depot.name());
        awaitEmptyBacklog();

        assertThat(Api.post(path + "/enable", "").has("disabledAt")).isFalse();
        assertThat(labels(receiver)).containsExactlyInAnyOrder("a1", "a1", "b1");
        assertThat(Api.get("/changes?subject=" + depot.name()).findValuesAsText("action"))
                .containsOnlyOnce("webhook.disabled", "webhook.enabled");
    }

    @Test
    void nothingIsSentBeforeTheTimeThatItAsksFor() {
        Instant until = Instant.now().plus(2, ChronoUnit.HOURS).truncatedTo(ChronoUnit.SECONDS);
        receiver.answer(429, DateTimeFormatter.RFC_1123_DATE_TIME.format(until.atOffset(ZoneOffset.UTC)));
        add(path, receiver);
        publish("a", 1);
        Wait.patiently().until(() -> Api.get(path).has("failure"));
        receiver.answer(204);

        assertNoInstanceCanSend("b");
        assertThat(Api.get(path).get("pausedUntil").asText()).isEqualTo(until.toString());
        assertThat(pages()).allMatch(page -> page.contains("Paused"));
        assertThat(labels(receiver)).containsExactly("a1");

        database.sql("update webhook set paused_until = paused_until - interval '2 hours'")
                .update();
        Wait.patiently().until(() -> labels(receiver).contains("b1"));
        assertThat(Api.get(path).has("pausedUntil")).isFalse();
    }

    @Test
    void anAuthorizationHeaderIsSentOverAPrivateAuthoritysTlsAndIsNeverShown() {
        try (Receiver secure = new Receiver(true)) {
            Api.put(
                    path,
                    ((ObjectNode) json("{url: '%s', authorization: 'Bearer hush'}", secure.url()))
                            .put("caCertificate", PrivateCa.pem()));
            JsonNode savedAgain = add(path, secure);
            publish("a", 1);
            awaitEmptyBacklog();
            Api.Reply moved = Api.send("PUT", path, json("{url: '%s'}", receiver.url()));

            assertThat(ours(secure).get(0).headers().allValues("Authorization")).containsExactly("Bearer hush");
            assertThat(savedAgain.get("hasAuthorization").asBoolean()).isTrue();
            assertThat(moved.json().at("/errors/0/path").asText()).isEqualTo("authorization");
            assertThat(savedAgain + moved.text() + Api.get("/webhooks") + pages())
                    .doesNotContain("hush");
        }

        Api.put(path, json("{url: '%s', authorization: '', caCertificate: ''}", receiver.url()));
        publish("b", 1);
        awaitEmptyBacklog();

        assertThat(ours(receiver).get(0).headers().allValues("Authorization")).isEmpty();
        assertThat(Api.get(path).has("caCertificate")).isFalse();
    }

    @Test
    void theConsoleKeepsAHeaderUnlessItIsToldToRemoveIt() {
        add(path, receiver);

        assertThat(save("authorization", "Bearer hush", "caCertificate", "none"))
                .contains("ype it again", "in PEM")
                .doesNotContain("hush");
        save("authorization", "Bearer hush", "caCertificate", PrivateCa.pem());
        assertThat(pages().get(1)).contains("BEGIN CERTIFICATE", "One is set");
        save("authorization", "", "caCertificate", "");
        assertThat(Api.get(path).get("hasAuthorization").asBoolean()).isTrue();
        assertThat(Api.get(path).has("caCertificate")).isFalse();
        save("removeAuthorization", "true", "caCertificate", "");
        assertThat(Api.get(path).get("hasAuthorization").asBoolean()).isFalse();
    }

    @Test
    void anEventThatAnotherInstanceHasClaimedIsLeftAloneUntilItsLeaseRunsOut() {
        add(path, receiver);
        database.runExclusively(() -> {
            publish("a", 1, 2);
            assertThat(queue.claim(depot.name(), Pace.Lane.FIRST, 8))
                    .as("only the first of a key")
                    .hasSize(1);
        });
        publish("b", 1);
        Wait.patiently().until(() -> labels(receiver).contains("b1"));
        assertThat(labels(receiver)).containsExactly("b1");

        database.sql("update webhook_delivery set due_at = now() where aggregateid = convert_to(:key, 'UTF8')")
                .bind("key", depot.id("a"))
                .update();
        awaitEmptyBacklog();

        assertThat(labels(receiver)).containsExactly("b1", "a1", "a2");
    }

    @Test
    void theConsoleAddsOneAndShowsItsSecret() {
        var refused = given().formParam("name", depot.name())
                .formParam("url", "127.0.0.1")
                .formParam("topics", "maintenance.plans")
                .post("/console/webhooks");
        var added = given().formParam("name", depot.name())
                .formParam("url", receiver.url())
                .formParam("topics", "maintenance.plans")
                .post("/console/webhooks");

        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(refused.asString()).contains("ust be an http or https address");
        assertThat(added.asString()).contains("whsec_");
        assertThat(added.header("Cache-Control")).isEqualTo("no-store");
        assertThat(Api.get(path).get("topics")).isEqualTo(json("['maintenance.plans']"));
        assertThat(given().get("/console/webhooks").asString()).contains(receiver.url());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
        url: 'ftp://127.0.0.1:%d/hush';                        url
        url: 'http://user:hush@127.0.0.1:%d/';                 url
        url: 7;                                                url
        url: 'http://127.0.0.1:%d/', secret: 'whsec_hush';     secret
        url: 'http://127.0.0.1:%d/', authorization: 'hush\\nHost: x';  authorization
        url: 'http://127.0.0.1:%d/', authorization: 'Authorization: hush';  authorization
        url: 'http://127.0.0.1:%d/', authorization: ['hush'];  authorization
        url: 'http://127.0.0.1:%d/', caCertificate: 'hush';    caCertificate
        url: 'http://127.0.0.1:%d/', topics: [];               topics
        url: 'http://127.0.0.1:%d/', topics: ['fleet.dead-letters'];  topics[0]
        """)
    void aBadTargetIsRefusedWithItsFieldAndNoSecretIsRepeated(String fields, String field) {
        Api.Reply reply = Api.send(
                "PUT", path, json("{" + fields + "}", URI.create(receiver.url()).getPort()));

        assertThat(reply.json().at("/errors/0/path").asText()).isEqualTo(field);
        assertThat(reply.text()).doesNotContain("hush");
        assertThat(Api.send("GET", path, "").status()).isEqualTo(404);
    }

    private static JsonNode add(String route, Receiver target) {
        return Api.put(route, json("{url: '%s', topics: ['maintenance.part-orders']}", target.url()));
    }

    private void publish(String key, int... quantities) {
        database.runExclusively(() -> outbox.add(Arrays.stream(quantities)
                .mapToObj(quantity -> Outgoing.json(
                        Topic.PART_ORDERS,
                        depot.id(key),
                        json(
                                "{orderId: '%1$s-%2$d', partId: '%1$s', quantity: %2$d, orderedAt: '2026-01-01T00:00:00Z'}",
                                depot.id(key), quantity)))
                .toList()));
    }

    private void assertNoInstanceCanSend(String key) {
        database.runExclusively(() -> {
            publish(key, 1);
            assertThat(queue.claim(depot.name(), Pace.Lane.FIRST, 8)).isEmpty();
        });
    }

    private String save(String field, String value, Object... more) {
        return given().formParams("url", receiver.url(), "topics", "maintenance.plans")
                .formParams(field, value, more)
                .post("/console/webhooks?id=" + depot.name())
                .asString();
    }

    /** The list, and the webhook's own. */
    private List<String> pages() {
        return Stream.of("", "?id=" + depot.name())
                .map(query -> given().get("/console/webhooks" + query).asString())
                .toList();
    }

    private void awaitMetric(String name, double value) {
        String line = "intermission_webhook_" + name + "{webhook=\"" + depot.name() + "\"} " + value;
        Wait.patiently().until(() -> Api.send("GET", "/q/metrics", "").text().contains(line));
    }

    private void awaitEmptyBacklog() {
        Wait.patiently().until(() -> Api.get(path).get("backlog").asInt() == 0);
    }

    private List<Receiver.Call> ours(Receiver target) {
        return target.calls().stream()
                .filter(call -> call.body().contains(depot.name()))
                .toList();
    }

    private List<String> labels(Receiver target) {
        return ours(target).stream().map(this::label).toList();
    }

    /** Its key and its quantity, like {@code a2}. */
    private String label(Receiver.Call call) {
        return call.event().get("partitionkey").asText().replace(depot.id(""), "")
                + call.event().at("/data/quantity").asInt();
    }

    private static void verify(String secret, Receiver.Call call) throws Exception {
        new com.standardwebhooks.Webhook(secret).verify(call.body(), call.headers());
    }
}
