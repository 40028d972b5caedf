package dev.intermission.breaks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.intermission.planning.Search;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeapGuardTest {
    private static final class Gauge implements Heap {
        final double occupied;
        final double live;
        int collections;

        Gauge(double occupied, double live) {
            this.occupied = occupied;
            this.live = live;
        }

        @Override
        public double occupied() {
            return occupied;
        }

        @Override
        public double live() {
            collections++;
            return live;
        }
    }

    private static boolean wasCancelled(Search search) {
        return search.cancelled().getAsBoolean();
    }

    @Test
    void aHeapWithRoomIsNeverCollected() {
        Gauge heap = new Gauge(0.8, 0.8);

        assertThat(HeapGuard.guard(heap, Search.DEFAULT, HeapGuardTest::wasCancelled))
                .isFalse();
        assertThat(heap.collections).isZero();
    }

    @Test
    void aHeapFullOfGarbageStopsNothing() {
        Gauge heap = new Gauge(0.95, 0.3);

        assertThat(HeapGuard.guard(heap, Search.DEFAULT, HeapGuardTest::wasCancelled))
                .isFalse();
        assertThat(heap.collections).isOne();
    }

    @Test
    void aHeapThatStaysFullStopsTheSolveAndFailsItsCaller() {
        Gauge heap = new Gauge(0.95, 0.9);
        List<Boolean> answers = new ArrayList<>();

        assertThatThrownBy(() -> HeapGuard.guard(
                        heap,
                        Search.DEFAULT,
                        search -> answers.addAll(List.of(wasCancelled(search), wasCancelled(search)))))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(answers).containsExactly(true, true);
        assertThat(heap.collections).isOne();
    }

    @Test
    void theCallersOwnCancellationStillCountsAndIsNoError() {
        assertThat(HeapGuard.guard(
                        new Gauge(0, 0), Search.DEFAULT.withCancellation(() -> true), HeapGuardTest::wasCancelled))
                .isTrue();
    }

    @Test
    void aFleetThatCouldNotBeLoadedIsRefusedBeforehand() {
        HeapGuard.requireRoomFor(1_000);

        assertThatThrownBy(() -> HeapGuard.requireRoomFor(Runtime.getRuntime().maxMemory() / 100))
                .isInstanceOf(OutOfMemoryError.class)
                .hasMessageContaining("would not fit");
    }

    @Test
    void thisProcessHasAHeapThatCanBeRead() {
        assertThat(new Heap.OfThisProcess().live()).isStrictlyBetween(0.0, 1.0);
    }
}
