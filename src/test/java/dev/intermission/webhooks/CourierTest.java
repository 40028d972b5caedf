package dev.intermission.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Outbox;
import dev.intermission.outbox.Topic;
import dev.intermission.testing.Receiver;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourierTest {
    private final Receiver receiver = new Receiver();

    @AfterEach
    void stop() {
        receiver.close();
    }

    @Test
    void aRedirectIsAFailureAndIsNotFollowed() {
        receiver.behave((call, exchange) -> {
            exchange.getResponseHeaders().set("Location", receiver.url() + "/moved");
            exchange.sendResponseHeaders(307, -1);
        });

        assertThat(failure(Courier.PATIENCE).reason()).isEqualTo("it answered 307, and redirects are not followed");
        assertThat(receiver.calls()).extracting(Receiver.Call::path).containsExactly("/hook");
    }

    @Test
    void aReplyWithNoEndIsCutAndItsConnectionClosed() throws InterruptedException {
        CountDownLatch closed = new CountDownLatch(1);
        receiver.behave((call, exchange) -> {
            exchange.sendResponseHeaders(200, 0);
            try {
                while (!Thread.currentThread().isInterrupted()) {
                    exchange.getResponseBody().write(new byte[8_192]);
                }
            } finally {
                closed.countDown();
            }
        });

        assertThat(post(Courier.PATIENCE)).isInstanceOf(Courier.Taken.class);
        assertThat(closed.await(1, TimeUnit.MINUTES)).isTrue();
    }

    @Test
    void aReplyThatStallsAfterItsHeadersRunsOutOfTime() {
        receiver.behave((call, exchange) -> {
            exchange.sendResponseHeaders(200, 10);
            exchange.getResponseBody().flush();
            new CountDownLatch(1).await();
        });

        assertThat(failure(Duration.ofMillis(200)).reason()).isEqualTo("no answer within 0.2 s");
    }

    @ParameterizedTest
    @CsvSource({
        "410, '', true",
        "429, 120, true",
        "503, 120, true",
        "429, '', false",
        "500, 120, false",
        "404, '', false"
    })
    void onlySomeAnswersAreOfTheWholeWebhook(int status, String retryAfter, boolean stopsAll) {
        receiver.answer(status, retryAfter);

        assertThat(post(Courier.PATIENCE).stopsAll()).isEqualTo(stopsAll);
    }

    @Test
    void theWaitDoublesUpToFiveMinutesAndHeedsRetryAfter() {
        assertThat(DeliveryQueue.waitAfter(1, Duration.ofMinutes(2))).hasMinutes(2);
        assertThat(DeliveryQueue.waitAfter(4, Duration.ZERO).toMillis()).isBetween(6_000L, 8_000L);
        assertThat(DeliveryQueue.waitAfter(5_000, Duration.ZERO).toSeconds()).isBetween(225L, 300L);
        assertThat(DeliveryQueue.waitAfter(1, Duration.ofDays(9))).hasMinutes(5);
    }

    private Courier.Failed failure(Duration patience) {
        return (Courier.Failed) post(patience);
    }

    private Courier.Result post(Duration patience) {
        byte[] json = "{}".getBytes(StandardCharsets.UTF_8);
        Outbox.Entry event = new Outbox.Entry(1, Topic.PLANS, json, json, Map.of("ce_id", "1"));
        return new Courier(patience, Clock.systemUTC())
                .post(new DeliveryQueue.Attempt(
                        "w",
                        new DeliveryQueue.Target(receiver.url(), List.of(Signatures.newSecret()), null, null),
                        event,
                        1))
                .join();
    }
}
