package dev.intermission.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.PrivateCa;
import dev.intermission.testing.Receiver;
import io.vertx.core.MultiMap;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedHttpTest {
    private final BoundedHttp http = new BoundedHttp(Duration.ofMinutes(1), 100, host -> {
        if (host.equals("nowhere")) {
            throw new UnknownHostException(host);
        }
        return InetAddress.getLoopbackAddress();
    });

    @Test
    void aHostWithAnUnderscoreIsCalledByItsName() {
        try (Receiver receiver = new Receiver()) {
            assertThat(call(receiver.url().replace("127.0.0.1", "work_system"), null))
                    .isEqualTo("204");
            assertThat(receiver.calls().get(0).headers().allValues("Host"))
                    .containsExactly("work_system:" + URI.create(receiver.url()).getPort());
        }
    }

    @Test
    void javasProxySettingsAreHeeded() {
        try (Receiver proxy = new Receiver()) {
            System.setProperty("http.proxyHost", "127.0.0.1");
            System.setProperty(
                    "http.proxyPort", String.valueOf(URI.create(proxy.url()).getPort()));

            assertThat(call("http://nowhere/hook", null)).isEqualTo("204");
            assertThat(proxy.calls().get(0).headers().allValues("Host")).containsExactly("nowhere");
        } finally {
            System.clearProperty("http.proxyHost");
            System.clearProperty("http.proxyPort");
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        127.0.0.1,               true,  204
        works,                   true,  204
        Work_System,             true,  204
        work_system.depot.test,  true,  204
        a.work_system.depot.test, true, for another host
        other_system,            true,  for another host
        other,                   true,  for another host
        127.0.0.1,               false, not from a trusted authority
        work_system,             false, not from a trusted authority
        nowhere,                 true,  name is not known
        """)
    void aServerIsTrustedByItsAuthorityAndItsName(String host, boolean withAuthority, String outcome) {
        try (Receiver receiver = new Receiver(true)) {
            assertThat(call(receiver.url().replace("127.0.0.1", host), withAuthority ? PrivateCa.pem() : null))
                    .contains(outcome);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "http://work_system/a?b, work_system, 80",
        "HTTPS://_a.B_c.example, _a.b_c.example, 443",
        "http://[::1]:8080, ::1, 8080"
    })
    void anAddressHasItsHostAndPort(String url, String host, int port) {
        assertThat(HttpAddress.of(url))
                .extracting(HttpAddress::host, HttpAddress::port)
                .containsExactly(host, port);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://u:p@a_b/",
                "http://a_b:99999",
                "http://a_b:x",
                "http://a_b/#c",
                "http:///a",
                "http://-",
                "a_b"
            })
    void whatCannotBeCalledIsNoAddress(String url) {
        assertThat(HttpAddress.parse(url)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        120;                              PT2M
        1.5;                              PT1.5S
        99999999999999999999999;          PT24H
        Sun, 01 Mar 2026 09:00:00 GMT;    PT1H
        Sunday, 01-Mar-26 09:00:00 GMT;   PT1H
        Sun Mar  1 09:00:00 2026;         PT1H
        Fri, 31 Dec 9999 23:59:59 GMT;    PT24H
        Sun, 01 Mar 2026 07:00:00 GMT;
        0;
        -5;
        soon;
        """)
    void retryAfterIsReadInEachOfItsForms(String header, Duration wait) {
        Instant now = Instant.parse("2026-03-01T08:00:00Z");
        BoundedHttp.Reply reply =
                new BoundedHttp.Reply(429, MultiMap.caseInsensitiveMultiMap().add("retry-after", header), new byte[0]);

        assertThat(reply.retryAfter(now, Duration.ofDays(1))
                        .map(time -> Duration.between(now, time))
                        .orElse(null))
                .isEqualTo(wait);
    }

    private String call(String url, String authorities) {
        return http.send(new BoundedHttp.Server(HttpAddress.of(url), authorities), Map.of(), null)
                .handle((reply, failure) -> failure == null ? String.valueOf(reply.status()) : http.describe(failure))
                .join();
    }
}
