package dev.intermission.imports;

import dev.intermission.fleet.FleetDrafts;
import dev.intermission.store.BusyException;
import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Workload;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;

/**
 * Runs imports. Each is first drafted whole, on a snapshot and with no lock, and a preview ends there. Imports are stored one
 * after the other, so that each is drafted on all that the last one did.
 */
@Singleton
final class ImportRuns {
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);
    private static final int MOST_WAITING = 20;

    /** A draft is made again if another instance began an import meanwhile. */
    private static final int MOST_DRAFTS = 5;

    /**
     * An import that has been begun.
     *
     * @param omissions in sentences, what of it is not stored
     */
    record Done<T>(T result, List<String> omissions) {}

    /** @param follows the number of the last import before it */
    private record Drafted<T>(ImportQueue.Prepared prepared, T result, long follows) {}

    private final Database database;
    private final FleetDrafts fleet;
    private final ImportQueue queue;
    private final Loops loops;
    private final ReentrantLock turn = new ReentrantLock(true);

    ImportRuns(Database database, FleetDrafts fleet, ImportQueue queue, Loops loops) {
        this.database = database;
        this.fleet = fleet;
        this.queue = queue;
        this.loops = loops;
    }

    @Startup
    void start() {
        loops.repeat("unfinished-imports", Duration.ofSeconds(2), () -> {
            if (!turn.isLocked()) {
                Workload.IMPORTS.run(this::drain);
            }
        });
    }

    <T> T preview(Function<ImportDraft, T> work) {
        return Workload.IMPORTS.call(() -> database.consistently(() -> work.apply(new ImportDraft(fleet.start()))));
    }

    /** @param alongside joins the transaction that begins it */
    <T> Done<T> run(Function<ImportDraft, T> work, Runnable alongside, String actor) {
        awaitTurn();
        try {
            return Workload.IMPORTS.call(() -> {
                for (int drafts = 0; drafts < MOST_DRAFTS; drafts++) {
                    drain();
                    Optional<Done<T>> done = draft(work).flatMap(drafted -> store(drafted, alongside, actor));
                    if (done.isPresent()) {
                        return done.get();
                    }
                }
                throw busy();
            });
        } finally {
            turn.unlock();
        }
    }

    private <T> Optional<Drafted<T>> draft(Function<ImportDraft, T> work) {
        return database.consistently(() -> {
            if (!queue.isEmpty()) {
                return Optional.empty();
            }
            ImportDraft draft = new ImportDraft(fleet.start());
            T result = work.apply(draft);
            return Optional.of(new Drafted<>(ImportQueue.Prepared.of(draft), result, queue.lastImport()));
        });
    }

    private <T> Optional<Done<T>> store(Drafted<T> drafted, Runnable alongside, String actor) {
        long id = drafted.follows() + 1;
        return queue.begin(id, drafted.prepared(), alongside, actor)
                ? Optional.of(new Done<>(drafted.result(), finish(id)))
                : Optional.empty();
    }

    /** The import has been accepted by now, so an outage is no failure of it. */
    private List<String> finish(long id) {
        try {
            if (drain()) {
                return queue.takeOmissions(id);
            }
        } catch (RuntimeException e) {
            if (!Database.isOutage(e)) {
                throw e;
            }
        }
        return List.of("The import was interrupted, and some of it may not show yet. The service finishes it unaided.");
    }

    /** Says whether it came to the end. */
    private boolean drain() {
        while (queue.storeNext()) {
            if (loops.areStopping()) {
                return false;
            }
        }
        return true;
    }

    private void awaitTurn() {
        try {
            if (turn.getQueueLength() >= MOST_WAITING || !turn.tryLock(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
                throw busy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw busy();
        }
    }

    private static BusyException busy() {
        return new BusyException("other imports are running, and nothing of this one was taken; try again shortly");
    }
}
