package dev.intermission.imports;

import dev.intermission.breaks.BreakPlan;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.format.Names;
import dev.intermission.format.PlanWords;
import dev.intermission.format.table.CsvWriter;
import dev.intermission.model.Asset;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Plan;
import dev.intermission.store.Page;
import dev.intermission.work.Job;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.documents.WorkDocuments;
import dev.intermission.work.tasks.Tasks;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans and work orders as CSV, with one row for each task. */
@Singleton
public final class Exports {
    private static final int MOST_WORK_ORDERS = 20_000;

    private static final Object[] TASK_COLUMNS = {
        "component", "action", "part", "crew", "member", "startsAt", "endsAt", "cost"
    };

    private static final Object[] WORKSHOP_COLUMNS = {"partQuantity", "helpers", "bay", "bayNumber", "after"};

    private final Breaks breaks;
    private final PlanArchive archive;
    private final WorkDocuments documents;
    private final Tasks issued;

    Exports(Breaks breaks, PlanArchive archive, WorkDocuments documents, Tasks issued) {
        this.breaks = breaks;
        this.archive = archive;
        this.documents = documents;
        this.issued = issued;
    }

    /** A break's latest plan, or the given revision. An asset with no work has a row too, for its reliability. */
    public byte[] plan(String breakId, @Nullable Integer revision) {
        BreakPlan stored = archive.plan(breakId, revision);
        List<Plan.Task> tasks = stored.plan().tasks();
        Map<String, List<Integer>> byAsset = IntStream.range(0, tasks.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> tasks.get(i).asset()));
        CsvWriter csv = new CsvWriter()
                .cells(
                        "breakId",
                        "revision",
                        "asset",
                        "reliabilityBefore",
                        "reliability",
                        "minReliability",
                        "meetsTarget",
                        "taskId")
                .cells(TASK_COLUMNS)
                .cells("serviceable", "whyUnserviceable", "savesNow", "savesLater")
                .cells(WORKSHOP_COLUMNS)
                .row("arrivesAt", "leavesAt", "note", "doubt");
        Map<String, Object[]> stays = stays(stored);
        for (Plan.Outcome asset : stored.plan().assets()) {
            Object[] about = {
                breakId,
                stored.revision(),
                asset.id(),
                asset.reliabilityBefore(),
                asset.reliability(),
                asset.minReliability(),
                asset.meetsTarget()
            };
            Object[] standing = {asset.serviceable(), asset.serviceable() ? null : PlanWords.whyUnserviceable(asset)};
            Object[] stay = stays.getOrDefault(asset.id(), new Object[2]);
            for (int i : byAsset.getOrDefault(asset.id(), List.of())) {
                Plan.Task task = tasks.get(i);
                Plan.Savings savings = task.savings();
                csv.cells(about)
                        .cells(
                                stored.taskIds().get(i),
                                task.component(),
                                task.action(),
                                task.part(),
                                task.crew(),
                                task.member(),
                                stored.at(task.start()),
                                stored.at(task.end()),
                                task.cost())
                        .cells(standing)
                        .cells(savings == null ? null : savings.now(), savings == null ? null : savings.later())
                        .cells(
                                task.partQuantity(),
                                PlanWords.people(task.helpers()),
                                task.bay(),
                                task.bayNumber(),
                                String.join(", ", task.after()))
                        .cells(stay)
                        .row(task.note(), task.doubt());
            }
            if (!byAsset.containsKey(asset.id())) {
                csv.cells(about)
                        .cells(new Object[1 + TASK_COLUMNS.length])
                        .cells(standing)
                        .cells(new Object[2 + WORKSHOP_COLUMNS.length])
                        .row(stay);
            }
        }
        return csv.bytes();
    }

    private Map<String, Object[]> stays(BreakPlan stored) {
        List<Asset> assets = stored.hasWorkshopRules()
                ? archive.problem(stored.breakId(), stored.revision()).assets()
                : List.of();
        return assets.stream().collect(Collectors.toMap(Asset::id, asset ->
                new Object[] {stored.at(asset.arrives()), asset.leaves() == null ? null : stored.at(asset.leaves())}));
    }

    /** Newest first. */
    public byte[] workOrders(WorkDocuments.Filter filter) {
        if (filter.breakId() != null) {
            breaks.get(filter.breakId()); // A misspelt id must not pass for a break with no work.
        }
        if (documents.workOrders(filter, new Page.Range(0, 1)).total() > MOST_WORK_ORDERS) {
            throw new InvalidInputException(
                    "", "more than " + MOST_WORK_ORDERS + " work orders match; choose a break, an asset or a status");
        }
        CsvWriter csv = new CsvWriter()
                .cells("workOrderId", "breakId", "revision", "status", "asset", "taskId", "taskStatus")
                .cells(TASK_COLUMNS)
                .cells("actualHours", "actualCost", "flags", "note")
                .cells(WORKSHOP_COLUMNS)
                .row("jobNote", "doubt");
        List<WorkOrder> orders = documents.workOrders(filter, Page.Range.ALL).items();
        Map<String, String> notes = issued.notes(orders.stream()
                .flatMap(order -> order.tasks().stream())
                .map(Job::taskId)
                .toList());
        for (WorkOrder order : orders) {
            for (Job job : order.tasks()) {
                csv.row(
                        order.workOrderId(),
                        order.breakId(),
                        order.revision(),
                        Names.of(order.status()),
                        order.assetId(),
                        job.taskId(),
                        Names.of(Objects.requireNonNullElse(job.status(), WorkStatus.PLANNED)),
                        job.component(),
                        job.action(),
                        job.part(),
                        job.crew(),
                        job.member(),
                        job.startsAt(),
                        job.endsAt(),
                        job.cost(),
                        job.actualHours(),
                        job.actualCost(),
                        job.flags() == null
                                ? null
                                : job.flags().stream().map(Names::of).collect(Collectors.joining(" ")),
                        notes.get(job.taskId()),
                        job.partQuantity(),
                        PlanWords.people(job.helpers()),
                        job.bay(),
                        job.bayNumber(),
                        String.join(", ", job.after()),
                        job.note(),
                        job.doubt());
            }
        }
        return csv.bytes();
    }
}
