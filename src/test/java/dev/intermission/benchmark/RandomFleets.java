package dev.intermission.benchmark;

import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Synthetic fleets of one type each, which differ in their lives, prices, redundancy, repairs and set-up costs. */
final class RandomFleets {
    private static final double MISSION = 100;
    private static final int ASSETS = 12;

    private final SplittableRandom random;
    private final List<Component> components = new ArrayList<>();
    private final List<Double> lives = new ArrayList<>();

    private RandomFleets(long seed) {
        random = new SplittableRandom(seed);
    }

    static Problem of(long seed) {
        return new RandomFleets(seed).problem();
    }

    private Problem problem() {
        double usualLife = MISSION * logUniform(15, 60);
        List<Block> blocks = IntStream.range(0, random.nextInt(5, 11))
                .mapToObj(i -> block(usualLife * logUniform(0.5, 2.5)))
                .toList();
        AssetType type = new AssetType(
                "type",
                new Block.Series(blocks),
                Map.of(),
                Math.rint(logUniform(20, 1000)),
                List.of(),
                components,
                Math.rint(logUniform(2000, 30_000)),
                null,
                null,
                List.of());
        List<Asset> assets = IntStream.range(0, ASSETS).mapToObj(this::asset).toList();
        Crew fitters = new Crew("fitter", 60, false, null, List.of(), 0, 45, null, List.of(), null);
        return new Problem(
                new Fleet(List.of(type), List.of(), List.of(fitters), assets),
                new BreakWindow(8, Objective.MIN_TOTAL_COST, null, null));
    }

    /** One unit, or two to four alike of which one may fail, or two of four. Redundant units are less durable. */
    private Block block(double durability) {
        int width = List.of(1, 1, 1, 2, 2, 3, 4).get(random.nextInt(7));
        double life = width == 1 ? durability : durability / 1.7;
        double price = logUniform(100, 2000);
        Lifetime lifetime = lifetime(life);
        List<Action> actions = actions(price);
        double failureCost = random.nextDouble() < 0.3 ? price * random.nextDouble(1.5) : 0;
        List<Block> members = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String id = "c" + components.size();
            components.add(new Component(id, lifetime, null, actions, null, null, failureCost, List.of(), null));
            lives.add(life);
            members.add(new Block.Named(id));
        }
        int spare = width == 4 ? random.nextInt(1, 3) : Math.min(1, width - 1);
        return new Block.AtLeast(width - spare, members);
    }

    private Lifetime lifetime(double life) {
        double law = random.nextDouble();
        if (law < 0.8) {
            return new Lifetime.Weibull(random.nextDouble(1.5, 4), life);
        }
        return law < 0.93
                ? new Lifetime.Lognormal(life, life * random.nextDouble(0.25, 0.6))
                : new Lifetime.Exponential(3 * life);
    }

    private List<Action> actions(double price) {
        List<Action> actions = new ArrayList<>();
        actions.add(action("replace", Action.When.ANY, 0, random.nextInt(2, 9) / 2.0, price));
        if (random.nextDouble() < 0.6) {
            actions.add(action("patch", Action.When.FAILED, 1, 1, price * random.nextDouble(0.1, 0.4)));
        }
        if (random.nextDouble() < 0.5) {
            actions.add(action(
                    "overhaul", Action.When.ANY, random.nextDouble(0.2, 0.6), 2, price * random.nextDouble(0.15, 0.5)));
        }
        return actions;
    }

    private static Action action(String id, Action.When when, double ageFactor, double hours, double cost) {
        return new Action(id, when, ageFactor, hours, Map.of(), Math.rint(cost), null, null);
    }

    private Asset asset(int number) {
        List<ComponentState> states = IntStream.range(0, components.size())
                .mapToObj(i -> new ComponentState(
                        components.get(i).id(),
                        ComponentState.Status.WORKING,
                        lives.get(i) * random.nextDouble(0.6),
                        null))
                .toList();
        return new Asset("asset-" + number, "type", MISSION, 0, 1, states, null);
    }

    private double logUniform(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
