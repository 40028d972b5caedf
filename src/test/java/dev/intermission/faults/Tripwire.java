package dev.intermission.faults;

import java.sql.Connection;
import java.sql.SQLException;

/**
 * Holds the first instance that reaches a given step, in the middle of its transaction, so that a fault strikes there
 * and not at a moment left to luck. A trigger waits on a lock that this class holds; the service has no hook for it.
 */
final class Tripwire implements AutoCloseable {
    enum Step {
        /** A batch of events is written, and its offsets are not committed. */
        INGESTING("after insert on asset_event"),
        /** A break is being claimed. Once let go, the instance plans it with no transaction open. */
        CLAIMING("after update on break for each row when (old.status <> 'PLANNING' and new.status = 'PLANNING')"),
        /** A plan is written, and not committed. */
        STORING("after insert on break_plan"),
        /** The broker has the events, and the outbox does not know yet. */
        RELAYING("after delete on outbox");

        private final String trigger;

        Step(String trigger) {
            this.trigger = trigger;
        }

        private int lock() {
            return name().hashCode();
        }
    }

    private final Connection connection;

    Tripwire(Site site, Step step) throws SQLException {
        connection = site.connect();
        Site.sql(connection, "select pg_advisory_lock(" + step.lock() + ")");
    }

    static void install(Site site) throws SQLException {
        site.sql("""
                create function tripwire() returns trigger language plpgsql as $$ begin
                    perform pg_advisory_lock_shared(tg_argv[0]::bigint), pg_advisory_unlock_shared(tg_argv[0]::bigint);
                    return null;
                end $$""");
        for (Step step : Step.values()) {
            site.sql("create trigger %s %s execute function tripwire('%d')".formatted(step, step.trigger, step.lock()));
        }
    }

    /** The name of the instance that is held. */
    String awaitCatch() {
        String held =
                "select application_name from pg_stat_activity where pg_backend_pid() = any(pg_blocking_pids(pid))";
        return Site.waitFor("an instance at the tripwire")
                .until(() -> Site.sql(connection, held), names -> !names.isEmpty())
                .get(0);
    }

    /** Lets it go on. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
