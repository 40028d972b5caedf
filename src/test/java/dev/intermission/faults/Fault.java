package dev.intermission.faults;

import dev.intermission.faults.Tripwire.Step;
import dev.intermission.faults.Workload.Stage;
import org.jspecify.annotations.Nullable;

/** What can go wrong, and at which step. A short run has only the first few, so those differ the most. */
enum Fault {
    FAILOVER_WHILE_INGESTING(Step.INGESTING, Harm.FAIL_OVER),
    KILL_WHILE_RELAYING(Step.RELAYING, Harm.KILL),
    SWITCHOVER_WHILE_PLANNING(Step.CLAIMING, Harm.SWITCH_OVER),
    TOPIC_REFUSED_WHILE_STORING_A_PLAN(Step.STORING, Harm.REFUSE_A_TOPIC),
    FREEZE_WHILE_PLANNING(Step.CLAIMING, Harm.FREEZE),
    BROKER_KILLED_WHILE_INGESTING(Step.INGESTING, Harm.KILL_BROKER),
    EMBEDDED_DATABASE_KILLED_WHILE_INGESTING(Step.INGESTING, Harm.KILL_EMBEDDED_DATABASE),
    TRANSACTION_OPEN_BEFORE_THE_REPORTS(null, Harm.OPEN_TRANSACTION),
    CONSUMER_FENCED_WHILE_INGESTING(Step.INGESTING, Harm.FENCE_CONSUMER),
    KILL_WHILE_INGESTING(Step.INGESTING, Harm.KILL),
    DATABASE_CRASH_WHILE_INGESTING(Step.INGESTING, Harm.CRASH_DATABASE),
    KILL_WHILE_PLANNING(Step.CLAIMING, Harm.KILL),
    FAILOVER_WHILE_RELAYING(Step.RELAYING, Harm.FAIL_OVER),
    KILL_WHILE_STORING_A_PLAN(Step.STORING, Harm.KILL),
    DATABASE_CRASH_WHILE_STORING_A_PLAN(Step.STORING, Harm.CRASH_DATABASE),
    BROKER_KILLED_WHILE_STORING_A_PLAN(Step.STORING, Harm.KILL_BROKER),
    DATABASE_CRASH_WHILE_RELAYING(Step.RELAYING, Harm.CRASH_DATABASE),
    FREEZE_WHILE_STORING_A_PLAN(Step.STORING, Harm.FREEZE),
    FAILOVER_WHILE_TAKING_A_DELIVERY(Step.RECEIVING, Harm.FAIL_OVER),
    EMBEDDED_DATABASE_KILLED_WHILE_STORING_A_PLAN(Step.STORING, Harm.KILL_EMBEDDED_DATABASE),
    KILL_WHILE_RECORDING_WORK(Step.RECORDING_WORK, Harm.KILL),
    SWITCHOVER_WHILE_RECORDING_WORK(Step.RECORDING_WORK, Harm.SWITCH_OVER);

    /** None for a fault that is there before the round begins. */
    private final @Nullable Step step;

    private final Harm harm;

    Fault(@Nullable Step step, Harm harm) {
        this.step = step;
        this.harm = harm;
    }

    boolean needsEmbeddedServers() {
        return harm == Harm.KILL_EMBEDDED_DATABASE;
    }

    /** The stage whose events lead to the step. */
    Stage stage() {
        return step == Step.RECEIVING ? Stage.DELIVERY : step == Step.RECORDING_WORK ? Stage.WORK : Stage.MISSIONS;
    }

    /** Sets the tripwire, sends the events that lead to it, strikes, and waits for health to return unaided. */
    void strike(Site site, Runnable send) throws Exception {
        AutoCloseable ending = step == null
                ? strikeFirst(site, send)
                : step == Step.CLAIMING ? strikeAfterTheClaim(site, send) : strikeAtTheStep(site, send);
        ending.close();
        site.awaitReady();
    }

    private AutoCloseable strikeFirst(Site site, Runnable send) throws Exception {
        AutoCloseable ending =
                harm.begin(site, site.instances.keySet().iterator().next());
        send.run();
        return ending;
    }

    private AutoCloseable strikeAtTheStep(Site site, Runnable send) throws Exception {
        try (Tripwire wire = new Tripwire(site, step)) {
            send.run();
            return harm.begin(site, wire.awaitCatch());
        }
    }

    /** A break waits for the reports that came before it, so while they are held its planner cannot finish. */
    private AutoCloseable strikeAfterTheClaim(Site site, Runnable send) throws Exception {
        try (Tripwire reports = new Tripwire(site, Step.INGESTING)) {
            String victim;
            try (Tripwire claim = new Tripwire(site, Step.CLAIMING)) {
                send.run();
                victim = claim.awaitCatch();
            }
            reports.awaitCatch();
            Site.waitFor("the claim")
                    .until(() -> !site.sql("select 1 from break where status = 'PLANNING'")
                            .isEmpty());
            return harm.begin(site, victim);
        }
    }
}
