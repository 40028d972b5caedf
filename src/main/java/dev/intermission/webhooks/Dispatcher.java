package dev.intermission.webhooks;

import dev.intermission.format.Names;
import dev.intermission.outbox.Outbox;
import dev.intermission.store.Loop;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Works off each webhook's backlog on a thread of its own, so that a dead target holds up no other. It has no need of Kafka. */
@Singleton
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Calls that one instance makes to one target at once. */
    private static final int AT_ONCE = 8;

    private final DeliveryQueue queue;
    private final Outbox outbox;
    private final Clock clock;
    private final Loop loop = new Loop("webhooks", Duration.ofMillis(500), this::dispatch);
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "webhook");
        thread.setDaemon(true);
        return thread;
    });
    private final Set<String> busy = ConcurrentHashMap.newKeySet();
    private final Set<String> failing = ConcurrentHashMap.newKeySet();

    /** Made when it is first needed, since loading TLS would slow every start. Used by the loop's thread alone. */
    private @Nullable Courier courier;

    Dispatcher(DeliveryQueue queue, Outbox outbox, Clock clock) {
        this.queue = queue;
        this.outbox = outbox;
        this.clock = clock;
    }

    @Startup
    void start() {
        outbox.onCommit(loop::wake);
        loop.start();
    }

    /** An attempt that is cut short is made again once its lease has run out. */
    @Shutdown
    void stop() throws InterruptedException {
        loop.stop();
        workers.shutdown();
        if (!workers.awaitTermination(2, TimeUnit.SECONDS)) {
            LOG.info("Some calls to webhooks were still open, and will be made again");
        }
    }

    private void dispatch() {
        for (String webhook : queue.webhooksWithWork()) {
            if (courier == null) {
                courier = new Courier(Courier.PATIENCE, clock);
            }
            Courier shared = courier;
            if (busy.add(webhook)) {
                workers.execute(() -> drain(webhook, shared));
            }
        }
    }

    /** It stops at a round in which nothing was taken, so a dead target gets only a few calls for each of the loop's turns. */
    private void drain(String webhook, Courier by) {
        try {
            boolean anyTaken = true;
            while (anyTaken && !loop.isStopping()) {
                List<DeliveryQueue.Attempt> attempts = queue.claim(webhook, AT_ONCE);
                List<CompletableFuture<Courier.Result>> results =
                        attempts.stream().map(by::post).toList();
                anyTaken = false;
                for (int i = 0; i < attempts.size(); i++) {
                    anyTaken |= settle(attempts.get(i), results.get(i).join());
                }
            }
        } catch (RuntimeException e) {
            if (!loop.isStopping()) {
                LOG.warnf("Sending to the webhook %s will be tried again: %s", Names.quote(webhook), e);
            }
        } finally {
            busy.remove(webhook);
        }
    }

    private boolean settle(DeliveryQueue.Attempt attempt, Courier.Result result) {
        if (result.failure() == null) {
            queue.succeeded(attempt);
            failing.remove(attempt.webhook());
            return true;
        }
        queue.failed(attempt, result.failure(), result.askedWait());
        if (failing.add(attempt.webhook())) {
            LOG.warnf(
                    "The webhook %s did not take an event, which will be retried: %s",
                    Names.quote(attempt.webhook()), result.failure());
        }
        return false;
    }
}
