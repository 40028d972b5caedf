package dev.intermission.work;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Crew;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.store.Stored;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Sorts a plan's tasks into papers: each task into one work order, and one assignment or outsourcing request. */
final class Drafts {
    /** With its heading and the ids of withdrawn tasks, a paper then stays under Kafka's default limit of 1 MB. */
    private static final int MOST_BYTES = 750_000;

    private final Commitment commitment;
    private final List<Paper> papers = new ArrayList<>();

    private Drafts(Commitment commitment) {
        this.commitment = commitment;
    }

    static List<Paper> of(Commitment commitment, List<Task> tasks) {
        List<Task> ordered = tasks.stream()
                .sorted(Comparator.comparing((Task task) -> task.job().startsAt())
                        .thenComparing(Task::id))
                .toList();
        Drafts drafts = new Drafts(commitment);
        drafts.addWorkOrders(
                ordered.stream().map(task -> task.job().with(task.status())).toList());
        drafts.addCrewPapers(ordered.stream().map(Task::job).toList());
        return drafts.papers;
    }

    private void addWorkOrders(List<Job> jobs) {
        Problem problem = commitment.problem();
        Map<String, Double> setupByType =
                problem.assetTypes().stream().collect(Collectors.toMap(AssetType::id, AssetType::setupCost));
        Map<String, String> typeByAsset = problem.assets().stream().collect(Collectors.toMap(Asset::id, Asset::type));
        Map<String, List<Job>> byAsset = jobs.stream().collect(Collectors.groupingBy(Job::assetId));
        for (Plan.Outcome outcome : commitment.plan().assets()) {
            double setup = requireNonNull(setupByType.get(typeByAsset.get(outcome.id())));
            add(
                    new Paper.Heading(
                            Paper.Kind.WORK_ORDER,
                            outcome.id(),
                            0,
                            outcome.reliabilityBefore(),
                            outcome.reliability(),
                            setup),
                    byAsset.getOrDefault(outcome.id(), List.of()));
        }
    }

    private void addCrewPapers(List<Job> jobs) {
        Map<String, List<Job>> byCrew = jobs.stream().collect(Collectors.groupingBy(Job::crew));
        for (Crew crew : commitment.problem().crew()) {
            List<Job> theirs = byCrew.getOrDefault(crew.id(), List.of());
            Map<Integer, List<Job>> byMember =
                    theirs.stream().collect(Collectors.groupingBy(Job::member, TreeMap::new, Collectors.toList()));
            if (crew.contractor()) {
                double callOut = crew.fixedCost() * byMember.size();
                add(new Paper.Heading(Paper.Kind.OUTSOURCING_REQUEST, crew.id(), 0, 0, 0, callOut), theirs);
            } else {
                byMember.forEach((member, own) ->
                        add(new Paper.Heading(Paper.Kind.ASSIGNMENT, crew.id(), member, 0, 0, 0), own));
            }
        }
    }

    /** One paper or, where that would be too large for a Kafka record, several, each with an id of its own. */
    private void add(Paper.Heading heading, List<Job> jobs) {
        List<List<Job>> sheets = new ArrayList<>();
        int bytes = MOST_BYTES;
        for (Job job : jobs) {
            int size = Stored.write(job).getBytes(StandardCharsets.UTF_8).length + 1;
            if (bytes + size > MOST_BYTES) {
                sheets.add(new ArrayList<>());
                bytes = 0;
            }
            sheets.get(sheets.size() - 1).add(job);
            bytes += size;
        }
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            papers.add(new Paper(
                    Ids.of(Names.of(heading.kind()), commitment.breakId(), heading.subject(), heading.member(), sheet),
                    commitment.breakId(),
                    sheet == 0 ? heading : heading.withoutOverhead(),
                    commitment.revision(),
                    Paper.statusOf(sheets.get(sheet)),
                    sheets.get(sheet),
                    List.of()));
        }
    }
}
