package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.outbox.Topic;
import dev.intermission.testing.Postmaster;
import dev.intermission.testing.ServiceProcess;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.postgresql.util.PSQLException;

/** What a fault does. Each returns its second half, which sees it take effect and then puts everything back. */
enum Harm {
    KILL {
        @Override
        AutoCloseable begin(Site site, String victim) {
            site.instances.get(victim).kill();
            return site.instances.get(victim)::start;
        }
    },
    FREEZE {
        @Override
        AutoCloseable begin(Site site, String victim) throws Exception {
            site.instances.get(victim).signal("STOP");
            return () -> {
                site.awaitNone("the other instance to take the break over", UNPLANNED);
                site.instances.get(victim).signal("CONT");
            };
        }
    },
    KILL_BROKER {
        @Override
        AutoCloseable begin(Site site, String victim) {
            site.broker.kill();
            return () -> {
                for (ServiceProcess instance : site.instances.values()) {
                    Site.waitFor("the metric of the broker to fall")
                            .until(() -> ServiceProcess.send(instance.request("/q/metrics"))
                                    .body()
                                    .contains("intermission_broker_up 0.0"));
                    assertThat(instance.isReady()).as("HTTP stays in service").isTrue();
                }
                site.broker.start();
            };
        }
    },
    CRASH_DATABASE {
        @Override
        AutoCloseable begin(Site site, String victim) {
            site.database.crashPrimary();
            return () -> {
                awaitNoneReady(site);
                site.database.startPrimary();
                site.database.awaitStandby();
            };
        }
    },
    /** Nothing is put back. The tripwire holds until there is a new server, so the transaction dies with the old one. */
    KILL_EMBEDDED_DATABASE {
        @Override
        AutoCloseable begin(Site site, String victim) throws Exception {
            String started = "select pg_postmaster_start_time()";
            List<String> before = site.sql(started);
            Postmaster.of(site.dataFolder()).destroyForcibly();
            Site.waitFor("the service to start its database again")
                    .ignoreException(PSQLException.class)
                    .until(() -> !site.sql(started).equals(before));
            return () -> {};
        }
    },
    FAIL_OVER {
        @Override
        AutoCloseable begin(Site site, String victim) {
            site.database.crashPrimary();
            return () -> {
                site.database.promote();
                site.database.buildStandby();
            };
        }
    },
    /** The old primary stays up, read-only, until the instances have left it of their own accord. */
    SWITCH_OVER {
        @Override
        AutoCloseable begin(Site site, String victim) throws Exception {
            site.database.makePrimaryReadOnly();
            return () -> {
                site.database.awaitOpenTransactions();
                site.database.promote();
                site.database.awaitFormerPrimaryDeserted();
                site.database.buildStandby();
            };
        }
    },
    REFUSE_A_TOPIC {
        @Override
        AutoCloseable begin(Site site, String victim) {
            String topic = Topic.WORK_ORDERS.id();
            AutoCloseable refusal = site.broker.refuseWrites(Topic.WORK_ORDERS);
            return () -> {
                try (refusal) {
                    site.awaitNone("the plan", UNPLANNED);
                    Site.waitFor("the other topics to flow")
                            .until(() -> site.sql("select distinct aggregatetype from outbox"), List.of(topic)::equals);
                    Site.waitFor("health to name the topic").until(() -> site.healthMentions(topic));
                }
            };
        }
    },
    /** The round's reports are committed behind one that never will be. */
    OPEN_TRANSACTION {
        @Override
        AutoCloseable begin(Site site, String victim) throws Exception {
            AutoCloseable transaction =
                    site.broker.openTransaction(Topic.MISSION_COMPLETED, """
                    {"assetId": "van-0", "missionId": "aborted", "completedAt": "%s", "meter": 1}""".formatted(Instant.now()));
            return () -> {
                try (transaction) {
                    Set<String> leases = new HashSet<>();
                    Site.waitFor("the break to wait for the reports while its lease is renewed twice")
                            .until(() -> {
                                leases.addAll(site.sql("select lease_until from break where status = 'PLANNING'"));
                                return leases.size() > 2;
                            });
                }
            };
        }
    },
    FENCE_CONSUMER {
        @Override
        AutoCloseable begin(Site site, String victim) {
            site.broker.impersonate(victim, Topic.MISSION_COMPLETED);
            return () -> {};
        }
    };

    private static final String UNPLANNED = "select id from break where status <> 'PLANNED'";

    /** The victim is the name of an instance. */
    abstract AutoCloseable begin(Site site, String victim) throws Exception;

    private static void awaitNoneReady(Site site) {
        site.instances.forEach((name, instance) ->
                Site.waitFor(name + " to say that it is not ready").until(() -> !instance.isReady()));
    }
}
