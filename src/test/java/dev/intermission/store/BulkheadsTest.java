package dev.intermission.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.testing.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BulkheadsTest {
    private static final int CONNECTIONS = 20;
    private static final Duration FOR_EVER = Duration.ofHours(1);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private final AtomicInteger holding = new AtomicInteger();
    private final List<CompletableFuture<Boolean>> started = new ArrayList<>();

    @AfterEach
    void letGo() {
        release.complete(true);
        threads.shutdown();
    }

    @ParameterizedTest
    @EnumSource
    void aFloodOfOneKindLeavesEveryOtherItsConnection(Workload flood) {
        Bulkheads bulkheads = new Bulkheads(CONNECTIONS, FOR_EVER);
        start(30, flood, bulkheads::withConnection);
        Wait.patiently().until(() -> holding.get() + bulkheads.waiting(flood) == 30);

        assertThat(holding.get()).isLessThan(CONNECTIONS / 2);
        for (Workload other : Workload.values()) {
            if (other != flood) {
                assertThat(other.call(() -> bulkheads.withConnection(() -> other)))
                        .isEqualTo(other);
            }
        }
        release.complete(true);
        assertThat(started).allMatch(CompletableFuture::join);
    }

    @Test
    void allKindsTogetherLeaveOneConnectionForTheHealthCheck() {
        Bulkheads bulkheads = new Bulkheads(CONNECTIONS, FOR_EVER);
        List<Workload> kinds = List.of(Workload.values());
        kinds.forEach(kind -> start(10, kind, bulkheads::withConnection));
        start(10, Workload.REQUESTS, bulkheads::inLineForTheLock);

        Wait.patiently()
                .until(() -> holding.get()
                                + kinds.stream().mapToInt(bulkheads::waiting).sum()
                                + bulkheads.waitingForTheLock()
                        == started.size());

        assertThat(holding).hasValue(CONNECTIONS - 1);
    }

    @Test
    void aWaitEndsAtItsLimit() {
        Bulkheads bulkheads = new Bulkheads(0, Duration.ofMillis(1));
        start(1, Workload.RELAY, bulkheads::withConnection);
        start(1, Workload.RELAY, bulkheads::inLineForTheLock);
        Wait.patiently().until(() -> holding.get() == 2);

        assertThatThrownBy(() -> Workload.RELAY.call(() -> bulkheads.withConnection(() -> true)))
                .isInstanceOf(OverloadedException.class);
        assertThatThrownBy(() -> bulkheads.inLineForTheLock(() -> true)).isInstanceOf(OverloadedException.class);
    }

    @Test
    void aFullLineTurnsCallersAwayAtOnceButNotThePlanner() {
        Bulkheads bulkheads = new Bulkheads(CONNECTIONS, FOR_EVER);
        start(1, Workload.REQUESTS, bulkheads::inLineForTheLock);
        Wait.patiently().until(() -> holding.get() == 1);
        start(Bulkheads.MOST_WAITING, Workload.REQUESTS, bulkheads::inLineForTheLock);
        Wait.patiently().until(() -> bulkheads.waitingForTheLock() == Bulkheads.MOST_WAITING);

        assertThatThrownBy(() -> bulkheads.inLineForTheLock(() -> true)).isInstanceOf(OverloadedException.class);
        start(1, Workload.PLANNING, bulkheads::inLineForTheLock);
        Wait.patiently().until(() -> bulkheads.waitingForTheLock() == Bulkheads.MOST_WAITING + 1);
    }

    @Test
    void workInsideWorkDoesNotWaitForItself() {
        Bulkheads bulkheads = new Bulkheads(0, Duration.ofMillis(1));

        assertThat(Workload.RELAY.call(() -> bulkheads.withConnection(() -> bulkheads.withConnection(
                        () -> bulkheads.inLineForTheLock(() -> bulkheads.inLineForTheLock(() -> "done"))))))
                .isEqualTo("done");
    }

    private void start(int count, Workload kind, Function<Supplier<Boolean>, Boolean> gate) {
        for (int i = 0; i < count; i++) {
            started.add(CompletableFuture.supplyAsync(
                    () -> kind.call(() -> gate.apply(() -> {
                        holding.incrementAndGet();
                        return release.join();
                    })),
                    threads));
        }
    }
}
