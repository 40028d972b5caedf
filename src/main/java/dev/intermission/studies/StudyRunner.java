package dev.intermission.studies;

import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BusyException;
import dev.intermission.store.Loop;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Runs each study on a thread of its own, a few at once and for a limited time. */
@Singleton
final class StudyRunner {
    private static final Logger LOG = Logger.getLogger(StudyRunner.class);

    /** The work of a study. It reports the fraction done, and gives up when its thread is interrupted. */
    interface Work {
        Findings run(DoubleConsumer progress);
    }

    private final StudyLog log;
    private final StudyLimits limits;
    private final Semaphore slots;
    private final Map<String, Job> running = new ConcurrentHashMap<>();
    private final Loop watch = new Loop("study-watch", Duration.ofSeconds(1), this::watch);

    StudyRunner(StudyLog log, StudyLimits limits) {
        this.log = log;
        this.limits = limits;
        this.slots = new Semaphore(limits.concurrent());
    }

    @Startup
    void open() {
        watch.start();
    }

    @Shutdown
    void close() {
        watch.stop();
        running.values().forEach(job -> job.thread.interrupt());
    }

    /** Throws {@link BusyException} if no slot is free. */
    Study start(Study.Kind kind, @Nullable String subject, String actor, Work work) {
        if (!slots.tryAcquire()) {
            throw new BusyException(
                    limits.concurrent() + " studies are running, which is the limit; try again shortly");
        }
        try {
            Study study = log.begin(kind, subject, actor);
            Job job = new Job(study.id(), work);
            running.put(study.id(), job);
            job.thread.start();
            return study;
        } catch (RuntimeException e) {
            slots.release();
            throw e;
        }
    }

    private void watch() {
        running.forEach((id, job) -> {
            if (System.nanoTime() - job.startedAt > limits.timeLimit().toNanos()) {
                job.thread.interrupt();
                log.fail(
                        id,
                        "it ran past the limit of " + limits.timeLimit().toSeconds()
                                + " seconds; ask for less, or use the command");
            } else if (!log.beat(id, job.progress)) {
                job.thread.interrupt();
            }
        });
        log.failAbandoned();
    }

    private final class Job {
        private final String id;
        private final Work work;
        private final Thread thread = new Thread(this::run, "study");
        private final long startedAt = System.nanoTime();
        private volatile double progress;

        Job(String id, Work work) {
            this.id = id;
            this.work = work;
            thread.setDaemon(true);
        }

        /** The slot is freed before the end is shown, so that whoever sees a study end can start the next. */
        private void run() {
            Runnable ending;
            try {
                ending = attempt();
            } finally {
                running.remove(id);
                slots.release();
            }
            try {
                ending.run();
            } catch (RuntimeException e) {
                LOG.warnf("The end of study %s could not be stored, so it will show as failed: %s", id, e);
            }
        }

        private Runnable attempt() {
            try {
                Findings findings = work.run(done -> progress = done);
                return () -> log.succeed(id, findings);
            } catch (CancellationException e) {
                return () -> {};
            } catch (InvalidInputException e) {
                return () -> log.fail(id, String.valueOf(e.getMessage()));
            } catch (OutOfMemoryError e) {
                return () -> log.fail(id, "it ran out of memory");
            } catch (RuntimeException e) {
                LOG.errorf(e, "Study %s failed", id);
                return () -> log.fail(id, "it failed; the service's log says why");
            }
        }
    }
}
