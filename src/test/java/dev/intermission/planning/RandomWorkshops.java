package dev.intermission.planning;

import dev.intermission.format.ProblemRules;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts a small synthetic problem into a workshop, with every time a whole number of hours. The same seed gives the same one. */
final class RandomWorkshops {
    private static final List<String> SKILLS = List.of("welding", "wiring");

    private static final Action REPAIR = new Action("a0", Action.When.ANY, 0.5, 1, Map.of(), 3, null, null);

    private final SplittableRandom random;
    private final int hours;
    private final Problem problem;

    RandomWorkshops(long seed, int components) {
        random = new SplittableRandom(seed).split();
        hours = 4 + random.nextInt(3);
        RandomProblems problems = new RandomProblems(seed);
        Problem drawn = Stream.generate(() -> chance(0.25)
                        ? problems.withCostsOfFailure(components + 1, chance(0.9))
                        : problems.inADepot(components + 1))
                .filter(each -> each.assets().stream()
                                .mapToInt(asset -> asset.components().size())
                                .sum()
                        == components)
                .findFirst()
                .orElseThrow();
        BreakWindow window = drawn.window();
        problem = new Problem(
                drawn.assetTypes().stream().map(this::type).toList(),
                drawn.parts().stream()
                        .map(part -> part.stock() == null ? part : part.withStock(part.stock() + 2))
                        .toList(),
                IntStream.range(0, 2 + random.nextInt(2)).mapToObj(this::crew).toList(),
                drawn.assets().stream().map(this::asset).toList(),
                new BreakWindow(
                        hours,
                        window.objective() == Objective.MIN_COST && chance(0.4)
                                ? Objective.MAX_RELIABILITY
                                : window.objective(),
                        chance(0.3) ? Double.valueOf(20 + random.nextInt(15 * components)) : null,
                        chance(0.3) ? new BreakWindow.Extension(1 + random.nextInt(2), random.nextInt(12)) : null,
                        window.keepServiceable(),
                        null,
                        null),
                null,
                List.of(bay("pit"), bay("lift")));
    }

    Problem problem() {
        ProblemRules.check(problem);
        return problem;
    }

    /** Some of a plan's work has started, the rest is the earlier plan, and a planner has pinned and forbidden work at random. */
    Problem replanned(Plan plan) {
        int elapsed = random.nextInt(3);
        Map<Boolean, List<Replan.Booking>> begun = plan.tasks().stream()
                .map(Replan.Booking::of)
                .collect(Collectors.partitioningBy(task -> task.start() < elapsed + random.nextInt(2) && chance(0.8)));
        List<Replan.Pin> pinned = new ArrayList<>();
        List<Replan.Forbidden> forbidden = new ArrayList<>();
        for (Asset asset : problem.assets()) {
            AssetType type = problem.assetTypes().stream()
                    .filter(each -> each.id().equals(asset.type()))
                    .findFirst()
                    .orElseThrow();
            for (ComponentState state : asset.statesIn(type)) {
                List<Action> open = type.component(state.id()).orElseThrow().actions().stream()
                        .filter(action -> action.appliesTo(state.status()))
                        .toList();
                if (open.isEmpty()
                        || begun.get(true).stream()
                                .anyMatch(task -> task.asset().equals(asset.id())
                                        && task.component().equals(state.id()))) {
                    continue;
                }
                String action = chance(0.5) ? oneOf(open).id() : null;
                Crew crew = chance(0.4) ? oneOf(problem.crew()) : null;
                if (chance(0.25)) {
                    pinned.add(new Replan.Pin(
                            asset.id(),
                            state.id(),
                            action,
                            crew == null ? null : crew.id(),
                            crew != null && chance(0.5) ? Integer.valueOf(crew.count()) : null,
                            chance(0.3) ? Double.valueOf(elapsed + random.nextInt(hours - elapsed)) : null));
                } else if (chance(0.15)) {
                    forbidden.add(new Replan.Forbidden(asset.id(), state.id(), action));
                }
            }
        }
        return problem.withReplan(new Replan(elapsed, begun.get(true), begun.get(false), List.of(), pinned, forbidden));
    }

    private AssetType type(AssetType type) {
        List<Component> components = new ArrayList<>();
        for (Component c : type.components()) {
            components.add(new Component(
                    c.id(),
                    c.lifetime(),
                    c.propagatedLifetime(),
                    (c.actions().isEmpty()
                                    ? Stream.of(REPAIR)
                                    : c.actions().stream().limit(2))
                            .map(this::action)
                            .toList(),
                    null,
                    null,
                    c.failureCost(),
                    components.stream()
                            .map(Component::id)
                            .filter(id -> chance(0.3))
                            .toList(),
                    null));
        }
        List<Block> all = components.stream()
                .<Block>map(component -> new Block.Named(component.id()))
                .toList();
        return new AssetType(
                type.id(),
                chance(0.7) ? new Block.Series(all) : new Block.Parallel(all),
                Map.of(),
                type.setupCost(),
                type.dependencies(),
                components,
                type.lostMissionCost(),
                chance(0.4) ? Integer.valueOf(1 + random.nextInt(2)) : null,
                null,
                List.of());
    }

    private Action action(Action a) {
        Map<String, Integer> needs = chance(0.15) ? new TreeMap<>(Map.of("welding", 1, "wiring", 1)) : Map.of();
        return new Action(
                a.id(),
                Action.When.ANY,
                a.ageFactor(),
                1 + random.nextInt(chance(0.7) ? 2 : 3),
                a.hoursByGrade().isEmpty() ? Map.of() : Map.of("senior", 1.0 + random.nextInt(2)),
                a.cost(),
                needs.isEmpty() ? a.skill() : null,
                a.part(),
                needs.isEmpty() && chance(0.2) ? Integer.valueOf(2) : null,
                needs,
                chance(0.5) ? oneOf(List.of("pit", "pit", "lift")) : null,
                a.part() != null && chance(0.3) ? Integer.valueOf(2) : null,
                null);
    }

    private Crew crew(int index) {
        int count = index == 0 ? 1 + random.nextInt(2) : 1;
        int pause = 1 + random.nextInt(hours - 1);
        List<Crew.Shift> shifts = chance(0.5)
                ? null
                : chance(0.5)
                        ? List.of(new Crew.Shift(random.nextInt(2), hours - random.nextInt(2)))
                        : List.of(new Crew.Shift(0, pause), new Crew.Shift(pause + random.nextInt(2), hours + 1));
        return new Crew(
                "crew" + index,
                count,
                false,
                chance(0.4) ? "senior" : null,
                SKILLS.stream().filter(skill -> chance(0.75)).toList(),
                chance(0.5) ? random.nextInt(15) : 0,
                random.nextInt(50) / 10.0,
                chance(0.1) ? Double.valueOf(hours - 1) : null,
                List.of(),
                null,
                shifts,
                chance(0.15) ? List.of(new Crew.Absence(count, pause - 1, pause)) : List.of());
    }

    private Asset asset(Asset asset) {
        int arrives = chance(0.5) ? 0 : random.nextInt(hours - 1);
        // Many failures make for much work, and so for many clashes.
        List<ComponentState> states = asset.components().stream()
                .map(state -> new ComponentState(
                        state.id(),
                        chance(0.5) ? ComponentState.Status.FAILED : state.status(),
                        state.age(),
                        chance(0.2) ? "a0" : null))
                .toList();
        return asset.withMission(asset.missionDuration(), asset.minReliability() / 2)
                .withComponents(states)
                .withStay(arrives, chance(0.5) ? null : Double.valueOf(arrives + 2 + random.nextInt(hours - arrives)));
    }

    private Bay bay(String kind) {
        int from = random.nextInt(hours);
        return new Bay(
                kind, chance(0.75) ? 1 : 2, chance(0.2) ? List.of(new Bay.Taken(1, from, from + 1)) : List.of(), null);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
