package dev.intermission.work.booking;

import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.model.Plan;
import dev.intermission.store.Stored;
import dev.intermission.work.Job;
import dev.intermission.work.documents.WorkDocument;
import dev.intermission.work.tasks.Charges;
import dev.intermission.work.tasks.Task;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Sorts a plan's tasks into documents: each task into one work order, and one assignment or outsourcing request. */
final class DocumentDrafts {
    /** With its heading and the ids of withdrawn tasks, a document then stays under Kafka's default limit of 1 MB. */
    private static final int MOST_BYTES = 750_000;

    private final PlannedWork work;
    private final List<WorkDocument> documents = new ArrayList<>();

    private DocumentDrafts(PlannedWork work) {
        this.work = work;
    }

    static List<WorkDocument> of(PlannedWork work, List<Task> tasks) {
        List<Task> ordered = tasks.stream()
                .sorted(Comparator.comparing((Task task) -> task.job().startsAt())
                        .thenComparing(Task::id))
                .toList();
        DocumentDrafts drafts = new DocumentDrafts(work);
        drafts.addWorkOrders(ordered);
        drafts.addCrewDocuments(ordered);
        return drafts.documents;
    }

    private void addWorkOrders(List<Task> tasks) {
        ProblemIndex index = new ProblemIndex(work.problem());
        Map<String, List<Task>> byAsset =
                tasks.stream().collect(Collectors.groupingBy(task -> task.job().assetId()));
        for (Plan.Outcome outcome : work.plan().assets()) {
            List<Task> own = byAsset.getOrDefault(outcome.id(), List.of());
            double setup =
                    overhead(own, Charges::setup, index.typeOf(outcome.id()).setupCost());
            add(
                    new WorkDocument.Heading(
                            WorkDocument.Kind.WORK_ORDER,
                            outcome.id(),
                            0,
                            outcome.reliabilityBefore(),
                            outcome.reliability(),
                            setup),
                    own.stream().map(Task::listing).toList());
        }
    }

    private void addCrewDocuments(List<Task> tasks) {
        Map<String, List<Task>> byCrew =
                tasks.stream().collect(Collectors.groupingBy(task -> task.job().crew()));
        for (Crew crew : work.problem().crew()) {
            List<Task> theirs = byCrew.getOrDefault(crew.id(), List.of());
            Map<Integer, List<Task>> byMember = theirs.stream()
                    .collect(Collectors.groupingBy(task -> task.job().member(), TreeMap::new, Collectors.toList()));
            if (crew.contractor()) {
                double callOut = byMember.values().stream()
                        .mapToDouble(own -> overhead(own, Charges::callOut, crew.fixedCost()))
                        .sum();
                add(
                        new WorkDocument.Heading(WorkDocument.Kind.OUTSOURCING_REQUEST, crew.id(), 0, 0, 0, callOut),
                        jobs(theirs));
            } else {
                byMember.forEach((member, own) -> add(
                        new WorkDocument.Heading(WorkDocument.Kind.ASSIGNMENT, crew.id(), member, 0, 0, 0), jobs(own)));
            }
        }
    }

    /** Once one of the tasks that share it has begun, it keeps the price that it had then. */
    private static double overhead(List<Task> sharing, ToDoubleFunction<Charges> kind, double today) {
        return sharing.stream()
                .filter(Task::begun)
                .map(Task::charges)
                .filter(Objects::nonNull)
                .mapToDouble(kind)
                .findFirst()
                .orElse(today);
    }

    private static List<Job> jobs(List<Task> tasks) {
        return tasks.stream().map(Task::job).toList();
    }

    /** One document or, where that would be too large for a Kafka record, several, each with an id of its own. */
    private void add(WorkDocument.Heading heading, List<Job> jobs) {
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
            documents.add(new WorkDocument(
                    Ids.of(Names.of(heading.kind()), work.breakId(), heading.subject(), heading.member(), sheet),
                    work.breakId(),
                    sheet == 0 ? heading : heading.withoutOverhead(),
                    work.revision(),
                    WorkDocument.statusOf(sheets.get(sheet)),
                    sheets.get(sheet),
                    List.of()));
        }
    }
}
