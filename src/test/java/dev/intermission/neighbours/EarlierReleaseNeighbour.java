package dev.intermission.neighbours;

import static dev.intermission.testing.EmbeddedService.column;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.EmbeddedService;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Topics;
import dev.intermission.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** This version takes over the data folder of a real earlier one, which was killed in the middle of its work. */
@EnabledIfSystemProperty(
        named = "earlier",
        matches = ".+",
        disabledReason = "-Dearlier must name an earlier release's launcher")
class EarlierReleaseNeighbour {
    private static final String VANS = """
            {assetTypes: [{id: 'van', structure: 'belt', components: [{id: 'belt',
                lifetime: {distribution: 'weibull', shape: 2, scale: 9000},
                actions: [{id: 'replace', ageFactor: 0, hours: 1, part: 'belt'}]}]}],
             parts: [{id: 'belt', price: 40, stock: 5}],
             crew: [{id: 'fitter', count: 2}],
             assets: [%s]}""";
    private static final String VAN =
            "{id: 'van-%d', type: 'van', missionDuration: 100, minReliability: 0.9, components: [{id: 'belt', status: 'failed', age: 700}]}";
    private static final List<String> PUBLISHED =
            List.of("maintenance.work-orders", "maintenance.assignments", "maintenance.plans");

    @Test
    void openWorkUnsentEventsAndUnreadReportsAllCarryOver(@TempDir Path folder) throws Exception {
        EmbeddedService site = new EmbeddedService(folder);
        JsonNode tasks;
        List<String> unsent;
        try (ServiceProcess earlier =
                site.process().from(EmbeddedService.earlierRelease().orElseThrow())) {
            earlier.start().awaitReady();
            try (Connection database = site.database()) {
                // The relay's lock, which keeps every event in the outbox.
                column(database, "select pg_advisory_lock(x'496e746d'::int, 2)");
                call(
                        earlier,
                        "PUT",
                        "fleet",
                        Api.json(
                                VANS,
                                IntStream.rangeClosed(1, 3)
                                        .mapToObj(VAN::formatted)
                                        .collect(Collectors.joining(", "))));
                call(
                        earlier,
                        "PUT",
                        "breaks/night",
                        Api.json(
                                "{startsAt: '%s', hours: 8, objective: 'minCost', assets: ['van-1', 'van-2']}",
                                Instant.now()));
                JsonNode planned = Wait.patiently()
                        .until(
                                () -> get(earlier, "tasks"),
                                page -> page.get("total").intValue() == 2);
                report(earlier, planned.at("/items/0"), "started");
                tasks = get(earlier, "tasks").get("items");
                unsent = column(database, "select id from outbox");
                assertThat(unsent).hasSizeGreaterThan(3);
                assertThat(site.read("maintenance.plans")).isEmpty();

                try (Connection ignored = site.holdUpReports();
                        KafkaProducer<byte[], byte[]> telemetry = site.producer()) {
                    telemetry
                            .send(KafkaClient.record(
                                    "fleet.mission-completed",
                                    "van-3",
                                    Api.json(
                                            "{assetId: 'van-3', missionId: 'm1', completedAt: '%s', components: [{id: 'belt', status: 'working', age: 800}]}",
                                            Instant.now())))
                            .get();
                    earlier.kill();
                }
            }
        }

        try (ServiceProcess now = site.process()) {
            now.start().awaitReady();

            assertThat(get(now, "tasks").get("items"))
                    .zipSatisfy(
                            tasks,
                            (kept, then) -> then.forEachEntry((field, value) ->
                                    assertThat(kept.get(field)).as(field).isEqualTo(value)));
            Wait.patiently()
                    .untilAsserted(() -> assertThat(PUBLISHED.stream()
                                    .flatMap(topic -> site.read(topic).stream())
                                    .map(event -> Topics.header(event, "ce_id")))
                            .containsAll(unsent));
            Wait.patiently()
                    .until(() ->
                            get(now, "assets/van-3").at("/components/0/age").intValue() == 800);

            assertThat(get(now, "parts/belt").get("reserved").intValue()).isEqualTo(2);
            for (JsonNode task : tasks) {
                report(now, task, "completed");
            }
            assertThat(get(now, "parts/belt").get("stock").intValue()).isEqualTo(3);
            assertThat(get(now, "fleet").get("unserviceable").intValue()).isZero();
            assertThat(get(now, "dead-letters").get("items")).isEmpty();
        }
    }

    private static void report(ServiceProcess service, JsonNode task, String status)
            throws IOException, InterruptedException {
        call(
                service,
                "POST",
                "events/fleet.work-reported",
                Api.json("{taskId: %s, status: '%s', occurredAt: '%s'}", task.get("taskId"), status, Instant.now()));
    }

    private static void call(ServiceProcess service, String method, String route, JsonNode body)
            throws IOException, InterruptedException {
        ServiceProcess.json(service.request(method, "/api/v1/" + route, body.toString()));
    }

    private static JsonNode get(ServiceProcess service, String route) throws IOException, InterruptedException {
        return ServiceProcess.json(service.request("/api/v1/" + route));
    }
}
