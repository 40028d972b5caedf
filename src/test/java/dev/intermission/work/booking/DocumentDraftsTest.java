package dev.intermission.work.booking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.work.Job;
import dev.intermission.work.documents.WorkDocument;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DocumentDraftsTest {
    private static final int KAFKA_LIMIT = 1_048_576;

    @Test
    void aContractorsWorkOnAHugeFleetIsSplitIntoRequestsThatEachFitInARecord() {
        String longName = "船".repeat(190);
        Action action = new Action(longName, Action.When.ANY, 0, 1, Map.of(), 0, null, null);
        Component component = new Component(longName, new Lifetime.Fixed(1), List.of(action));
        List<Asset> assets = IntStream.range(0, 3_000)
                .mapToObj(i -> new Asset(longName + i, "type", 1, 0, 1, List.of(), null))
                .toList();
        Problem problem = new Problem(
                List.of(new AssetType("type", new Block.Named(longName), Map.of(), 0, List.of(), List.of(component))),
                List.of(),
                List.of(new Crew(longName, 1, true, null, List.of(), 500, 2, null, List.of(), null)),
                assets,
                new BreakWindow(3_000, Objective.MIN_COST, null, null),
                null);
        List<Plan.Task> tasks = IntStream.range(0, assets.size())
                .mapToObj(i -> new Plan.Task(assets.get(i).id(), longName, longName, null, longName, 1, i, i + 1, 2, 0))
                .toList();
        Plan plan = new Plan(
                Plan.Status.OPTIMAL,
                Objective.MIN_COST,
                0,
                0,
                0,
                0,
                0,
                0,
                new Plan.Costs(0, 0, 0, 0, 0, 0),
                0,
                List.of(),
                tasks,
                List.of());
        List<String> ids = IntStream.range(0, tasks.size()).mapToObj(Ids::of).toList();
        PlannedWork work = new PlannedWork(longName, 1, Instant.EPOCH, false, problem, plan, ids, Map.of());

        List<WorkDocument> documents = DocumentDrafts.of(work, work.tasks());

        assertThat(documents).hasSizeGreaterThan(1).extracting(WorkDocument::id).doesNotHaveDuplicates();
        assertThat(documents)
                .allSatisfy(document ->
                        assertThat(document.asEvent(null).value().length).isLessThan(KAFKA_LIMIT - 200_000));
        assertThat(documents.stream()
                        .flatMap(document -> document.jobs().stream())
                        .map(Job::taskId))
                .containsExactlyElementsOf(ids);
        assertThat(documents.stream()
                        .mapToDouble(document -> document.asRequest().cost())
                        .sum())
                .isEqualTo(500 + 2 * 3_000);
    }
}
