package dev.intermission.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.webhooks.Pace.Lane;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

/** Runs a pace against made-up targets, on a clock of its own in milliseconds. */
class PaceTest {
    private static final long PATIENCE = Courier.PATIENCE.toMillis();

    private record Reply(long after, boolean taken) {}

    private static final Reply TAKES = new Reply(10, true);
    private static final Reply REFUSES = new Reply(10, false);
    private static final Reply HANGS = new Reply(PATIENCE, false);

    private record Open(Pace.Call call, long ends, boolean taken) {}

    private final Pace pace = new Pace();
    private int taken;
    private long now;
    private int calls;
    private int mostOpen;

    @Test
    void fortyKeysThatHangAmongFourHundredHoldUpTheRestForSeconds() {
        run(400, key -> key % 10 == 0 ? HANGS : TAKES, HANGS, 6_000);

        assertThat(taken).isEqualTo(360);
    }

    @Test
    void norDoTheyIfTheyAllComeFirst() {
        run(400, key -> key < 40 ? HANGS : TAKES, HANGS, 6_000);

        assertThat(taken).isEqualTo(360);
    }

    @Test
    void anyNumberOfThemCostsAnEighthOfASecondEach() {
        run(4_000, key -> key % 10 == 0 ? HANGS : TAKES, HANGS, 55_000);

        assertThat(taken).isEqualTo(3_600);
    }

    @Test
    void keysThatAreRefusedHoldUpNothing() {
        run(400, key -> key % 2 == 0 ? REFUSES : TAKES, REFUSES, 1_000);

        assertThat(taken).isEqualTo(200);
    }

    @Test
    void aTargetThatRefusesAllGetsADozenCallsASecond() {
        run(100_000, key -> REFUSES, REFUSES, 60_000);

        assertThat(calls).isEqualTo(12 * 60);
    }

    @Test
    void aTargetThatAnswersNothingHasABoundedNumberOpen() {
        run(100_000, key -> HANGS, HANGS, 60_000);

        assertThat(mostOpen).isEqualTo(96);
        assertThat(calls).isLessThan(7 * 60);
    }

    @Test
    void aTargetThatServesOneAtATimeIsNotSwamped() {
        long[] freeAt = {0};
        run(
                100,
                key -> {
                    freeAt[0] = Math.max(freeAt[0], now) + 700;
                    return freeAt[0] - now > PATIENCE ? HANGS : new Reply(freeAt[0] - now, true);
                },
                null,
                75_000);

        assertThat(taken).isEqualTo(100);
    }

    /** There are always retries waiting, if they have a reply. */
    private void run(int events, IntFunction<Reply> first, Reply retry, long millis) {
        PriorityQueue<Open> open = new PriorityQueue<>(Comparator.comparingLong(Open::ends));
        int next = 0;
        for (now = 0; now < millis; now += 10) {
            long nanos = TimeUnit.MILLISECONDS.toNanos(now);
            while (!open.isEmpty() && open.peek().ends() <= now) {
                Open over = open.remove();
                if (over.taken()) {
                    pace.taken(over.call(), nanos);
                    taken++;
                } else {
                    pace.failed(over.call());
                }
            }
            for (Lane lane : Lane.values()) {
                while (pace.room(lane, nanos) > 0 && (lane == Lane.FIRST ? next < events : retry != null)) {
                    Reply reply = lane == Lane.FIRST ? first.apply(next++) : retry;
                    open.add(new Open(pace.begin(lane, nanos), now + reply.after(), reply.taken()));
                    calls++;
                }
            }
            mostOpen = Math.max(mostOpen, open.size());
        }
    }
}
