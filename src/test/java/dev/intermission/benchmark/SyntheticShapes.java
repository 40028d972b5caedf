package dev.intermission.benchmark;

import dev.intermission.benchmark.SyntheticFleets.Family;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.Crew;
import dev.intermission.model.Dependency;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Synthetic problems with the traits that make a search hard, one at a time or drawn at random. */
public final class SyntheticShapes {
    public enum Shape {
        /** Everyone has a rate, hours and trades of their own. */
        NAMED,
        /** A dependency spans three blocks of each asset. */
        DEPENDENT,
        /** Many types, and so a thousand scarce parts. */
        MIXED,
        /** Few assets of many components. */
        SHIPS,
        /** Too few people, and an extension to buy. */
        OVERTIME,
        /** Any size up to 8,000 components, with any of these traits. */
        RANDOM
    }

    private static final List<String> TRADES = List.of("power", "wiring", "fluids", "frame");
    private static final List<Integer> SCARCE = List.of(1, 1, 2);

    private final SplittableRandom random;

    private SyntheticShapes(long seed) {
        random = new SplittableRandom(seed);
    }

    public static Problem make(Shape shape, long seed) {
        SyntheticShapes maker = new SyntheticShapes(seed);
        return switch (shape) {
            case NAMED -> maker.withEveryoneUnlike(SyntheticFleets.make(Family.COST, 100, seed));
            case DEPENDENT -> maker.withDependence(SyntheticFleets.make(Family.READY, 100, seed));
            case MIXED -> withoutTargets(SyntheticFleets.of(600, 150, 24, SCARCE, 20, seed));
            case SHIPS -> withoutTargets(SyntheticFleets.of(20, 2, 400, SCARCE, 20, seed));
            case OVERTIME -> withExtension(SyntheticFleets.make(Family.SHORT, 100, seed));
            case RANDOM -> maker.drawn();
        };
    }

    /** A fleet of the cost family in which no two people are alike. */
    public static Problem named(int assets, long seed) {
        return new SyntheticShapes(seed).withEveryoneUnlike(SyntheticFleets.make(Family.COST, assets, seed));
    }

    private Problem drawn() {
        int components = oneOf(List.of(12, 24, 60, 150, 400));
        int assets = (int) Math.max(2, Math.round(200 * Math.pow(40, random.nextDouble()) / components));
        Problem problem = SyntheticFleets.of(
                assets,
                1 + random.nextInt(Math.min(assets, 12)),
                components,
                oneOf(List.of(List.of(0, 1), SCARCE, List.of(assets))),
                oneOf(List.of(12, 20, 35)),
                random.nextLong());
        problem = problem.withWindow(problem.window().withHours(oneOf(List.of(4, 8, 8, 24))));
        problem = random.nextBoolean() ? withoutTargets(problem) : forLeastCost(problem);
        problem = random.nextDouble() < 0.25 ? withDependence(problem) : problem;
        problem = random.nextDouble() < 0.35 ? withEveryoneUnlike(problem) : problem;
        return random.nextDouble() < 0.2 ? withExtension(problem) : problem;
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Problem withoutTargets(Problem problem) {
        return problem.withAssets(problem.assets().stream()
                .map(asset -> asset.withMission(asset.missionDuration(), 0))
                .toList());
    }

    private static Problem forLeastCost(Problem problem) {
        return problem.withWindow(
                        problem.window().withObjective(Objective.MIN_COST).withBudget(null))
                .withAssets(problem.assets().stream()
                        .map(asset -> asset.withMission(asset.missionDuration(), 0.9 * asset.minReliability()))
                        .toList());
    }

    private static Problem withExtension(Problem problem) {
        BreakWindow window = problem.window();
        return problem.withWindow(new BreakWindow(
                window.hours(),
                window.objective(),
                window.budget(),
                new BreakWindow.Extension(4, 30.0 * problem.assets().size())));
    }

    /** The first component of the first block is the trigger, and the first of each of the next two depends on it. */
    private Problem withDependence(Problem problem) {
        List<AssetType> types = problem.assetTypes().stream()
                .map(type -> {
                    List<String> firsts = ((Block.Gate) type.structure())
                            .members().stream()
                                    .limit(3)
                                    .map(block ->
                                            type.componentsIn(block).iterator().next())
                                    .toList();
                    List<String> dependents = firsts.subList(1, firsts.size());
                    List<Component> components = type.components().stream()
                            .map(component -> dependents.contains(component.id())
                                    ? new Component(
                                            component.id(),
                                            component.lifetime(),
                                            new Lifetime.Weibull(2, random.nextInt(500, 900)),
                                            component.actions(),
                                            null,
                                            null)
                                    : component)
                            .toList();
                    return new AssetType(
                            type.id(),
                            type.structure(),
                            type.blocks(),
                            type.setupCost(),
                            List.of(new Dependency(firsts.get(0), dependents)),
                            components);
                })
                .toList();
        return new Problem(types, problem.parts(), problem.crew(), problem.assets(), problem.window(), null);
    }

    private Problem withEveryoneUnlike(Problem problem) {
        List<AssetType> types = problem.assetTypes().stream()
                .map(type -> type.withComponents(
                        type.components().stream().map(this::inOneTrade).toList()))
                .toList();
        List<Crew> people = problem.crew().stream()
                .flatMap(entry -> IntStream.range(0, entry.count())
                        .mapToObj(i -> new Crew(
                                entry.id() + "-" + i,
                                1,
                                entry.contractor(),
                                entry.grade(),
                                random.ints(random.nextInt(1, 5), 0, TRADES.size())
                                        .distinct()
                                        .mapToObj(TRADES::get)
                                        .toList(),
                                entry.fixedCost(),
                                Math.rint(entry.hourlyRate() * random.nextInt(85, 116)) / 100,
                                oneOf(List.of(4.0, 6.0, 7.5, 8.0, 8.0)),
                                List.of(),
                                null)))
                .toList();
        return new Problem(types, problem.parts(), people, problem.assets(), problem.window(), null);
    }

    /** Anyone can still make the least repair. */
    private Component inOneTrade(Component component) {
        String trade = oneOf(TRADES);
        List<Action> actions = component.actions().stream()
                .map(action -> new Action(
                        action.id(),
                        action.when(),
                        action.ageFactor(),
                        action.hours(),
                        action.hoursByGrade(),
                        action.cost(),
                        action.ageFactor() == 1 ? null : trade,
                        action.part()))
                .toList();
        return new Component(component.id(), component.lifetime(), component.propagatedLifetime(), actions, null, null);
    }
}
