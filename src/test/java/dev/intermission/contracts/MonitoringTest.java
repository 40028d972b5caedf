package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Api;
import dev.intermission.testing.Receiver;
import dev.intermission.testing.Wait;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@QuarkusTest
class MonitoringTest {
    @Test
    void theAlertsAndTheDashboardUseOnlyMetricsThatExist() throws IOException {
        Api.post("/plans", Files.readString(Path.of("examples/papers/chaabane-c25-k3.json")));
        String scraped;
        try (Receiver receiver = new Receiver()) {
            Api.put("/webhooks/monitored", Api.json("{url: '%s'}", receiver.url()));
            scraped = Wait.patiently()
                    .until(
                            () -> Api.send("GET", "/q/metrics", "").text(),
                            text -> text.contains("age_seconds{webhook=\"monitored\""));
            Api.delete("/webhooks/monitored");
        }
        for (String file : List.of("alerts.yml", "grafana-dashboard.json")) {
            String text = Files.readString(Path.of("deploy", file));
            assertThat(Pattern.compile("(intermission|jvm)_\\w+")
                            .matcher(text)
                            .results()
                            .map(MatchResult::group))
                    .isNotEmpty()
                    .allSatisfy(metric -> assertThat(scraped).as(file).containsPattern("(?m)^" + metric + "[ {]"));
        }
    }
}
