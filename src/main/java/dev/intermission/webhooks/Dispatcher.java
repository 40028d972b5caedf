package dev.intermission.webhooks;

import dev.intermission.outbox.Outbox;
import dev.intermission.store.Loop;
import dev.intermission.store.Workload;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Works off each webhook's backlog on a thread of its own, so that a dead target holds up no other. It has no need of Kafka. */
@Singleton
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    private final DeliveryQueue queue;
    private final Outbox outbox;
    private final Answers answers;
    private final Courier courier;
    private final Loop loop = new Loop(Workload.WEBHOOKS, "webhooks", Duration.ofMillis(500), this::dispatch);
    private final ExecutorService workers = Executors.newCachedThreadPool(Workload.WEBHOOKS.threads("webhook"));
    private final Set<String> busy = ConcurrentHashMap.newKeySet();

    Dispatcher(DeliveryQueue queue, Outbox outbox, Answers answers, Clock clock) {
        this.queue = queue;
        this.outbox = outbox;
        this.answers = answers;
        this.courier = new Courier(Courier.PATIENCE, clock);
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
            workers.shutdownNow();
            LOG.info("Some calls to webhooks were still open, and will be made again");
        }
    }

    private void dispatch() {
        for (String webhook : queue.webhooksWithWork()) {
            if (busy.add(webhook)) {
                workers.execute(() -> drain(webhook));
            }
        }
    }

    private void drain(String webhook) {
        try {
            new Drain(webhook, queue, courier, answers).run(loop::isStopping);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            busy.remove(webhook);
        }
    }
}
