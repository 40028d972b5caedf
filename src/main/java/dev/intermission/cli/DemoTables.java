package dev.intermission.cli;

import static dev.intermission.format.Figures.money;
import static dev.intermission.format.Figures.percent;

import dev.intermission.breaks.PlanSummary;
import dev.intermission.client.FirstBreak.Published;
import dev.intermission.format.PlanWords;
import dev.intermission.format.TextTable;
import dev.intermission.model.Member;
import dev.intermission.outbox.Topic;
import dev.intermission.outbox.TopicNames;
import dev.intermission.work.Assignment;
import dev.intermission.work.Job;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.WorkOrder;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The events of one break, as text for a terminal. */
final class DemoTables {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HH:mm").withZone(ZoneId.systemDefault());

    private record Duty(Member person, Job task) {}

    private DemoTables() {}

    static String of(Published events) {
        return unserviceable(events.summary())
                + section("Work orders", Topic.WORK_ORDERS, workOrders(events.workOrders()))
                + section("Assignments", Topic.ASSIGNMENTS, assignments(events.assignments()))
                + section("Outsourcing requests", Topic.OUTSOURCING_REQUESTS, requests(events.requests()))
                + section("Plan", Topic.PLANS, summary(events.summary()));
    }

    private static String section(String title, Topic topic, String body) {
        return "\n" + title + ", from " + TopicNames.configured().of(topic) + "\n" + body;
    }

    /** It heads the rest, since these assets must not go out. */
    private static String unserviceable(PlanSummary plan) {
        if (plan.assetsUnserviceable() == 0) {
            return "";
        }
        String named = plan.unserviceable().stream()
                .map(asset -> "  " + asset.assetId() + ": " + asset.reason()
                        + (asset.remedy() == null ? "" : " To free it: " + asset.remedy() + ".") + "\n")
                .collect(Collectors.joining());
        return section("Left unserviceable: " + plan.assetsUnserviceable(), Topic.PLANS, named);
    }

    private static String workOrders(List<WorkOrder> orders) {
        TextTable table = new TextTable("Asset", ">Before", ">After", ">Cost", "Work");
        orders.stream()
                .sorted(Comparator.comparing(WorkOrder::assetId))
                .forEachOrdered(order -> table.row(
                        order.assetId(),
                        percent(order.reliabilityBefore()),
                        percent(order.reliability()),
                        money(order.cost()),
                        order.tasks().stream().map(Job::component).collect(Collectors.joining(", "))));
        return table.toString();
    }

    private static String assignments(List<Assignment> assignments) {
        return timetable(assignments.stream()
                .flatMap(assignment -> assignment.tasks().stream()
                        .map(task -> new Duty(new Member(assignment.crew(), assignment.member()), task))));
    }

    private static String requests(List<OutsourcingRequest> requests) {
        return timetable(requests.stream()
                .flatMap(request -> request.tasks().stream()
                        .flatMap(task -> task.people().stream()
                                .filter(person -> person.crew().equals(request.crew()))
                                .map(person -> new Duty(person, task)))));
    }

    private static String timetable(Stream<Duty> duties) {
        TextTable table = new TextTable("Who", "When", "Asset", "Component", "Action", "Part", "Bay", "With");
        for (Duty duty : duties.sorted(Comparator.comparing(Duty::person, Member.ORDER)
                        .thenComparing(one -> one.task().startsAt()))
                .toList()) {
            Job task = duty.task();
            table.row(
                    duty.person().label(),
                    TIME.format(task.startsAt()) + "-" + TIME.format(task.endsAt()),
                    task.assetId(),
                    task.component(),
                    task.action(),
                    Objects.toString(task.part(), ""),
                    PlanWords.bay(task.bay(), task.bayNumber()),
                    PlanWords.people(task.people().stream()
                            .filter(other -> !other.equals(duty.person()))
                            .toList()));
        }
        return table.toString();
    }

    private static String summary(PlanSummary plan) {
        String quality = plan.status() == PlanSummary.Status.OPTIMAL
                ? "proved optimal"
                : "within " + percent(plan.gap()) + " of the best";
        return "  %d of %d assets meet their target, with %d tasks that cost %s: %s.\n"
                .formatted(
                        plan.assets() - plan.assetsMissingTarget(),
                        plan.assets(),
                        plan.tasks(),
                        money(plan.cost()),
                        quality);
    }
}
