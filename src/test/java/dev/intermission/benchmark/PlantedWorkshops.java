package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Synthetic workshops with a known good plan. A fleet is planned with no workshop, each person's tasks are put in a random
 * order of assets, and stays and pits are then drawn tightly round that timetable.
 */
public final class PlantedWorkshops {
    private static final String PIT_WORK = "rebuild";

    private record Time(double from, double until) {
        Time spanning(Time other) {
            return new Time(Math.min(from, other.from), Math.max(until, other.until));
        }
    }

    private PlantedWorkshops() {}

    /** The plan's work still fits, so its value can be reached and its bound holds. */
    public static Problem around(Problem problem, Plan plan, long seed) {
        Random random = new Random(seed);
        Map<String, Double> turns = new HashMap<>();
        problem.assets().forEach(asset -> turns.put(asset.id(), random.nextDouble()));
        Map<Member, Double> clocks = new HashMap<>();
        Map<String, Time> stays = new HashMap<>();
        Map<String, Time> visits = new HashMap<>();
        for (Plan.Task task : plan.tasks().stream()
                .sorted(Comparator.comparing(each -> turns.get(each.asset())))
                .toList()) {
            double from = clocks.getOrDefault(task.people().get(0), 0.0);
            Time time = new Time(from, Tolerance.tidy(from + task.end() - task.start()));
            clocks.put(task.people().get(0), time.until());
            stays.merge(task.asset(), time, Time::spanning);
            if (task.action().equals(PIT_WORK)) {
                visits.merge(task.asset(), time, Time::spanning);
            }
        }
        long pits = visits.values().stream()
                .mapToLong(visit -> visits.values().stream()
                        .filter(other -> other.from() <= visit.from() && visit.from() < other.until())
                        .count())
                .max()
                .orElse(1);
        List<Asset> assets = problem.assets().stream()
                .map(asset -> {
                    Time stay = stays.getOrDefault(asset.id(), new Time(2, 6));
                    return asset.withStay(
                            Math.max(0, tenths(stay.from() - random.nextDouble(0.1, 1))),
                            Math.min(problem.window().hours(), tenths(stay.until() + random.nextDouble(0.1, 1))));
                })
                .toList();
        return new Problem(
                problem.assetTypes().stream().map(PlantedWorkshops::withPits).toList(),
                problem.parts(),
                problem.crew(),
                assets,
                problem.window(),
                null,
                List.of(new Bay("pit", (int) pits, List.of(), null)));
    }

    /** Each entry becomes an early shift, a late one, and one with a pause. The planted plan no longer fits. */
    public static Problem inShifts(Problem problem) {
        double hours = problem.window().hours();
        List<List<Crew.Shift>> patterns = List.of(
                List.of(new Crew.Shift(0, 0.75 * hours)),
                List.of(new Crew.Shift(0.25 * hours, hours)),
                List.of(new Crew.Shift(0, hours / 2), new Crew.Shift(hours / 2 + 0.5, hours)));
        return problem.withCrew(problem.crew().stream()
                .flatMap(entry -> IntStream.range(0, patterns.size())
                        .mapToObj(i -> new Crew(
                                entry.id() + "-" + i,
                                (entry.count() + 1) / 2,
                                entry.contractor(),
                                entry.grade(),
                                entry.skills(),
                                entry.fixedCost(),
                                entry.hourlyRate(),
                                entry.availableHours(),
                                List.of(),
                                null,
                                patterns.get(i),
                                List.of())))
                .toList());
    }

    private static AssetType withPits(AssetType type) {
        return type.withComponents(type.components().stream()
                .map(component -> new Component(
                        component.id(),
                        component.lifetime(),
                        component.actions().stream()
                                .map(a -> new Action(
                                        a.id(),
                                        a.when(),
                                        a.ageFactor(),
                                        a.hours(),
                                        a.hoursByGrade(),
                                        a.cost(),
                                        a.skill(),
                                        a.part(),
                                        null,
                                        Map.of(),
                                        a.id().equals(PIT_WORK) ? "pit" : null,
                                        null,
                                        null))
                                .toList()))
                .toList());
    }

    private static double tenths(double hours) {
        return Math.rint(10 * hours) / 10;
    }
}
