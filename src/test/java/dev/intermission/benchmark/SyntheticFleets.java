package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Crew;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Synthetic problems of any size, in the families that docs/contributor/performance.md describes. The same seed gives the same problem. */
public final class SyntheticFleets {
    public enum Family {
        /** One asset of SIZE components in small redundant blocks; most reliability on a budget. */
        ASSET,
        /** One asset of four blocks of SIZE unlike components each; most reliability on a budget. */
        WIDE,
        /** One asset of SIZE parallel blocks of eight alike failed components; tight on hours and budget. */
        ALIKE,
        /** SIZE assets with targets; least cost. */
        COST,
        /** The same, with too few people for every target. */
        SHORT,
        /** SIZE assets; most expected missions on a budget. */
        READY
    }

    private static final int COMPONENTS_PER_VEHICLE = 24;
    private static final int VEHICLE_TYPES = 3;
    private static final double MISSION = 40;
    private static final double SHIFT = 8;

    private final SplittableRandom random;
    private final List<Part> parts = new ArrayList<>();

    private SyntheticFleets(long seed) {
        random = new SplittableRandom(seed);
    }

    public static Problem make(Family family, int size, long seed) {
        SyntheticFleets maker = new SyntheticFleets(
                1_000_003L * seed + 31L * size + family.name().hashCode());
        return family == Family.ALIKE ? maker.alike(size) : maker.fleet(family, size);
    }

    /** Assets of any size and number of types, each with a target, and each part with one of the stocks given. */
    static Problem of(int assets, int types, int components, List<Integer> stocks, int componentsPerPerson, long seed) {
        SyntheticFleets maker = new SyntheticFleets(seed);
        List<AssetType> designs = IntStream.range(0, types)
                .mapToObj(i -> maker.type("model-" + i, maker.widths(components), 115 + 7 * Math.sqrt(components)))
                .toList();
        List<AssetModel> models = designs.stream().map(AssetModel::of).toList();
        return new Problem(
                designs,
                maker.parts.stream()
                        .map(part -> part.withStock(stocks.get(maker.random.nextInt(stocks.size()))))
                        .toList(),
                crew((double) assets * components / componentsPerPerson),
                IntStream.range(0, assets)
                        .mapToObj(i -> maker.asset("asset-" + i, models.get(i % types), true))
                        .toList(),
                new BreakWindow(SHIFT, Objective.MAX_RELIABILITY, 45.0 * assets * components, null),
                null);
    }

    private Problem fleet(Family family, int size) {
        boolean lone = family == Family.ASSET || family == Family.WIDE;
        boolean targets = family == Family.COST || family == Family.SHORT;
        List<AssetType> types = switch (family) {
            case ASSET -> List.of(type("line", widths(size), 120 + 6 * Math.sqrt(size)));
            case WIDE -> List.of(type("line", Collections.nCopies(4, size), 150));
            default ->
                IntStream.range(0, VEHICLE_TYPES)
                        .mapToObj(i -> type("model-" + i, widths(COMPONENTS_PER_VEHICLE), 140))
                        .toList();
        };
        List<AssetModel> models = types.stream().map(AssetModel::of).toList();
        List<Asset> assets = IntStream.range(0, lone ? 1 : size)
                .mapToObj(i -> asset("asset-" + i, models.get(i % types.size()), targets))
                .toList();
        int components =
                assets.stream().mapToInt(asset -> asset.components().size()).sum();
        int stock = (int) Math.ceil(components / 20.0 / parts.size());
        double people = components / (family == Family.COST ? 13.0 : family == Family.SHORT ? 40 : 20);
        BreakWindow window = targets
                ? new BreakWindow(SHIFT, Objective.MIN_COST, null, null)
                : new BreakWindow(SHIFT, Objective.MAX_RELIABILITY, 45.0 * components, null);
        return new Problem(
                types, parts.stream().map(part -> part.withStock(stock)).toList(), crew(people), assets, window, null);
    }

    private List<Integer> widths(int components) {
        List<Integer> widths = new ArrayList<>();
        for (int left = components; left > 0; left -= widths.get(widths.size() - 1)) {
            int width = Math.min(left, random.nextInt(2, 6));
            widths.add(left - width == 1 ? width + (width == 2 ? 1 : -1) : width);
        }
        return widths;
    }

    private AssetType type(String id, List<Integer> widths, double life) {
        List<Block> blocks = new ArrayList<>();
        List<Component> components = new ArrayList<>();
        for (int width : widths) {
            Part part = new Part(id + "-part-" + blocks.size(), random.nextInt(150, 600), null, null);
            parts.add(part);
            List<Block> members = new ArrayList<>();
            for (int i = 0; i < width; i++) {
                Lifetime lifetime =
                        new Lifetime.Weibull(random.nextDouble(1.4, 3.5), life * random.nextDouble(0.7, 1.4));
                components.add(new Component("c" + components.size(), lifetime, actions(part)));
                members.add(new Block.Named("c" + (components.size() - 1)));
            }
            blocks.add(new Block.AtLeast(
                    width > 5 ? (int) Math.round(0.7 * width) : width > 3 ? random.nextInt(1, 3) : 1, members));
        }
        return new AssetType(id, new Block.Series(blocks), Map.of(), 40, List.of(), components);
    }

    private List<Action> actions(Part part) {
        double strip = random.nextDouble(1, 3.5);
        return List.of(
                action("mend", Action.When.FAILED, 1, 0.3 * strip, 0.05 * part.price(), null, null),
                action("tune", Action.When.ANY, 0.6, 0.5 * strip, 0.15 * part.price(), null, null),
                action("rebuild", Action.When.ANY, 0.25, strip, 0.35 * part.price(), "rebuild", null),
                action("replace", Action.When.ANY, 0, 0.7 * strip, 0, null, part.id()));
    }

    private Action action(
            String id, Action.When when, double ageFactor, double work, double cost, String skill, String part) {
        double hours = tenths(work + 0.1);
        Map<String, Double> byGrade = new TreeMap<>(Map.of(
                "expert",
                tenths(hours * random.nextDouble(0.7, 0.85)),
                "novice",
                tenths(hours * random.nextDouble(1.25, 1.5))));
        return new Action(id, when, ageFactor, hours, byGrade, Math.rint(cost), skill, part);
    }

    private Asset asset(String id, AssetModel model, boolean hasTarget) {
        AssetType type = model.type();
        List<ComponentState> states = type.components().stream()
                .map(component -> new ComponentState(
                        component.id(),
                        random.nextDouble() < 0.15 ? Status.FAILED : Status.WORKING,
                        Math.rint(((Lifetime.Weibull) component.lifetime()).scale() * random.nextDouble(0.1, 1.1)),
                        null))
                .toList();
        double whenNew = model.reliability(Collections.nCopies(states.size(), Condition.working(0)), MISSION);
        return new Asset(
                id,
                type.id(),
                MISSION,
                hasTarget ? Math.rint(1000 * whenNew * random.nextDouble(0.85, 0.95)) / 1000 : 0,
                1,
                states,
                null);
    }

    private static List<Crew> crew(double people) {
        IntFunction<Integer> percent = share -> (int) Math.max(1, Math.round(people * share / 100));
        return List.of(
                new Crew(
                        "expert",
                        percent.apply(20),
                        false,
                        "expert",
                        List.of("rebuild"),
                        160,
                        60,
                        null,
                        List.of(),
                        null),
                new Crew("mechanic", percent.apply(35), false, null, List.of(), 110, 40, null, List.of(), null),
                new Crew("novice", percent.apply(20), false, "novice", List.of(), 60, 25, 6.0, List.of(), null),
                new Crew(
                        "workshop", percent.apply(25), true, null, List.of("rebuild"), 250, 85, null, List.of(), null));
    }

    private Problem alike(int blocks) {
        List<Block> series = new ArrayList<>();
        List<Component> components = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            List<Action> actions = IntStream.range(0, 4)
                    .mapToObj(i -> new Action(
                            "level-" + i,
                            Action.When.FAILED,
                            random.nextDouble(0.05, 0.3),
                            random.nextInt(3, 11),
                            Map.of(),
                            random.nextInt(1, 7),
                            null,
                            null))
                    .toList();
            List<Block> members = new ArrayList<>();
            for (int i = 0; i < 8; i++) {
                members.add(new Block.Named("c" + components.size()));
                components.add(new Component("c" + components.size(), new Lifetime.Weibull(2, 10), actions));
            }
            series.add(new Block.Parallel(members));
        }
        List<ComponentState> states = components.stream()
                .map(component -> new ComponentState(component.id(), Status.FAILED, 40, null))
                .toList();
        return new Problem(
                List.of(new AssetType("line", new Block.Series(series), Map.of(), 0, List.of(), components)),
                List.of(),
                List.of(new Crew("mechanic", 1, false, null, List.of(), 0, 0, null, List.of(), null)),
                List.of(new Asset("asset-0", "line", 1, 0, 1, states, null)),
                new BreakWindow(13.0 * blocks, Objective.MAX_RELIABILITY, 7.0 * blocks, null),
                null);
    }

    private static double tenths(double hours) {
        return Math.rint(10 * hours) / 10;
    }
}
