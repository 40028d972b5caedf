package dev.intermission.benchmark;

import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Json;
import dev.intermission.store.Stored;
import dev.intermission.testing.EmbeddedService;
import dev.intermission.testing.KafkaClient;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the ingest of the packaged service and of an earlier release, in turns. docs/operator/capacity.md has the command. */
class IngestComparison {
    private static final int REPORTS = 10_000;

    /** Until about then the JIT compiler takes a core. */
    private static final int WARM_UP_ROUNDS = 12;

    private static final int ROUNDS = 15;

    /** One version, and the reports that it is still to get. */
    private record Side(EmbeddedService site, SyntheticStream stream, List<Double> rates) {
        Side(Path folder) throws IOException {
            this(new EmbeddedService(folder), new SyntheticStream(), new ArrayList<>());
        }

        @SuppressWarnings("FutureReturnValueIgnored") // What arrives is counted.
        void round() throws Exception {
            try (Connection database = site.database()) {
                String stored = "select count(*) from asset where last_report_at >= '%s'";
                MissionReport last;
                try (Connection ignored = site.holdUpReports();
                        KafkaProducer<byte[], byte[]> producer = site.producer()) {
                    List<MissionReport> reports =
                            Stream.generate(stream::next).limit(REPORTS).toList();
                    reports.forEach(report -> producer.send(
                            KafkaClient.record("fleet.mission-completed", report.assetId(), Stored.write(report))));
                    last = reports.get(REPORTS - 1);
                }
                long start = System.nanoTime();
                Wait.patiently()
                        .pollInterval(Duration.ofMillis(50))
                        .until(() -> EmbeddedService.column(database, stored.formatted(last.completedAt()))
                                .equals(List.of("" + SyntheticStream.ASSETS)));
                rates.add(REPORTS * 1e9 / (System.nanoTime() - start));
            }
        }
    }

    @Test
    void measure(@TempDir Path folder) throws Exception {
        Side now = new Side(folder.resolve("now"));
        Side then = new Side(folder.resolve("then"));
        try (ServiceProcess ours = now.site().process();
                ServiceProcess earlier = then.site()
                        .process()
                        .from(EmbeddedService.earlierRelease().orElseThrow())) {
            for (ServiceProcess service : List.of(ours, earlier)) {
                service.asShipped().start().awaitReady();
                ServiceProcess.json(service.request("PUT", "/api/v1/fleet", Json.write(SyntheticStream.fleet())));
            }
            for (int i = 0; i < WARM_UP_ROUNDS + ROUNDS; i++) {
                now.round();
                then.round();
            }
        }
        print("While warming up", now, then, 0, WARM_UP_ROUNDS);
        print("Warm", now, then, WARM_UP_ROUNDS, ROUNDS);
    }

    /** The ratio is taken round by round, so that a slow spell of the machine falls on both sides. */
    private static void print(String stage, Side now, Side then, int first, int rounds) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f reports a second, against the earlier release's %.0f; median ratio %.2f%n",
                stage,
                median(first, rounds, now.rates()::get),
                median(first, rounds, then.rates()::get),
                median(first, rounds, i -> now.rates().get(i) / then.rates().get(i)));
    }

    private static double median(int first, int rounds, IntToDoubleFunction figure) {
        return IntStream.range(first, first + rounds)
                .mapToDouble(figure)
                .sorted()
                .toArray()[rounds / 2];
    }
}
