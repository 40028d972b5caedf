package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.disk.Folders;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Plays the same stream to one undisturbed instance, and beside it to two that suffer a fault in every round, and compares
 * them. The system property {@code faults} says how many, and {@code kinds} is a pattern for their names.
 * docs/operator/operations.md has the command for the full run.
 */
class FaultRunIT {
    private static final int ROUNDS = Integer.getInteger("faults", 6);
    private static final List<Fault> FAULTS = Arrays.stream(Fault.values())
            .filter(fault -> fault.name().matches(System.getProperty("kinds", ".*")))
            .toList();

    /** Kept after the run, for the logs. */
    private static final Path FOLDER = Path.of("target", "fault-run").toAbsolutePath();

    private final Instant epoch = Workload.newEpoch();

    @Test
    void nothingIsLostRepeatedOrReorderedWhateverStrikes() throws Exception {
        assertThat(ROUNDS).as("-Dfaults").isBetween(1, Workload.MOST_ROUNDS);
        Folders.delete(FOLDER);
        try (Site calm = new Site(FOLDER.resolve("undisturbed"));
                Site disturbed = new Site(FOLDER.resolve("disturbed"))) {
            Future<?> calmStarted = meanwhile(() -> calm.start("alone"));
            try {
                disturbed.start("first", "second");
            } finally {
                calmStarted.get();
            }
            Tripwire.install(disturbed);
            disturbed.database.buildStandby();
            compare(calm, disturbed);
        }
    }

    private void compare(Site calm, Site disturbed) throws Exception {
        Audit expected = new Audit(calm);
        Audit actual = new Audit(disturbed);
        try (Workload reference = new Workload(calm, epoch);
                Workload workload = new Workload(disturbed, epoch)) {
            for (int number = 0; number < ROUNDS; number++) {
                int round = number;
                Future<?> played = meanwhile(() -> reference.play(round, (stage, send) -> send.run()));
                playWithAFault(disturbed, workload, round);
                played.get();
                assertSame(actual.stateAfter(round), expected.stateAfter(round));
                if ((round + 1) % FAULTS.size() == 0) {
                    assertSame(actual.state(round + 1), expected.state(round + 1));
                }
            }
            check("undisturbed", expected, reference);
            check(ROUNDS + " faults", actual, workload);
        }
        assertSame(actual.state(ROUNDS), expected.state(ROUNDS));
    }

    private static void playWithAFault(Site site, Workload workload, int round) throws Exception {
        Fault fault = FAULTS.get(round % FAULTS.size());
        long start = System.nanoTime();
        workload.play(round, (stage, send) -> {
            if (stage == fault.stage()) {
                fault.strike(site, send);
            } else {
                send.run();
            }
        });
        System.out.printf("%3d  %-36s well again after %.1f s%n", round + 1, fault, (System.nanoTime() - start) / 1e9);
    }

    private static void check(String run, Audit audit, Workload workload) throws Exception {
        audit.eachBreakHasOnePlan(ROUNDS);
        audit.noGoodEventIsADeadLetter();
        Audit.Deliveries out = audit.eachEventArrivedUnderOneIdInOrderForItsKey();
        System.out.printf(
                "%s: %d events in, %d out, and %d copies sent again%n",
                run, workload.sent(), out.events(), out.repeats());
    }

    private static void assertSame(Map<String, JsonNode> actual, Map<String, JsonNode> expected) {
        assertThat(actual.keySet()).isEqualTo(expected.keySet());
        SoftAssertions.assertSoftly(softly -> expected.forEach((route, reply) ->
                softly.assertThat(actual.get(route).toPrettyString()).as(route).isEqualTo(reply.toPrettyString())));
    }

    private static Future<?> meanwhile(Job job) {
        FutureTask<Boolean> task = new FutureTask<>(() -> {
            job.run();
            return true;
        });
        new Thread(task, "undisturbed").start();
        return task;
    }

    private interface Job {
        void run() throws Exception;
    }
}
