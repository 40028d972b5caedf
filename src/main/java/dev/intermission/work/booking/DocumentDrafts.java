package dev.intermission.work.booking;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Tolerance;
import dev.intermission.store.Stored;
import dev.intermission.work.Job;
import dev.intermission.work.documents.WorkDocument;
import dev.intermission.work.tasks.Charges;
import dev.intermission.work.tasks.Task;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sorts a plan's tasks into documents: each task into one work order, and the assignment or outsourcing request of each of its people. */
final class DocumentDrafts {
    /** With its heading and the ids of withdrawn tasks, a document then stays under Kafka's default limit of 1 MB. */
    private static final int MOST_BYTES = 750_000;

    private static final Comparator<Task> BY_START =
            Comparator.comparing((Task task) -> task.job().startsAt()).thenComparing(Task::id);

    private final PlannedWork work;
    private final List<WorkDocument> documents = new ArrayList<>();

    private DocumentDrafts(PlannedWork work) {
        this.work = work;
    }

    static List<WorkDocument> of(PlannedWork work, List<Task> tasks) {
        List<Task> ordered = tasks.stream().sorted(BY_START).toList();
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
            double setup = overhead(
                    own,
                    (task, charges) -> charges.setup(),
                    index.typeOf(outcome.id()).setupCost());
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
        Map<String, SortedMap<Integer, List<Task>>> byPerson = new HashMap<>();
        for (Task task : tasks) {
            for (Member person : task.job().people()) {
                byPerson.computeIfAbsent(person.crew(), crew -> new TreeMap<>())
                        .computeIfAbsent(person.member(), member -> new ArrayList<>())
                        .add(task);
            }
        }
        for (Crew crew : work.problem().crew()) {
            SortedMap<Integer, List<Task>> byMember = byPerson.getOrDefault(crew.id(), Collections.emptySortedMap());
            if (crew.contractor()) {
                addRequest(crew, byMember);
            } else {
                byMember.forEach((member, own) -> add(
                        new WorkDocument.Heading(WorkDocument.Kind.ASSIGNMENT, crew.id(), member, 0, 0, 0), jobs(own)));
            }
        }
    }

    private void addRequest(Crew crew, Map<Integer, List<Task>> byMember) {
        double callOut = 0;
        for (Map.Entry<Integer, List<Task>> own : byMember.entrySet()) {
            Member person = new Member(crew.id(), own.getKey());
            callOut += overhead(
                    own.getValue(),
                    (task, charges) -> charges.callOutOf(task.job().people().indexOf(person)),
                    crew.fixedCost());
        }
        add(
                new WorkDocument.Heading(WorkDocument.Kind.OUTSOURCING_REQUEST, crew.id(), 0, 0, 0, callOut),
                byMember.values().stream()
                        .flatMap(List::stream)
                        .distinct()
                        .sorted(BY_START)
                        .map(task -> shareOf(crew.id(), task))
                        .toList());
    }

    /** In a mixed team, each helper's entry has that helper's labour, and the leader's has all the rest. */
    private static Job shareOf(String crew, Task task) {
        Job job = task.job();
        boolean leads = job.crew().equals(crew);
        double labour = IntStream.range(0, job.helpers().size())
                .filter(i -> job.helpers().get(i).crew().equals(crew) != leads)
                .mapToDouble(
                        i -> requireNonNull(task.charges()).helpers().get(i).labour())
                .sum();
        return job.helpers().isEmpty() ? job : job.withCost(Tolerance.tidy(leads ? job.cost() - labour : labour));
    }

    /** Once one of the tasks that share it has begun, it keeps the price that it had then. */
    private static double overhead(List<Task> sharing, ToDoubleBiFunction<Task, Charges> kind, double today) {
        return sharing.stream()
                .filter(task -> task.begun() && task.charges() != null)
                .mapToDouble(task -> kind.applyAsDouble(task, requireNonNull(task.charges())))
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
