package dev.intermission.embedded;

import dev.intermission.disk.DiskSpace;
import dev.intermission.store.Loop;
import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps the embedded PostgreSQL running, and gives up with a reason when the embedded servers cannot go on. */
public final class Supervisor {
    private static final int MOST_FAILED_STARTS = 5;
    private static final Logger LOG = Logger.getLogger(Supervisor.class);

    private final DataDisk disk;
    private final @Nullable EmbeddedPostgres database;
    private final @Nullable EmbeddedKafka broker;
    private final Consumer<String> giveUp;
    private int failedStarts;
    private boolean warned;

    public Supervisor(
            DataDisk disk,
            @Nullable EmbeddedPostgres database,
            @Nullable EmbeddedKafka broker,
            Consumer<String> giveUp) {
        this.disk = disk;
        this.database = database;
        this.broker = broker;
        this.giveUp = giveUp;
    }

    /** Returns what stops the watching. */
    public Runnable start() {
        Loop loop = new Loop("supervisor", Duration.ofSeconds(1), this::look);
        loop.start();
        return loop::stop;
    }

    void look() {
        DiskSpace space = disk.space();
        if (space.isLow() && !warned) {
            LOG.warnf("The service will stop if its disk fills: %s", space.describe());
        }
        warned = space.isLow();
        disk.shortage().ifPresent(giveUp);
        if (broker != null && broker.hasStopped()) {
            giveUp.accept(disk.explain("the embedded Kafka has shut itself down; the log says why"));
        }
        if (database != null) {
            keepRunning(database);
        }
    }

    private void keepRunning(EmbeddedPostgres server) {
        try {
            if (server.restartIfDown()) {
                LOG.warnf("The embedded PostgreSQL had stopped, and was started again. Its log is %s", server.log());
            }
            failedStarts = 0;
        } catch (IOException | StartupException e) {
            String reason = "the embedded PostgreSQL stopped, and does not start again: " + e.getMessage();
            if (++failedStarts == 1) {
                LOG.warn(reason);
            } else if (failedStarts >= MOST_FAILED_STARTS) {
                giveUp.accept(disk.explain(reason));
            }
        }
    }
}
