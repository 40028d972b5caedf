package dev.intermission.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.disk.Folders;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Plays the same stream to one undisturbed instance, and to two that suffer a fault in every round, and compares them.
 * The system property {@code faults} says how many; docs/operations.md has the command for the full run.
 */
class FaultRunIT {
    private static final int ROUNDS = Integer.getInteger("faults", 6);
    private static final List<Fault> FAULTS = List.of(Fault.values());

    /** Kept after the run, for the logs. */
    private static final Path FOLDER = Path.of("target", "fault-run").toAbsolutePath();

    @Test
    void nothingIsLostRepeatedOrReorderedWhateverStrikes() throws Exception {
        assertThat(ROUNDS).as("-Dfaults").isBetween(1, Workload.MOST_ROUNDS);
        Folders.delete(FOLDER);
        Instant epoch = Workload.newEpoch();

        Map<String, JsonNode> undisturbed = run(epoch, false, "alone");
        Map<String, JsonNode> disturbed = run(epoch, true, "first", "second");

        assertThat(disturbed.keySet()).isEqualTo(undisturbed.keySet());
        undisturbed.forEach((route, expected) ->
                assertThat(disturbed.get(route).toPrettyString()).as(route).isEqualTo(expected.toPrettyString()));
    }

    private static Map<String, JsonNode> run(Instant epoch, boolean withFaults, String... instances) throws Exception {
        try (Site site = new Site(FOLDER.resolve(withFaults ? "disturbed" : "undisturbed"))) {
            site.start(instances);
            Tripwire.install(site);
            Audit audit = new Audit(site);
            try (Workload workload = new Workload(site, epoch)) {
                for (int round = 0; round < ROUNDS; round++) {
                    if (withFaults) {
                        playWithAFault(site, workload, round);
                    } else {
                        workload.fly(round);
                        workload.work(round);
                    }
                }
                audit.eachBreakHasOnePlan(ROUNDS);
                audit.noGoodEventIsADeadLetter();
                Audit.Deliveries out = audit.eachEventArrivedUnderOneIdInOrderForItsKey();
                System.out.printf(
                        "%d faults: %d events in, %d out, and %d copies sent again%n",
                        withFaults ? ROUNDS : 0, workload.sent(), out.events(), out.repeats());
            }
            return audit.state(ROUNDS);
        }
    }

    private static void playWithAFault(Site site, Workload workload, int round) throws Exception {
        Fault fault = FAULTS.get(round % FAULTS.size());
        long start = System.nanoTime();
        fault.strike(site, () -> workload.fly(round));
        workload.work(round);
        System.out.printf("%3d  %-36s well again after %.1f s%n", round + 1, fault, (System.nanoTime() - start) / 1e9);
    }
}
