package dev.intermission.planning;

import dev.intermission.format.ProblemRules;
import dev.intermission.format.ServiceRules;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Crew;
import dev.intermission.model.Dependency;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.model.Replan.Booking;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small synthetic problems that mix every feature of the model. The same seed gives the same problem. */
public final class RandomProblems {
    private final SplittableRandom random;

    public RandomProblems(long seed) {
        random = new SplittableRandom(seed);
    }

    /** At most this many components in all, over one to three assets. */
    public Problem problem(int components) {
        int assetCount = 1 + random.nextInt(3);
        List<Part> parts = List.of(part("p0"), part("p1"));
        List<AssetType> types = IntStream.range(0, 1 + random.nextInt(2))
                .mapToObj(i -> type("type" + i, Math.max(1, components / assetCount - random.nextInt(2))))
                .toList();
        List<Crew> crew = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> crew("crew" + i))
                .toList();
        List<Asset> assets = IntStream.range(0, assetCount)
                .mapToObj(i -> asset("asset" + i, oneOf(types)))
                .toList();
        BreakWindow window = new BreakWindow(
                amount(1, 5),
                chance(0.5) ? Objective.MIN_COST : Objective.MAX_RELIABILITY,
                chance(0.5) ? amount(0, 15 * components) : null,
                chance(0.35) ? new BreakWindow.Extension(amount(0.5, 3), chance(0.15) ? 0 : amount(1, 15)) : null);
        Problem problem =
                new Problem(types, parts, crew, assets, window, chance(0.25) ? replan(types, crew, assets) : null);
        ProblemRules.check(problem);
        return problem;
    }

    /** The same under a depot's rules: serviceable first, and required work that any of several actions can do. */
    public Problem inADepot(int components) {
        Problem drawn = problem(components);
        BreakWindow window = drawn.window();
        List<Asset> assets = drawn.assets().stream()
                .map(asset -> {
                    List<Component> listed = drawn.assetTypes().stream()
                            .filter(type -> type.id().equals(asset.type()))
                            .findFirst()
                            .orElseThrow()
                            .components();
                    return asset.withComponents(IntStream.range(0, listed.size())
                            .mapToObj(i -> withChoiceOfWork(asset.components().get(i), listed.get(i)))
                            .toList());
                })
                .toList();
        return drawn.withAssets(assets)
                .withWindow(new BreakWindow(
                        window.hours(),
                        window.objective(),
                        window.budget(),
                        window.extension(),
                        chance(0.85),
                        null,
                        null));
    }

    private ComponentState withChoiceOfWork(ComponentState state, Component component) {
        List<String> anyOf = component.actions().stream()
                .map(Action::id)
                .filter(id -> chance(0.7))
                .toList();
        return chance(0.25) ? new ComponentState(state.id(), state.status(), state.age(), null, anyOf) : state;
    }

    /** A depot's problem for the least total cost. {@code lastMission} leaves nothing to be paid later. */
    public Problem withCostsOfFailure(int components, boolean lastMission) {
        Problem drawn = inADepot(components);
        List<AssetType> types = drawn.assetTypes().stream()
                .map(type -> new AssetType(
                        type.id(),
                        type.structure(),
                        type.blocks(),
                        type.setupCost(),
                        type.dependencies(),
                        type.components().stream()
                                .map(c -> new Component(
                                        c.id(),
                                        c.lifetime(),
                                        c.propagatedLifetime(),
                                        c.actions(),
                                        null,
                                        null,
                                        chance(0.5) ? amount(1, 80) : 0,
                                        List.of(),
                                        null))
                                .toList(),
                        chance(0.1) ? 0 : amount(10, 300),
                        null,
                        null,
                        List.of()))
                .toList();
        List<Asset> assets = drawn.assets().stream()
                .map(asset -> asset.withMission(asset.missionDuration(), chance(0.6) ? 0 : asset.minReliability())
                        .withMissionsLeft(
                                lastMission
                                        ? Integer.valueOf(1)
                                        : chance(0.5) ? null : Integer.valueOf(1 + random.nextInt(9))))
                .toList();
        return new Problem(
                types,
                drawn.parts(),
                drawn.crew(),
                assets,
                drawn.window().withObjective(Objective.MIN_TOTAL_COST),
                drawn.replan());
    }

    /** Any problem with predictions, actions that do or do not clear them, and work that is wanted. */
    public Problem withPredictionsAndWishes(Problem drawn) {
        List<AssetType> types = drawn.assetTypes().stream()
                .map(type -> type.withComponents(type.components().stream()
                        // Wanted work is mostly on a service or a defect, where it buys no reliability.
                        .map(c -> chance(0.4)
                                        && ServiceRules.objectionToPrediction(type, c.id())
                                                .isEmpty()
                                ? c.withLifetime(Component.NO_LIFETIME)
                                : c)
                        .map(c -> c.withActions(c.actions().stream()
                                .map(a -> new Action(
                                        a.id(),
                                        a.when(),
                                        a.ageFactor(),
                                        a.hours(),
                                        a.hoursByGrade(),
                                        a.cost(),
                                        a.skill(),
                                        a.part(),
                                        a.people(),
                                        a.needs(),
                                        a.bay(),
                                        a.partQuantity(),
                                        chance(0.3) ? Boolean.valueOf(chance(0.5)) : null))
                                .toList()))
                        .toList()))
                .toList();
        List<Asset> assets = drawn.assets().stream()
                .map(asset -> {
                    AssetType type = types.stream()
                            .filter(each -> each.id().equals(asset.type()))
                            .findFirst()
                            .orElseThrow();
                    return asset.withComponents(asset.components().stream()
                            .map(state -> state.withRemainingLife(
                                            chance(0.5)
                                                            && ServiceRules.objectionToPrediction(type, state.id())
                                                                    .isEmpty()
                                                    ? lifetime(0.3)
                                                    : null)
                                    .wanting(
                                            chance(0.6)
                                                    ? type.component(state.id()).orElseThrow().actions().stream()
                                                            .map(Action::id)
                                                            .filter(id -> chance(0.7))
                                                            .toList()
                                                    : List.of()))
                            .toList());
                })
                .toList();
        Problem problem =
                new Problem(types, drawn.parts(), drawn.crew(), assets, drawn.window(), drawn.replan(), drawn.bays());
        ProblemRules.check(problem);
        return problem;
    }

    /** A depot's problem with seven to ten people, most of them unlike. */
    public Problem withManyPeople(int components) {
        Problem drawn = inADepot(components);
        List<Crew> crew = new ArrayList<>(drawn.crew());
        while (crew.stream().mapToInt(Crew::count).sum() < 7 + crew.size() % 3) {
            crew.add(crew("crew" + crew.size()));
        }
        return new Problem(drawn.assetTypes(), drawn.parts(), crew, drawn.assets(), drawn.window(), drawn.replan());
    }

    /** A depot's problem in which an asset can weigh a billion times what another does. */
    public Problem withUnevenWeights(int components) {
        Problem drawn = inADepot(components);
        return drawn.withAssets(drawn.assets().stream()
                .map(a -> new Asset(
                        a.id(),
                        a.type(),
                        a.missionDuration(),
                        a.minReliability(),
                        oneOf(List.of(0.01, 1.0, 3.0, 1e4, 1e7)),
                        a.components(),
                        null))
                .toList());
    }

    /** A depot's problem that is always a replan. Where work is free, many plans tie until their changes are counted. */
    public Problem replanned(int components) {
        Problem drawn = inADepot(components);
        boolean free = chance(0.5);
        List<AssetType> types = drawn.assetTypes().stream()
                .map(type -> type.withComponents(type.components().stream()
                        .map(c -> new Component(
                                c.id(),
                                c.lifetime(),
                                c.propagatedLifetime(),
                                c.actions().stream()
                                        .map(a -> free
                                                ? new Action(
                                                        a.id(), a.when(), a.ageFactor(), 1, Map.of(), 0, null, null)
                                                : a)
                                        .toList(),
                                null,
                                null))
                        .toList()))
                .toList();
        return new Problem(
                types,
                drawn.parts(),
                drawn.crew(),
                drawn.assets(),
                drawn.window(),
                replan(types, drawn.crew(), drawn.assets()));
    }

    public AssetType type(String id, int size) {
        List<String> names = IntStream.range(0, size).mapToObj(i -> "c" + i).toList();
        boolean dependent = size > 1 && chance(0.35);
        boolean alike = !dependent && chance(0.15);
        List<Component> components = new ArrayList<>();
        for (String name : names) {
            Component made = alike && !components.isEmpty() ? components.get(0) : component(dependent);
            components.add(new Component(name, made.lifetime(), made.propagatedLifetime(), made.actions(), null, null));
        }
        List<Dependency> dependencies = new ArrayList<>();
        for (List<String> left = shuffled(names);
                dependent && left.size() > 1 && (dependencies.isEmpty() || chance(0.5)); ) {
            int taken = 2 + random.nextInt(Math.min(3, left.size() - 1));
            dependencies.add(new Dependency(left.get(0), left.subList(1, taken)));
            left = left.subList(taken, left.size());
        }
        List<String> leaves = new ArrayList<>(shuffled(names).subList(size > 1 && chance(0.15) ? 1 : 0, size));
        Map<String, Block> blocks = new LinkedHashMap<>();
        if (size > 2 && chance(0.2)) {
            blocks.put("shared", block(List.copyOf(leaves.subList(0, 2))));
            leaves.subList(0, 1 + random.nextInt(2)).clear();
            leaves.addAll(List.of("shared", "shared"));
        }
        while (chance(0.3)) {
            leaves.add(oneOf(leaves));
        }
        return new AssetType(
                id, block(shuffled(leaves)), blocks, chance(0.5) ? amount(1, 10) : 0, dependencies, components);
    }

    public Asset asset(String id, AssetType type) {
        List<ComponentState> states = new ArrayList<>();
        for (Component component : type.components()) {
            String required = !component.actions().isEmpty() && chance(0.06)
                    ? oneOf(component.actions()).id()
                    : null;
            states.add(new ComponentState(
                    component.id(),
                    chance(0.3) ? Status.FAILED : Status.WORKING,
                    chance(0.1) ? 0 : amount(5, 90),
                    required));
        }
        return new Asset(
                id,
                type.id(),
                amount(5, 25),
                chance(0.7) ? random.nextDouble(0.3, 0.97) : 0,
                chance(0.6) ? 1 : chance(0.1) ? 0 : amount(0.5, 3),
                states,
                null);
    }

    private Block block(List<String> leaves) {
        if (leaves.size() == 1) {
            return new Block.Named(leaves.get(0));
        }
        List<Block> members = new ArrayList<>();
        for (int from = 0, to; from < leaves.size(); from = to) {
            to = Math.min(leaves.size(), from + 1 + (chance(0.5) ? 0 : random.nextInt(leaves.size() - 1)));
            members.add(block(leaves.subList(from, to)));
        }
        return switch (random.nextInt(3)) {
            case 0 -> new Block.Series(members);
            case 1 -> new Block.Parallel(members);
            default -> new Block.AtLeast(1 + random.nextInt(members.size()), members);
        };
    }

    private Component component(boolean dependent) {
        boolean fixed = !dependent && chance(0.1);
        List<Action> actions = IntStream.range(0, chance(0.1) ? 0 : 1 + random.nextInt(3))
                .mapToObj(i -> action("a" + i))
                .toList();
        Lifetime propagated = !fixed && chance(dependent ? 0.6 : 0.1) ? lifetime(3) : null;
        return new Component(
                "",
                fixed ? new Lifetime.Fixed(random.nextDouble(0.6, 1)) : lifetime(1),
                propagated,
                actions,
                null,
                null);
    }

    private Lifetime lifetime(double stretch) {
        double life = stretch * amount(50, 150);
        return switch (random.nextInt(5)) {
            case 0 -> new Lifetime.Exponential(life);
            case 1 -> new Lifetime.Lognormal(life, life * random.nextDouble(0.2, 1.5));
            case 2 -> new Lifetime.Weibull(random.nextDouble(0.4, 1), life);
            default -> new Lifetime.Weibull(random.nextDouble(1.2, 4), life);
        };
    }

    private Action action(String id) {
        double hours = chance(0.05) ? 0 : amount(0.3, 3.5);
        return new Action(
                id,
                chance(0.7) ? Action.When.ANY : oneOf(List.of(Action.When.values())),
                oneOf(List.of(0.0, 0.0, 0.3, 0.6, 1.0)),
                hours,
                chance(0.4) ? Map.of("senior", amount(0.2, 2.5)) : Map.of(),
                chance(0.2) ? 0 : amount(1, 12),
                chance(0.2) ? "welding" : null,
                chance(0.4) ? "p" + random.nextInt(2) : null);
    }

    private Part part(String id) {
        Part.Reconditioned pool = chance(0.5)
                ? new Part.Reconditioned(random.nextDouble(), amount(10, 50), amount(1, 5), null, null)
                : new Part.Reconditioned(oneOf(List.of(0.4, 1.0)), amount(10, 50), null, 0.3, 0.1);
        return new Part(id, amount(1, 12), chance(0.7) ? random.nextInt(3) : null, chance(0.4) ? pool : null);
    }

    private Crew crew(String id) {
        int count = 1 + random.nextInt(2);
        return new Crew(
                id,
                count,
                chance(0.2),
                chance(0.4) ? "senior" : null,
                chance(0.5) ? List.of("welding") : List.of(),
                chance(0.6) ? amount(1, 15) : 0,
                chance(0.8) ? amount(1, 6) : 0,
                chance(0.25) ? amount(1, 5) : null,
                chance(0.1) ? List.of(1) : List.of(),
                null);
    }

    private Replan replan(List<AssetType> types, List<Crew> crew, List<Asset> assets) {
        List<Booking> started = new ArrayList<>();
        List<Booking> previous = new ArrayList<>();
        for (Asset asset : assets) {
            AssetType type = types.stream()
                    .filter(each -> each.id().equals(asset.type()))
                    .findFirst()
                    .orElseThrow();
            for (Component component : type.components()) {
                if (!component.actions().isEmpty() && chance(0.5)) {
                    Crew entry = oneOf(crew);
                    double start = chance(0.5) ? amount(0, 1) : amount(1, 4);
                    boolean begun = chance(0.3);
                    Booking booking = new Booking(
                            asset.id(),
                            component.id(),
                            oneOf(component.actions()).id(),
                            entry.id(),
                            1 + random.nextInt(entry.count()),
                            start,
                            begun && chance(0.3) ? Double.valueOf(start + amount(0, 2)) : null,
                            List.of(),
                            null);
                    (begun ? started : previous).add(booking);
                }
            }
        }
        List<String> closed =
                assets.stream().map(Asset::id).filter(id -> chance(0.2)).toList();
        return new Replan(chance(0.5) ? 0 : amount(0, 1), started, previous, closed);
    }

    /** Mostly round figures, which make ties and exact fits; sometimes any number at all. */
    private double amount(double least, double most) {
        double amount = random.nextDouble(least, most);
        return chance(0.03) ? amount : Math.max(least, chance(0.5) ? Math.rint(amount) : Math.rint(10 * amount) / 10);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private List<String> shuffled(List<String> items) {
        List<String> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }
}
