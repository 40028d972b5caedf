package dev.intermission.imports;

import dev.intermission.breaks.BreakPlan;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.format.Names;
import dev.intermission.format.table.CsvWriter;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Plan;
import dev.intermission.store.Page;
import dev.intermission.work.Job;
import dev.intermission.work.Papers;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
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

    private final Breaks breaks;
    private final PlanArchive archive;
    private final Papers papers;

    Exports(Breaks breaks, PlanArchive archive, Papers papers) {
        this.breaks = breaks;
        this.archive = archive;
        this.papers = papers;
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
                .row(TASK_COLUMNS);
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
            for (int i : byAsset.getOrDefault(asset.id(), List.of())) {
                Plan.Task task = tasks.get(i);
                csv.cells(about)
                        .row(
                                stored.taskIds().get(i),
                                task.component(),
                                task.action(),
                                task.part(),
                                task.crew(),
                                task.member(),
                                stored.at(task.start()),
                                stored.at(task.end()),
                                task.cost());
            }
            if (!byAsset.containsKey(asset.id())) {
                csv.row(about);
            }
        }
        return csv.bytes();
    }

    /** Newest first. */
    public byte[] workOrders(Papers.Filter filter) {
        if (filter.breakId() != null) {
            breaks.get(filter.breakId()); // A misspelt id must not pass for a break with no work.
        }
        if (papers.workOrders(filter, new Page.Range(0, 1)).total() > MOST_WORK_ORDERS) {
            throw new InvalidInputException(
                    "", "more than " + MOST_WORK_ORDERS + " work orders match; choose a break, an asset or a status");
        }
        CsvWriter csv = new CsvWriter()
                .cells("workOrderId", "breakId", "revision", "status", "asset", "taskId", "taskStatus")
                .row(TASK_COLUMNS);
        for (WorkOrder order : papers.workOrders(filter, Page.Range.ALL).items()) {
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
                        job.cost());
            }
        }
        return csv.bytes();
    }
}
