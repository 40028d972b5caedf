package dev.intermission.store;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;

/** The service's own settings. docs/operator/configuration.md describes them. */
@ConfigMapping(prefix = "intermission.service")
public interface Settings {
    /** Of each topic that the service creates. */
    @WithDefault("6")
    int partitions();

    /** Of each topic that the service creates; the broker's default if not set. */
    Optional<Short> replicationFactor();

    /** How long reports and repairs are kept; for ever if not set. */
    Optional<Duration> historyRetention();

    /** Of the calendar that services follow, for an asset whose depot shows no other. */
    @WithDefault("UTC")
    ZoneId timeZone();

    /** How long a break waits for the consumers to reach what was in Kafka when it fell due. */
    @WithDefault("30s")
    Duration catchUp();

    /** How long a claim on a break outlives the instance that holds it. */
    @WithDefault("10s")
    Duration lease();

    /** How long an instance that has frozen inside a transaction keeps its locks. */
    @WithDefault("30s")
    Duration idleTransaction();

    /** How long a request waits for a connection or a lock. Work in the background waits six times as long. */
    @WithDefault("15s")
    Duration waitLimit();

    /** How long a consumer may have records waiting, and finish no batch, before the instance is not ready. */
    @WithDefault("20s")
    Duration stall();

    /** How long an outdated plan must go without further news before {@code autoReplan} plans it again. */
    @WithDefault("5s")
    Duration replanAfter();

    /** Whether to publish that a plan is outdated, and that a part order is cancelled. */
    @WithDefault("true")
    boolean publishUpdates();

    /** How many breaks an instance plans at once. */
    @WithDefault("2")
    int concurrentBreaks();

    /** How many posted problems, frontiers and what-ifs an instance solves at once. */
    @WithDefault("2")
    int concurrentSolves();
}
