package dev.intermission.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times mission and work reports over HTTP while sheets of 50,000 rows are previewed and imported. Reports are sent on a fixed
 * beat, and timed from when each was due, so that a stall counts for every report that it delays.
 */
final class ImportUnderLoad {
    private static final int ROWS = 50_000;
    private static final int ASSETS = 5_000;
    private static final int MECHANICS = 25;
    private static final int MISSIONS_A_SECOND = 25;
    private static final int WORK_REPORTS_A_SECOND = 10;
    private static final Duration LONGEST = Duration.ofMinutes(10);

    private record Timed(int status, double millis) {}

    private final Depot trucks = new Depot(ASSETS);
    private final Depot workshop = new Depot(MECHANICS).with("/crew/0", "count: " + MECHANICS);
    private final ExecutorService senders = Executors.newCachedThreadPool();
    private final AtomicLong missions = new AtomicLong();
    private final AtomicLong workReports = new AtomicLong();
    private final List<String> tasks;

    ImportUnderLoad() {
        trucks.register();
        workshop.register();
        IntStream.rangeClosed(1, MECHANICS).forEach(i -> workshop.fly("t" + i, "m", -1, "filter failed 5"));
        tasks = workshop.plan("b", 0, "").findValuesAsText("taskId");
        assertThat(tasks).hasSize(MECHANICS);
    }

    void measure() {
        // Dated before the mission reports, so that each asset's history is folded again.
        String readings = sheet(
                "asset,readAt,meter",
                row -> "%s,%s,%d"
                        .formatted(truck(row), trucks.hour(24.0 * (row / ASSETS - 20)), 1_000 + 100 * (row / ASSETS)));
        String newAssets = sheet(
                "id,type,meter", row -> "%s,%s,%d".formatted(trucks.id("new" + row), trucks.id("truck"), 1_000 + row));

        System.out.printf(
                "%-24s %8s %22s %22s %6s%n", "during", "seconds", "missions p50/p99 ms", "work p50/p99 ms", "not 2xx");
        during("warming up", () -> LockSupport.parkNanos(Duration.ofSeconds(15).toNanos()));
        during("nothing", () -> LockSupport.parkNanos(Duration.ofSeconds(10).toNanos()));
        during("a preview of readings", () -> take("meter-readings?preview=true", readings, "updated", ASSETS));
        during("an import of readings", () -> take("meter-readings", readings, "updated", ASSETS));
        during("an import of assets", () -> take("assets", newAssets, "added", ROWS));
        senders.shutdown();
    }

    private static void take(String route, String sheet, String outcome, int expected) {
        JsonNode result = Api.post("/imports/" + route, sheet);
        assertThat(result.get(outcome).intValue()).isEqualTo(expected);
    }

    private void during(String what, Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<List<Timed>> flown = beat(MISSIONS_A_SECOND, done, missions, this::mission);
        CompletableFuture<List<Timed>> worked = beat(WORK_REPORTS_A_SECOND, done, workReports, this::workReport);
        long start = System.nanoTime();
        try {
            work.run();
        } finally {
            done.set(true);
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        long failed = Stream.concat(flown.join().stream(), worked.join().stream())
                .filter(reply -> reply.status() / 100 != 2)
                .count();
        System.out.printf(
                Locale.ROOT,
                "%-24s %8.1f %22s %22s %6d%n",
                what,
                seconds,
                percentiles(flown.join()),
                percentiles(worked.join()),
                failed);
        assertThat(failed).as("reports that were not taken").isZero();
    }

    private CompletableFuture<List<Timed>> beat(
            int perSecond, AtomicBoolean done, AtomicLong count, LongFunction<Api.Reply> send) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Queue<CompletableFuture<Timed>> replies = new ConcurrentLinkedQueue<>();
                    long start = System.nanoTime();
                    for (long i = 0; !done.get() && i < LONGEST.toSeconds() * perSecond; i++) {
                        long due = start + i * 1_000_000_000 / perSecond;
                        LockSupport.parkNanos(due - System.nanoTime());
                        long number = count.getAndIncrement();
                        replies.add(CompletableFuture.supplyAsync(
                                () -> new Timed(send.apply(number).status(), (System.nanoTime() - due) / 1e6),
                                senders));
                    }
                    return replies.stream().map(CompletableFuture::join).toList();
                },
                senders);
    }

    /** On the very assets that the readings are of. */
    private Api.Reply mission(long number) {
        return Api.send(
                "POST",
                "/events/fleet.mission-completed",
                Api.json(
                        "{assetId: '%s', missionId: 'm%d', completedAt: '%s', meter: %d}",
                        truck(number * 1_237), number, Instant.now(), 2_000 + number / ASSETS));
    }

    /** Each mechanic completes a job and reopens it, in turns, so that every report changes something. */
    private Api.Reply workReport(long number) {
        String status = number / MECHANICS % 2 == 0 ? "completed" : "reopened";
        return Api.send(
                "POST",
                "/events/fleet.work-reported",
                workshop.workReport(tasks.get((int) (number % MECHANICS)), status, 0.5 + number / 36e3));
    }

    private String truck(long number) {
        return trucks.id("t" + (number % ASSETS + 1));
    }

    private static String sheet(String headings, IntFunction<String> row) {
        return IntStream.range(0, ROWS).mapToObj(row).collect(Collectors.joining("\n", headings + "\n", "\n"));
    }

    private static String percentiles(List<Timed> replies) {
        double[] sorted = replies.stream().mapToDouble(Timed::millis).sorted().toArray();
        return String.format(
                Locale.ROOT,
                "%.0f / %.0f",
                sorted[sorted.length / 2],
                sorted[(int) Math.ceil(0.99 * sorted.length) - 1]);
    }
}
