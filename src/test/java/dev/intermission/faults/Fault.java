package dev.intermission.faults;

import dev.intermission.faults.Tripwire.Step;
import dev.intermission.testing.ServiceProcess;
import java.io.IOException;

/** What can go wrong, and at which step. Each ends with everything running again. */
enum Fault {
    KILL_WHILE_INGESTING(Step.INGESTING, Harm.KILL),
    KILL_WHILE_PLANNING(Step.CLAIMING, Harm.KILL),
    KILL_WHILE_RELAYING(Step.RELAYING, Harm.KILL),
    BROKER_KILLED_WHILE_INGESTING(Step.INGESTING, Harm.KILL_BROKER),
    DATABASE_CRASH_WHILE_INGESTING(Step.INGESTING, Harm.CRASH_DATABASE),
    FREEZE_WHILE_PLANNING(Step.CLAIMING, Harm.FREEZE),
    KILL_WHILE_STORING_A_PLAN(Step.STORING, Harm.KILL),
    BROKER_KILLED_WHILE_STORING_A_PLAN(Step.STORING, Harm.KILL_BROKER),
    DATABASE_CRASH_WHILE_STORING_A_PLAN(Step.STORING, Harm.CRASH_DATABASE),
    DATABASE_CRASH_WHILE_RELAYING(Step.RELAYING, Harm.CRASH_DATABASE),
    FREEZE_WHILE_STORING_A_PLAN(Step.STORING, Harm.FREEZE);

    private enum Harm {
        KILL,
        FREEZE,
        KILL_BROKER,
        CRASH_DATABASE
    }

    private static final String UNPLANNED = "select id from break where status <> 'PLANNED'";

    private final Step step;
    private final Harm harm;

    Fault(Step step, Harm harm) {
        this.step = step;
        this.harm = harm;
    }

    /** Sets the tripwire, sends the events that lead to it, strikes, and waits for health to return unaided. */
    void strike(Site site, Runnable send) throws Exception {
        ServiceProcess victim = step == Step.CLAIMING ? strikeAfterTheClaim(site, send) : strikeAtTheStep(site, send);
        end(site, victim);
        site.awaitReady();
    }

    private ServiceProcess strikeAtTheStep(Site site, Runnable send) throws Exception {
        try (Tripwire wire = new Tripwire(site, step)) {
            send.run();
            ServiceProcess victim = site.instances.get(wire.awaitCatch());
            begin(site, victim);
            return victim;
        }
    }

    /** A break waits for the reports that came before it, so while they are held its planner cannot finish. */
    private ServiceProcess strikeAfterTheClaim(Site site, Runnable send) throws Exception {
        try (Tripwire reports = new Tripwire(site, Step.INGESTING)) {
            ServiceProcess victim;
            try (Tripwire claim = new Tripwire(site, Step.CLAIMING)) {
                send.run();
                victim = site.instances.get(claim.awaitCatch());
            }
            reports.awaitCatch();
            Site.waitFor("the claim")
                    .until(() -> !site.sql("select 1 from break where status = 'PLANNING'")
                            .isEmpty());
            begin(site, victim);
            return victim;
        }
    }

    private void begin(Site site, ServiceProcess victim) throws IOException {
        switch (harm) {
            case KILL -> victim.kill();
            case FREEZE -> victim.signal("STOP");
            case KILL_BROKER -> site.broker.kill();
            case CRASH_DATABASE -> site.crashDatabase();
        }
    }

    private void end(Site site, ServiceProcess victim) throws IOException {
        switch (harm) {
            case KILL -> victim.start();
            case FREEZE -> {
                Site.waitFor("the other instance to take the break over")
                        .until(() -> site.sql(UNPLANNED).isEmpty());
                victim.signal("CONT");
            }
            case KILL_BROKER -> {
                awaitNoneReady(site);
                site.broker.start();
            }
            case CRASH_DATABASE -> {
                awaitNoneReady(site);
                site.startDatabase();
            }
        }
    }

    private static void awaitNoneReady(Site site) {
        site.instances.forEach((name, instance) ->
                Site.waitFor(name + " to say that it is not ready").until(() -> !instance.isReady()));
    }
}
