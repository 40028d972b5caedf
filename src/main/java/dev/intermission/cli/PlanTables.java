package dev.intermission.cli;

import static dev.intermission.format.Figures.money;
import static dev.intermission.format.Figures.number;
import static dev.intermission.format.Figures.percent;

import dev.intermission.format.Figures;
import dev.intermission.format.FrontierPicture;
import dev.intermission.format.PlanWords;
import dev.intermission.format.TextTable;
import dev.intermission.model.Frontier;
import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan and a frontier as a planner reads them in a terminal. */
final class PlanTables {
    private PlanTables() {}

    static String of(Plan plan) {
        return Stream.of(
                        unserviceable(plan),
                        summary(plan),
                        work(plan),
                        nearlyWorthDoing(plan),
                        assets(plan),
                        shortfalls(plan),
                        costs(plan),
                        expectedCosts(plan),
                        limits(plan))
                .filter(section -> !section.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private static String unserviceable(Plan plan) {
        List<Plan.Outcome> grounded = plan.unserviceable();
        return grounded.isEmpty()
                ? ""
                : grounded.stream()
                        .map(asset -> "  " + asset.id() + ": " + PlanWords.whyUnserviceable(asset) + "\n")
                        .collect(Collectors.joining(
                                "",
                                "UNSERVICEABLE: " + grounded.size() + " of "
                                        + plan.assets().size() + " cannot go out\n",
                                ""));
    }

    private static String summary(Plan plan) {
        long ready = plan.assets().stream()
                .filter(asset -> asset.serviceable() && asset.meetsTarget())
                .count();
        String aim = PlanWords.aim(plan.objective());
        String missions = plan.objective().isCost() || plan.assets().size() < 2
                ? ""
                : ", " + Figures.rounded(plan.value(), 6) + " expected missions";
        return String.format(
                Locale.ROOT,
                "%s: %d %s for %s, %d of %d on target%s. Planned in %.2f s.\n%s\n%s",
                aim,
                plan.tasks().size(),
                plan.tasks().size() == 1 ? "task" : "tasks",
                money(plan.cost()),
                ready,
                plan.assets().size(),
                missions,
                plan.solveSeconds(),
                PlanWords.proof(plan),
                PlanWords.priceOfPins(plan).map(price -> price + "\n").orElse(""));
    }

    /** A column that is optional is left out where no task has anything for it. */
    private record Column(String heading, boolean optional, Function<Plan.Task, String> cell) {}

    private static String work(Plan plan) {
        if (plan.tasks().isEmpty()) {
            return "";
        }
        List<Column> columns = Stream.of(
                        new Column(">From", false, task -> clock(task.start())),
                        new Column(">To", false, task -> clock(task.end())),
                        new Column("Asset", false, Plan.Task::asset),
                        new Column("Component", false, Plan.Task::component),
                        new Column("Action", false, Plan.Task::action),
                        new Column("Part", false, task -> PlanWords.parts(task.part(), task.partsTaken())),
                        new Column("Helpers", true, task -> PlanWords.people(task.helpers())),
                        new Column("Bay", true, task -> PlanWords.bay(task.bay(), task.bayNumber())),
                        new Column("After", true, task -> String.join(", ", task.after())),
                        new Column(">Cost", false, task -> money(task.cost())),
                        new Column(
                                plan.objective() == Objective.MIN_TOTAL_COST ? "Why" : ">Lost if dropped",
                                false,
                                PlanTables::why),
                        new Column("Note", true, task -> inOneLine(task.note())),
                        new Column("Doubt", true, task -> inOneLine(task.doubt())))
                .filter(column -> !column.optional()
                        || !plan.tasks().stream().map(column.cell()).allMatch(String::isEmpty))
                .toList();
        TextTable table = new TextTable(
                Stream.concat(Stream.of("Person"), columns.stream().map(Column::heading))
                        .toArray(String[]::new));
        String previous = "";
        for (Plan.Task task : plan.tasks().stream()
                .sorted(Comparator.comparing(Plan.Task::crew)
                        .thenComparingInt(Plan.Task::member)
                        .thenComparingDouble(Plan.Task::start))
                .toList()) {
            String person = task.people().get(0).label();
            table.row(Stream.concat(
                            Stream.of(person.equals(previous) ? "" : person),
                            columns.stream()
                                    .map(column -> column.cell().apply(task))
                                    .map(cell -> cell.isEmpty() ? "-" : cell))
                    .toArray(String[]::new));
            previous = person;
        }
        return "Work, in hours and minutes from the start of the break\n" + table;
    }

    private static String inOneLine(@Nullable String remark) {
        return remark == null ? "" : remark.replaceAll("[\\s\\p{Cc}]+", " ");
    }

    private static String why(Plan.Task task) {
        Plan.Savings savings = task.savings();
        return savings == null
                ? Figures.rounded(100 * task.reliabilityLostIfDropped(), 3) + " pts"
                : PlanWords.saves(savings);
    }

    private static String nearlyWorthDoing(Plan plan) {
        TextTable table = new TextTable("Asset", "Component", "Action", "");
        for (Plan.Candidate work : plan.nearlyWorthDoing()) {
            table.row(work.asset(), work.component(), work.action(), PlanWords.worth(work.cost(), work.savings()));
        }
        return plan.nearlyWorthDoing().isEmpty() ? "" : "Nearly worth doing\n" + table;
    }

    private static String clock(double hours) {
        long minutes = Math.round(60 * hours);
        return String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60);
    }

    private static String assets(Plan plan) {
        TextTable table = new TextTable("Asset", ">Before", ">After", ">Target", ">Cost", "");
        for (Plan.Outcome asset : plan.assets()) {
            String target = asset.minReliability() == 0 ? "-" : percent(asset.minReliability());
            table.row(
                    asset.id(),
                    percent(asset.reliabilityBefore()),
                    percent(asset.reliability()),
                    target,
                    money(asset.cost()),
                    !asset.serviceable() ? "UNSERVICEABLE" : asset.meetsTarget() ? "" : "MISSES ITS TARGET");
        }
        return "Reliability for the next mission\n" + table;
    }

    private static String shortfalls(Plan plan) {
        StringBuilder text = new StringBuilder();
        for (Plan.Outcome asset : plan.assets()) {
            Shortfall shortfall = asset.shortfall();
            if (shortfall != null && asset.serviceable()) {
                text.append("  ")
                        .append(asset.id())
                        .append(" could reach ")
                        .append(percent(shortfall.bestReliability()))
                        .append(" at best.");
                Double longest = shortfall.longestMission();
                if (longest != null) {
                    text.append(
                            longest == 0
                                    ? " As planned, no mission is short enough."
                                    : " As planned, it meets its target on a mission of up to "
                                            + Figures.rounded(longest, 4) + ".");
                }
                for (Shortfall.Obstacle obstacle : shortfall.obstacles()) {
                    text.append("\n    ").append(obstacle.detail());
                    if (obstacle.remedy() != null) {
                        text.append(" It would take ").append(obstacle.remedy()).append('.');
                    }
                }
                text.append('\n');
            }
        }
        return text.isEmpty() ? "" : "Why assets miss their target\n" + text;
    }

    private static String costs(Plan plan) {
        Plan.Costs costs = plan.costs();
        TextTable table =
                new TextTable(">Actions", ">Parts", ">Labour", ">Call-out", ">Set-up", ">Extension", ">Total");
        table.row(
                money(costs.actions()),
                money(costs.parts()),
                money(costs.labour()),
                money(costs.callOut()),
                money(costs.setup()),
                money(costs.extension()),
                money(plan.cost()));
        return "Cost\n" + table;
    }

    private static String expectedCosts(Plan plan) {
        Plan.ExpectedCosts expected = plan.expectedCosts();
        if (expected == null) {
            return "";
        }
        TextTable table = new TextTable(">Work", ">Lost missions", ">Failures", ">Later", ">Total");
        table.row(
                money(plan.cost()),
                money(expected.lostMissions()),
                money(expected.failures()),
                money(expected.later()),
                money(plan.value()));
        return "Expected total. \"Later\" is an estimate of what this fleet will cost beyond a new one.\n" + table;
    }

    private static String limits(Plan plan) {
        List<Limit> binding = plan.limits().stream().filter(Limit::binding).toList();
        if (binding.isEmpty()) {
            return "No limit binds.\n";
        }
        TextTable table = new TextTable("Limit", ">Used", ">Of", "");
        binding.forEach(limit -> table.row(
                PlanWords.name(limit),
                number(limit.used()),
                number(limit.available()),
                PlanWords.limit(limit, plan.objective())));
        return "Limits that bind\n" + table;
    }

    static String of(Frontier frontier) {
        boolean reliability = FrontierPicture.isReliability(frontier);
        DoubleFunction<String> value =
                reliability ? Figures::percent : missions -> String.format(Locale.ROOT, "%.4f", missions);
        TextTable table = new TextTable(
                ">Cost",
                reliability ? ">Reliability" : ">Expected missions",
                ">Bound",
                ">Tasks",
                ">On target",
                ">Desirability",
                "");
        for (int i = 0; i < frontier.points().size(); i++) {
            Frontier.Point point = frontier.points().get(i);
            long ready = point.plan().assetsOnTarget();
            table.row(
                    money(point.cost()),
                    value.apply(point.value()),
                    value.apply(point.bound()),
                    String.valueOf(point.plan().tasks().size()),
                    ready + " of " + point.plan().assets().size(),
                    String.format(Locale.ROOT, "%.3f", point.desirability()),
                    i == frontier.compromise() ? "<- best compromise" : "");
        }
        String heading = frontier.complete()
                ? "Every plan that no other beats on both cost and reliability"
                : "A sample of the curve. No plan of a row's cost or less does better than its bound.";
        return heading + "\n" + table + "\n" + "The compromise\n"
                + work(frontier.points().get(frontier.compromise()).plan());
    }
}
