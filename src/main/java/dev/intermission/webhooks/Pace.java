package dev.intermission.webhooks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * How many calls one instance may begin to one target. Each call takes a place in its lane, and gives it up once it is
 * taken, or has been open so long that it must hang. One that fails keeps its place for a second, unless another is
 * taken. So keys that hang or fail slow the others only a little, a slow target gets no more calls at once than there
 * are places, and a dead one gets no more than that each second.
 *
 * <p>For one thread. Times are those of {@link System#nanoTime}.
 */
final class Pace {
    private static final long SECOND = Duration.ofSeconds(1).toNanos();

    /** For each place, how many calls may be left open with a target that has taken nothing since they began. */
    private static final int MOST_UNANSWERED = 8;

    /** Retries have places of their own, so that they take none from events that may well be taken. */
    enum Lane {
        FIRST(8),
        RETRY(4);

        private final int places;

        Lane(int places) {
            this.places = places;
        }
    }

    /** One call, from when it begins until it holds no place. */
    static final class Call {
        private final Lane lane;
        private final long began;
        private boolean failed;
        private boolean targetLives;

        private Call(Lane lane, long began) {
            this.lane = lane;
            this.began = began;
        }
    }

    private final List<Call> calls = new ArrayList<>();
    private long hangsAfter = SECOND;

    int room(Lane lane, long now) {
        forgetFailures(now);
        int held = 0;
        int unanswered = 0;
        for (Call call : calls) {
            if (call.lane == lane) {
                held += now - call.began < hangsAfter ? 1 : 0;
                unanswered += call.targetLives ? 0 : 1;
            }
        }
        return Math.max(0, Math.min(lane.places - held, lane.places * MOST_UNANSWERED - unanswered));
    }

    Call begin(Lane lane, long now) {
        Call call = new Call(lane, now);
        calls.add(call);
        return call;
    }

    void taken(Call call, long now) {
        hangsAfter = Math.max(SECOND, 2 * (now - call.began));
        calls.remove(call);
        calls.removeIf(other -> other.failed);
        calls.forEach(other -> other.targetLives = true);
    }

    void failed(Call call) {
        call.failed = true;
    }

    /** Whether no call is open, and none holds a place. */
    boolean isIdle(long now) {
        forgetFailures(now);
        return calls.isEmpty();
    }

    private void forgetFailures(long now) {
        calls.removeIf(call -> call.failed && now - call.began >= SECOND);
    }
}
