package dev.intermission.work.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.store.Stored;
import dev.intermission.work.PartCondition;
import dev.intermission.work.WorkReport;
import dev.intermission.work.WorkStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void itIsAFunctionOfTheSetOfReportsAndAReopeningTakesBackThoseUpToItsTime() {
        Random chance = new Random(13);
        for (int round = 0; round < 500; round++) {
            List<WorkReport> reports = Stream.generate(() -> anyReport(chance))
                    .limit(1 + chance.nextInt(6))
                    .toList();
            List<WorkReport> jumbled = new ArrayList<>(reports);
            jumbled.addAll(reports.subList(0, chance.nextInt(reports.size())));
            Collections.shuffle(jumbled, chance);

            Progress progress = stored(jumbled);

            assertThat(progress).isEqualTo(stored(reports));
            assertThat(progress.status(false)).as("%s", reports).isEqualTo(replayed(reports));
        }
    }

    @Test
    void whatTheFirstReleaseStoredCanBeReopened() {
        Progress done = Stored.read("""
                {"startedAt": "1970-01-01T00:00:01Z", "completedAt": "1970-01-01T00:00:03Z", "partCondition": "new",
                 "withdrawn": false, "overdue": false, "setApart": false}""", Progress.class);

        assertThat(done.partCondition()).isEqualTo(PartCondition.NEW);
        assertThat(done.after(report(WorkReport.Status.REOPENED, 2, null)).status(false))
                .isEqualTo(WorkStatus.COMPLETED);
        assertThat(done.after(report(WorkReport.Status.REOPENED, 3, null)).status(false))
                .isEqualTo(WorkStatus.PLANNED);
    }

    /** The rule as the manual words it, played second by second. */
    private static WorkStatus replayed(List<WorkReport> reports) {
        Set<WorkReport.Status> said = new HashSet<>();
        for (int second = 0; second < 5; second++) {
            Instant now = Instant.ofEpochSecond(second);
            reports.stream()
                    .filter(report -> report.occurredAt().equals(now))
                    .forEach(report -> said.add(report.status()));
            if (said.contains(WorkReport.Status.REOPENED)) {
                said.clear();
            }
        }
        return Stream.of("COMPLETED", "CANCELLED", "STARTED")
                .filter(word -> said.contains(WorkReport.Status.valueOf(word)))
                .map(WorkStatus::valueOf)
                .findFirst()
                .orElse(WorkStatus.PLANNED);
    }

    private static Progress stored(List<WorkReport> reports) {
        Progress progress = Progress.NONE;
        for (WorkReport report : reports) {
            progress = Stored.read(Stored.write(progress.after(report)), Progress.class);
        }
        return progress;
    }

    private static WorkReport anyReport(Random chance) {
        WorkReport.Status[] statuses = WorkReport.Status.values();
        return report(
                statuses[chance.nextInt(statuses.length)],
                chance.nextInt(5),
                chance.nextBoolean() ? null : Double.valueOf(chance.nextInt(3)));
    }

    private static WorkReport report(WorkReport.Status status, int second, Double hours) {
        return new WorkReport("task", status, Instant.ofEpochSecond(second), null, hours, null, null);
    }
}
