package dev.intermission.neighbours;

import static dev.intermission.testing.ServiceProcess.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Queries;
import dev.intermission.testing.ReplicatedPostgres;
import dev.intermission.testing.ServiceProcess;
import dev.intermission.testing.Wait;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A synchronous standby is promoted while several clients post reports as fast as they are taken. */
class StandbyNeighbour {
    private static final int CLIENTS = 4;
    private static final AtomicInteger missions = new AtomicInteger();

    private static Neighbourhood around;
    private static ReplicatedPostgres database;
    private static ServiceProcess service;

    private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    private final Set<Integer> statuses = ConcurrentHashMap.newKeySet();
    private volatile boolean enough;

    private interface Promotion {
        void run() throws Exception;
    }

    @BeforeAll
    static void start() throws Exception {
        around = new Neighbourhood("standby");
        database = around.keep(new ReplicatedPostgres(around.folder));
        database.startPrimary();
        service = around.instance("service", database.settings()).start().awaitReady();
        json(service.request("PUT", "/api/v1/fleet", """
                assetTypes: [{id: van, services: [{id: oil, everyUse: 10000, hours: 1}]}]
                assets: [{id: van-0, type: van}, {id: van-1, type: van}, {id: van-2, type: van}, {id: van-3, type: van}]"""));
    }

    @AfterAll
    static void stop() throws Exception {
        around.close();
    }

    @Test
    void nothingAcknowledgedIsLostWhenThePrimaryCrashes() throws Exception {
        underLoad("failover", () -> {
            database.crashPrimary();
            database.promote();
        });
    }

    @Test
    void connectionsLeaveAPrimaryThatStaysUpAndHasBecomeReadOnly() throws Exception {
        underLoad("switchover", () -> {
            database.makePrimaryReadOnly();
            database.awaitOpenTransactions();
            Wait.patiently().until(() -> !service.isReady());
            database.promote();
            database.awaitFormerPrimaryDeserted();
        });
    }

    private void underLoad(String name, Promotion promotion) throws Exception {
        database.buildStandby();
        List<CompletableFuture<Void>> clients = IntStream.range(0, CLIENTS)
                .mapToObj(n -> CompletableFuture.runAsync(() -> report("van-" + n), task -> new Thread(task).start()))
                .toList();
        try {
            awaitMore(200);
            promotion.run();
            long promoted = System.nanoTime();
            awaitMore(CLIENTS + 1);
            System.out.printf("%s: writes are taken %.1f s later%n", name, (System.nanoTime() - promoted) / 1e9);
            awaitMore(200);
        } finally {
            enough = true;
            clients.forEach(CompletableFuture::join);
        }
        assertThat(statuses)
                .as("a client is told to try again, and nothing else")
                .isSubsetOf(200, 202, 503);
        assertThat(Queries.run(database.primary(), "select event_id from asset_event"))
                .containsAll(acknowledged);
        service.awaitReady();
    }

    private void awaitMore(int reports) {
        int wanted = acknowledged.size() + reports;
        Wait.patiently().until(() -> acknowledged.size() >= wanted);
    }

    private void report(String asset) {
        while (!enough) {
            int mission = missions.incrementAndGet();
            int status = ServiceProcess.statusLater(
                            service.request("POST", "/api/v1/events/fleet.mission-completed", """
                    {"assetId": "%s", "missionId": "m-%d", "completedAt": "%s", "meter": %2$d}""".formatted(
                                            asset, mission, Instant.now())))
                    .join();
            statuses.add(status);
            if (status < 300) {
                acknowledged.add("m-" + mission);
            }
        }
    }
}
