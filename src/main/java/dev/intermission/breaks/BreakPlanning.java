package dev.intermission.breaks;

import dev.intermission.format.Names;
import dev.intermission.store.Loop;
import dev.intermission.store.Settings;
import dev.intermission.store.Workload;
import io.quarkus.runtime.Shutdown;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Claims breaks as they fall due, plans a bounded number at once, and keeps their leases alive meanwhile. */
@Singleton
final class BreakPlanning {
    private static final Logger LOG = Logger.getLogger(BreakPlanning.class);
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final Claims claims;
    private final PlanningRun run;
    private final int mostAtOnce;
    private final ExecutorService threads;
    private final Loop claiming =
            new Loop(Workload.PLANNING, "break-claims", Duration.ofMillis(250), this::claimWhatIsDue);
    private final Loop renewing;

    /** The claims in hand, each with the flag that tells its run to give up. */
    private final Map<Claim, AtomicBoolean> inHand = new ConcurrentHashMap<>();

    BreakPlanning(Claims claims, PlanningRun run, Settings settings) {
        this.claims = claims;
        this.run = run;
        this.mostAtOnce = settings.concurrentBreaks();
        this.threads = Executors.newCachedThreadPool(Workload.PLANNING.threads("break-planning"));
        this.renewing =
                new Loop(Workload.PLANNING, "break-leases", settings.lease().dividedBy(5), this::renewLeases);
    }

    @Startup
    void start() {
        claiming.start();
        renewing.start();
    }

    /** Each run in hand stops and gives its break back, so another instance need not wait for the lease. */
    @Shutdown
    void stop() throws InterruptedException {
        claiming.stop();
        inHand.values().forEach(abandoned -> abandoned.set(true));
        threads.shutdown();
        if (!threads.awaitTermination(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)) {
            LOG.warn("A break was still being planned; it will be claimed again when its lease ends");
        }
        renewing.stop();
    }

    void wake() {
        claiming.wake();
    }

    private void claimWhatIsDue() {
        while (inHand.size() < mostAtOnce && !claiming.isStopping()) {
            Optional<Claim> claim = claims.next();
            if (claim.isEmpty()) {
                return;
            }
            AtomicBoolean abandoned = new AtomicBoolean();
            inHand.put(claim.get(), abandoned);
            threads.execute(() -> plan(claim.get(), abandoned));
        }
    }

    private void plan(Claim claim, AtomicBoolean abandoned) {
        try {
            run.plan(claim, abandoned::get);
        } catch (RuntimeException e) {
            LOG.warnf("Break %s will be claimed again when its lease ends: %s", Names.quote(claim.breakId()), e);
        } finally {
            inHand.remove(claim);
            wake();
        }
    }

    private void renewLeases() {
        inHand.forEach((claim, abandoned) -> {
            if (!claims.renew(claim)) {
                abandoned.set(true);
            }
        });
    }
}
