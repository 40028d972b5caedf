package dev.intermission.faults;

import dev.intermission.testing.Queries;
import java.sql.Connection;
import java.sql.SQLException;

/**
 * Holds the first instance that reaches a given step, in the middle of its transaction, so that a fault strikes there
 * and not at a moment left to luck. A trigger waits on a lock that this class holds; the service has no hook for it.
 */
final class Tripwire implements AutoCloseable {
    enum Step {
        /** A batch of mission reports is written, and its offsets are not committed. */
        INGESTING("after insert on asset_event for each row when (new.event_id like 'mission-%')"),
        /** A break is being claimed. Once let go, the instance plans it with no transaction open. */
        CLAIMING("after update on break for each row when (old.status <> 'PLANNING' and new.status = 'PLANNING')"),
        /** A plan is written, and not committed. */
        STORING("after insert on break_plan"),
        /** The broker has the events, and the outbox does not know yet. */
        RELAYING("after delete on outbox for each row"),
        /** A delivery is written, and not committed. */
        RECEIVING("after insert on part_receipt for each row"),
        /** A task is completed, and that is not committed. */
        RECORDING_WORK(
                "after update on task for each row when (old.status <> 'completed' and new.status = 'completed')");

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
        Queries.run(connection, "select pg_advisory_lock(" + step.lock() + ")");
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
                .until(() -> Queries.run(connection, held), names -> !names.isEmpty())
                .get(0);
    }

    /** Lets it go on. */
    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
