package dev.intermission.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.Dependency;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Lifetime;
import dev.intermission.planning.RandomProblems;
import dev.intermission.testing.Slow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Slow
class AssetModelTest {
    private static AssetType fixedType(int size, Block structure, SplittableRandom random) {
        List<Component> components = IntStream.range(0, size)
                .mapToObj(i -> new Component("c" + i, new Lifetime.Fixed(random.nextDouble()), List.of()))
                .toList();
        return new AssetType("t", structure, Map.of(), 0, List.of(), components);
    }

    private static double whenNew(AssetType type) {
        return AssetModel.of(type).reliability(new Asset("a", "t", 1, 0, 1, List.of(), null));
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void anyStructureMatchesItsTruthTable(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = random.nextInt(1, 11);
        Map<String, Block> blocks = new LinkedHashMap<>();
        List<Block> pool = new ArrayList<>(
                IntStream.range(0, size).mapToObj(i -> new Block.Named("c" + i)).toList());
        for (int gate = random.nextInt(1, 9); gate > 0; gate--) {
            List<Block> members = random.ints(random.nextInt(1, 5), 0, pool.size())
                    .mapToObj(pool::get)
                    .toList();
            blocks.put(
                    "g" + gate,
                    new Block.AtLeast(
                            List.of(1, members.size(), random.nextInt(members.size()) + 1)
                                    .get(random.nextInt(3)),
                            members));
            pool.removeIf(member -> members.contains(member) && random.nextInt(3) > 0);
            pool.add(new Block.Named("g" + gate));
        }
        List<Component> components = fixedType(size, pool.get(0), random).components();
        AssetType type = new AssetType(
                "t", new Block.AtLeast(random.nextInt(pool.size()) + 1, pool), blocks, 0, List.of(), components);

        double expected = 0;
        for (int states = 0; states < 1 << size; states++) {
            double chance = 1;
            Set<String> up = new HashSet<>();
            for (int i = 0; i < size; i++) {
                double reliability = ((Lifetime.Fixed) components.get(i).lifetime()).reliability();
                chance *= (states >> i & 1) == 1 && up.add("c" + i) ? reliability : 1 - reliability;
            }
            expected += works(type.structure(), type, up) ? chance : 0;
        }
        assertThat(whenNew(type)).isCloseTo(expected, within(1e-13));
    }

    /** Five standard errors, on a seeded sample. */
    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void dependenceMatchesMonteCarloForAgedComponentsAndMixedPools(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomProblems maker = new RandomProblems(seed);
        AssetType type = Stream.generate(() -> maker.type("t", 5))
                .filter(each -> !each.dependencies().isEmpty())
                .findFirst()
                .orElseThrow();
        List<Condition> conditions = Stream.generate(() -> random.nextInt(8) == 0
                        ? Condition.FAILED
                        : new Condition(
                                List.of(new Condition.Age(0.4, 0), new Condition.Age(0.6, random.nextDouble(80)))))
                .limit(5)
                .toList();
        int missions = 10_000;

        long completed = IntStream.range(0, missions)
                .filter(unused -> flies(type, conditions, 45, random))
                .count();

        double exact = AssetModel.of(type).reliability(conditions, 45);
        assertThat((double) completed / missions)
                .isCloseTo(exact, within(5 * Math.sqrt((exact * (1 - exact) + 1e-4) / missions)));
    }

    /**
     * With one Weibull shape throughout, the hazards are proportional and the race has a closed form. A shape far under
     * 1 puts a pole at age 0, and a large one a narrow peak inside the mission.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.5, 1, 1.5, 3, 40})
    void theRaceIsAccurateWhereItHasAClosedForm(double shape) {
        DoubleFunction<Lifetime> life = scale -> new Lifetime.Weibull(shape, scale);
        List<Component> components = List.of(
                new Component("trigger", life.apply(9), List.of()),
                new Component("dependent", life.apply(9.5), life.apply(9.2), List.of(), null, null),
                new Component("spare", new Lifetime.Fixed(1), List.of()));
        Block structure = new Block.Parallel(List.of(new Block.Named("dependent"), new Block.Named("spare")));
        AssetType type = new AssetType(
                "t", structure, Map.of(), 0, List.of(new Dependency("trigger", List.of("dependent"))), components);
        double propagated = Math.pow(10 / 9.2, shape);
        double all = Math.pow(10 / 9.0, shape) + Math.pow(10 / 9.5, shape) + propagated;

        double reliability = AssetModel.of(type).reliability(Collections.nCopies(3, Condition.working(0)), 10);

        assertThat(reliability).isCloseTo(1 + propagated / all * Math.expm1(-all), within(1e-10));
    }

    @Test
    void aHugeSeriesAndAWideVoteAreEvaluated() {
        List<Block> members = IntStream.range(0, 20_000)
                .<Block>mapToObj(i -> new Block.Named("c" + i))
                .toList();
        IntFunction<List<Component>> halves = count -> IntStream.range(0, count)
                .mapToObj(i -> new Component("c" + i, new Lifetime.Fixed(count > 1001 ? 0.99999 : 0.5), List.of()))
                .toList();

        assertThat(whenNew(new AssetType("t", new Block.Series(members), Map.of(), 0, List.of(), halves.apply(20_000))))
                .isCloseTo(Math.pow(0.99999, 20_000), within(1e-10));
        assertThat(whenNew(new AssetType(
                        "t",
                        new Block.AtLeast(501, members.subList(0, 1001)),
                        Map.of(),
                        0,
                        List.of(),
                        halves.apply(1001))))
                .isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aStructureTooEntangledToCompileIsRefusedByName() {
        SplittableRandom random = new SplittableRandom(1);
        List<Block> cuts = Stream.<Block>generate(() -> new Block.Parallel(random.ints(4, 0, 300)
                        .<Block>mapToObj(i -> new Block.Named("c" + i))
                        .toList()))
                .limit(600)
                .toList();

        assertThatThrownBy(() -> AssetModel.of(fixedType(300, new Block.Series(cuts), random)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"t\" is too entangled");
    }

    private static boolean works(Block block, AssetType type, Set<String> up) {
        if (block instanceof Block.Named named) {
            return type.blocks().containsKey(named.name())
                    ? works(type.blocks().get(named.name()), type, up)
                    : up.contains(named.name());
        }
        Block.Gate gate = (Block.Gate) block;
        return gate.members().stream().filter(member -> works(member, type, up)).count() >= gate.needed();
    }

    /** One mission, played by the rules as the model states them. */
    private static boolean flies(AssetType type, List<Condition> conditions, double mission, SplittableRandom random) {
        Map<String, Double> failsAt = new HashMap<>();
        Set<String> propagating = new HashSet<>();
        for (int i = 0; i < conditions.size(); i++) {
            Component component = type.components().get(i);
            List<Condition.Age> ages = conditions.get(i).ages();
            double age = ages.isEmpty()
                    ? 0
                    : ages.get(random.nextDouble() < ages.get(0).chance() ? 0 : 1)
                            .age();
            double local = ages.isEmpty() ? -1 : lifeLeft(component.lifetime(), age, mission, random);
            double global = component.propagatedLifetime() == null
                    ? mission
                    : lifeLeft(component.propagatedLifetime(), age, mission, random);
            failsAt.put(component.id(), Math.min(local, global));
            if (global < local) {
                propagating.add(component.id());
            }
        }
        Set<String> up = failsAt.keySet().stream()
                .filter(id -> failsAt.get(id) >= mission)
                .collect(Collectors.toCollection(HashSet::new));
        for (Dependency dependency : type.dependencies()) {
            double isolatedAt = failsAt.get(dependency.trigger());
            propagating.removeIf(id -> dependency.dependents().contains(id) && isolatedAt < failsAt.get(id));
            up.removeIf(id -> dependency.dependents().contains(id) && isolatedAt < mission);
        }
        return propagating.isEmpty() && works(type.structure(), type, up);
    }

    /** The whole mission, where the component outlasts it. */
    private static double lifeLeft(Lifetime lifetime, double age, double mission, SplittableRandom random) {
        Survival law = Survival.of(lifetime);
        double fatal = law.cumulativeHazard(age) - Math.log(random.nextDouble());
        double low = 0;
        double high = mission;
        for (int step = 0; step < 20 && (step > 0 || law.cumulativeHazard(age + mission) > fatal); step++) {
            double middle = (low + high) / 2;
            boolean alive = law.cumulativeHazard(age + middle) < fatal;
            low = alive ? middle : low;
            high = alive ? high : middle;
        }
        return high;
    }
}
