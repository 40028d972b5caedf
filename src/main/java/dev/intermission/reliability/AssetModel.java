package dev.intermission.reliability;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Dependency;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.Race.Entrant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An asset type compiled for exact evaluation. Immutable; compile once and use it for every asset of the type. */
public final class AssetModel {
    private final AssetType type;
    private final List<Subsystem> factors;

    /** The components of each dependency, trigger first. */
    private final List<int[]> dependencies = new ArrayList<>();

    private final int[] factorOf;
    private final int[][] dependencyOf;

    private AssetModel(AssetType type) {
        this.type = type;
        Map<String, Integer> places = new HashMap<>();
        type.components().forEach(component -> places.put(component.id(), places.size()));
        dependencyOf = new int[places.size()][0];
        for (Dependency dependency : type.dependencies()) {
            int[] group = Stream.concat(Stream.of(dependency.trigger()), dependency.dependents().stream())
                    .mapToInt(id -> requireNonNull(places.get(id)))
                    .toArray();
            dependencies.add(group);
            Arrays.stream(group).forEach(member -> dependencyOf[member] = group);
        }
        factors = StructureGraph.factors(type).stream()
                .map(new SubsystemCompiler(dependencies)::compile)
                .toList();
        factorOf = new int[places.size()];
        IntStream.range(0, factors.size())
                .forEach(factor -> factors.get(factor).components().forEach(component -> factorOf[component] = factor));
    }

    /** Compiles a type that has passed {@code ProblemRules}. One that is too large is bad input. */
    public static AssetModel of(AssetType type) {
        try {
            return new AssetModel(type);
        } catch (DecisionDiagram.TooLarge e) {
            throw new InvalidInputException(
                    "assetTypes",
                    "the structure of \"" + type.id()
                            + "\" is too entangled to evaluate exactly: its decision diagram passes four million nodes."
                            + " Share fewer components between blocks, or model a shared subsystem as one component");
        }
    }

    public AssetType type() {
        return type;
    }

    /** Independent subsystems in series: the asset's reliability is the product of their chances of working. */
    public List<Subsystem> factors() {
        return factors;
    }

    /** The reliability of an asset as it stands, for its next mission. */
    public double reliability(Asset asset) {
        return reliability(asset.statesIn(type).stream().map(Condition::of).toList(), asset.missionDuration());
    }

    /** The reliability with one condition for each component, in the type's order. */
    public double reliability(List<Condition> conditions, double mission) {
        double[][][] outlooks = outlooks(conditions.stream().map(List::of).toList(), mission);
        double product = 1;
        for (Subsystem factor : factors) {
            product *= factor.evaluate(component -> outlooks[component][0])[Subsystem.WORKS];
        }
        return Math.min(1, product);
    }

    /**
     * For each component, the reliability if it alone were in its other condition. One pass costs far less than
     * evaluating each variant anew, since only one factor changes.
     */
    public double[] reliabilityWithEachChanged(List<Condition> conditions, List<Condition> others, double mission) {
        List<List<Condition>> both = IntStream.range(0, conditions.size())
                .mapToObj(i ->
                        Stream.of(conditions.get(i), others.get(i)).distinct().toList())
                .toList();
        double[][][] outlooks = outlooks(both, mission);
        double[] works = factors.stream()
                .mapToDouble(factor -> factor.evaluate(component -> outlooks[component][0])[Subsystem.WORKS])
                .toArray();
        double[] rest = productsOfOthers(works);
        double[] changed = new double[conditions.size()];
        Arrays.setAll(changed, i -> {
            int factor = factorOf[i];
            double variant = outlooks[i].length == 1
                    ? works[factor]
                    : factors.get(factor).evaluate(c -> outlooks[c][c == i ? 1 : 0])[Subsystem.WORKS];
            return Math.min(1, rest[factor] * variant);
        });
        return changed;
    }

    private static double[] productsOfOthers(double[] values) {
        double[] products = new double[values.length];
        double before = 1;
        for (int i = 0; i < values.length; i++) {
            products[i] = before;
            before *= values[i];
        }
        double after = 1;
        for (int i = values.length - 1; i >= 0; i--) {
            products[i] *= after;
            after *= values[i];
        }
        return products;
    }

    /**
     * The outlook (see {@link Subsystem}) of each candidate condition of each component. They are computed together so
     * that any mix of them can be evaluated: the members of a dependency must share the moments of their race.
     */
    public double[][][] outlooks(List<List<Condition>> candidates, double mission) {
        double[][][] outlooks = new double[candidates.size()][][];
        for (int component = 0; component < outlooks.length; component++) {
            if (dependencyOf[component].length == 0) {
                List<Condition> conditions = candidates.get(component);
                outlooks[component] = new double[conditions.size()][];
                for (int i = 0; i < conditions.size(); i++) {
                    outlooks[component][i] =
                            alone(new Entrant(type.components().get(component), conditions.get(i)), mission);
                }
            }
        }
        for (int[] group : dependencies) {
            List<List<Entrant>> entrants = Arrays.stream(group)
                    .mapToObj(member -> candidates.get(member).stream()
                            .map(condition -> new Entrant(type.components().get(member), condition))
                            .toList())
                    .toList();
            boolean propagates = Arrays.stream(group)
                    .anyMatch(member -> type.components().get(member).propagatedLifetime() != null);
            Race race = propagates
                    ? new Race(entrants.stream().flatMap(List::stream).toList(), mission)
                    : null;
            for (int i = 0; i < group.length; i++) {
                boolean trigger = i == 0;
                outlooks[group[i]] = entrants.get(i).stream()
                        .map(entrant -> inDependency(entrant, trigger, race, mission))
                        .toArray(double[][]::new);
            }
        }
        return outlooks;
    }

    private static double[] alone(Entrant entrant, double mission) {
        double works = entrant.condition().survival(entrant.component(), mission);
        if (entrant.component().propagatedLifetime() == null) {
            return new double[] {works, 1};
        }
        double[] contained = new Race(List.of(entrant), mission).contained(entrant);
        return new double[] {works, Math.max(works, contained[contained.length - 1])};
    }

    private static double[] inDependency(Entrant entrant, boolean trigger, @Nullable Race race, double mission) {
        double works = entrant.condition().survival(entrant.component(), mission);
        if (race == null) {
            return new double[] {works, 1, trigger ? 1 - works : 1
            }; // With nothing to outrun, one moment stands for all.
        }
        double[] chances = trigger ? race.localFailures(entrant) : race.contained(entrant);
        int moments = trigger ? chances.length : chances.length - 1;
        double[] outlook = new double[Subsystem.RACE + moments];
        outlook[Subsystem.WORKS] = works;
        outlook[Subsystem.SAFE] = trigger ? 1 : Math.max(works, chances[moments]);
        System.arraycopy(chances, 0, outlook, Subsystem.RACE, moments);
        return outlook;
    }
}
