package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.disk.Folders;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/**
 * Plays the same stream to one undisturbed instance, and beside it to two that suffer a fault in every round, and compares
 * them. Faults of the embedded database strike a third site, which plays as many rounds as there are such faults. The system property {@code faults} says how many, and {@code kinds} is a pattern for their names.
 * docs/operator/operations.md has the command for the full run.
 */
class FaultRunIT {
    private static final int COUNT = Integer.getInteger("faults", 7);
    private static final List<Fault> KINDS = Arrays.stream(Fault.values())
            .filter(fault -> fault.name().matches(System.getProperty("kinds", ".*")))
            .toList();

    /** Kept after the run, for the logs. */
    private static final Path FOLDER = Path.of("target", "fault-run").toAbsolutePath();

    private final Instant epoch = Workload.newEpoch();

    @Test
    void nothingIsLostRepeatedOrReorderedWhateverStrikes() throws Exception {
        assertThat(COUNT).as("-Dfaults").isBetween(1, Workload.MOST_ROUNDS);
        Map<Boolean, List<Fault>> faults = IntStream.range(0, COUNT)
                .mapToObj(n -> KINDS.get(n % KINDS.size()))
                .collect(Collectors.partitioningBy(Fault::needsEmbeddedServers));
        Folders.delete(FOLDER);
        try (Site calm = new Site(FOLDER.resolve("undisturbed"));
                Site disturbed = new Site(FOLDER.resolve("disturbed"));
                Site embedded = new Site(FOLDER.resolve("embedded"))) {
            List<Run> runs = new ArrayList<>();
            Future<?> calmStarted = meanwhile(() -> calm.start("alone"));
            try {
                if (!faults.get(false).isEmpty()) {
                    disturbed.start("first", "second");
                    disturbed.database.buildStandby();
                    runs.add(disturb(disturbed, faults.get(false)));
                }
                if (!faults.get(true).isEmpty()) {
                    embedded.startEmbedded();
                    runs.add(disturb(embedded, faults.get(true)));
                }
                calmStarted.get();
                compare(calm, runs);
            } finally {
                runs.forEach(run -> run.workload().close());
                calmStarted.get();
            }
        }
    }

    /** A site that suffers one of these faults in each of its rounds. */
    private record Run(Site site, List<Fault> faults, Audit audit, Workload workload) {}

    private Run disturb(Site site, List<Fault> faults) throws Exception {
        Tripwire.install(site);
        return new Run(site, faults, new Audit(site), new Workload(site, epoch));
    }

    private void compare(Site calm, List<Run> runs) throws Exception {
        int rounds = runs.stream().mapToInt(run -> run.faults().size()).max().orElseThrow();
        Audit expected = new Audit(calm);
        try (Workload reference = new Workload(calm, epoch)) {
            for (int number = 0; number < rounds; number++) {
                int round = number;
                List<Run> playing =
                        runs.stream().filter(run -> round < run.faults().size()).toList();
                Future<?> played = meanwhile(() -> reference.play(round, (stage, send) -> send.run()));
                for (Run run : playing) {
                    playWithAFault(run, round);
                }
                played.get();
                for (Run run : playing) {
                    compareAfter(round, run, expected);
                }
            }
            check("undisturbed", expected, reference, rounds);
        }
    }

    private static void compareAfter(int round, Run run, Audit expected) throws Exception {
        int played = round + 1;
        boolean last = played == run.faults().size();
        assertSame(run.audit().stateAfter(round), expected.stateAfter(round));
        if (last || played % KINDS.size() == 0) {
            assertSame(run.audit().state(played), expected.state(played));
        }
        if (last) {
            check(played + " faults", run.audit(), run.workload(), played);
        }
    }

    private static void playWithAFault(Run run, int round) throws Exception {
        Fault fault = run.faults().get(round);
        long start = System.nanoTime();
        run.workload().play(round, (stage, send) -> {
            if (stage == fault.stage()) {
                fault.strike(run.site(), send);
            } else {
                send.run();
            }
        });
        System.out.printf("%3d  %-46s well again after %.1f s%n", round + 1, fault, (System.nanoTime() - start) / 1e9);
    }

    private static void check(String run, Audit audit, Workload workload, int rounds) throws Exception {
        audit.eachBreakHasOnePlan(rounds);
        audit.noGoodEventIsADeadLetter();
        Audit.Deliveries out = audit.eachEventArrivedUnderOneIdInOrderForItsKey(rounds);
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
