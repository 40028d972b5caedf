package dev.intermission.webhooks;

import dev.intermission.format.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** Works off one webhook's backlog at its {@link Pace}. It waits for no call: each answer makes room for the next. */
final class Drain {
    private static final Logger LOG = Logger.getLogger(Drain.class);

    /** How soon new events and free places are noticed while no call is answered. */
    private static final long LOOK_AGAIN_MILLIS = 250;

    private record Answer(DeliveryQueue.Attempt attempt, Pace.Call call, Courier.Result result, long at) {}

    private final String webhook;
    private final DeliveryQueue queue;
    private final Courier courier;
    private final Answers answers;
    private final Pace pace = new Pace();
    private final BlockingQueue<Answer> inbox = new LinkedBlockingQueue<>();

    Drain(String webhook, DeliveryQueue queue, Courier courier, Answers answers) {
        this.webhook = webhook;
        this.queue = queue;
        this.courier = courier;
        this.answers = answers;
    }

    /** Returns once no call is open and none can begin. An answer that could not be stored leaves its event to its lease. */
    void run(BooleanSupplier stopping) throws InterruptedException {
        boolean warned = false;
        List<Answer> arrived = List.of();
        while (true) {
            try {
                settle(arrived);
                if (!stopping.getAsBoolean()) {
                    send(Pace.Lane.FIRST);
                    send(Pace.Lane.RETRY);
                }
            } catch (RuntimeException e) {
                if (!warned && !stopping.getAsBoolean()) {
                    LOG.warnf("Sending to the webhook %s will be tried again: %s", Names.quote(webhook), e);
                }
                warned = true;
            }
            if (pace.isIdle(System.nanoTime())) {
                return;
            }
            arrived = awaitAnswers();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A courier's result is never an exception.
    private void send(Pace.Lane lane) {
        int room = pace.room(lane, System.nanoTime());
        // An answer that has not been read may forbid any more calls.
        if (room == 0 || inbox.stream().anyMatch(answer -> answer.result().stopsAll())) {
            return;
        }
        for (DeliveryQueue.Attempt attempt : queue.claim(webhook, lane, room)) {
            long began = System.nanoTime();
            var result = courier.post(attempt);
            Pace.Call call = pace.begin(lane, began);
            result.thenAccept(given -> inbox.add(new Answer(attempt, call, given, System.nanoTime())));
        }
    }

    private List<Answer> awaitAnswers() throws InterruptedException {
        List<Answer> arrived = new ArrayList<>();
        Answer first = inbox.poll(LOOK_AGAIN_MILLIS, TimeUnit.MILLISECONDS);
        if (first != null) {
            arrived.add(first);
            inbox.drainTo(arrived);
        }
        return arrived;
    }

    /** The pace is told first, since it must hear of every call even if the database fails. */
    private void settle(List<Answer> arrived) {
        List<DeliveryQueue.Attempt> taken = new ArrayList<>();
        for (Answer answer : arrived) {
            if (answer.result() instanceof Courier.Taken) {
                pace.taken(answer.call(), answer.at());
                taken.add(answer.attempt());
            } else {
                pace.failed(answer.call());
            }
        }
        for (Answer answer : arrived) {
            if (answer.result() instanceof Courier.Failed failed) {
                answers.failed(answer.attempt(), failed);
            }
        }
        if (!taken.isEmpty()) {
            answers.taken(webhook, taken);
        }
    }
}
