package dev.intermission.spares;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.Desirability;
import dev.intermission.model.InvalidInputException;
import dev.intermission.reliability.statistics.Interval;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The study of Boulet, Gharbi and Kenné: a factorial experiment, response surfaces and desirability. Its answer is then
 * refined to a whole policy and confirmed, both by direct simulation.
 */
public final class SpareStudy {
    private static final int DEFAULT_REPLICATIONS = 4;
    private static final int CONFIRMING_REPLICATIONS = 25;
    private static final double POOR_FIT = 0.9;
    private static final List<Weights> SENSITIVITY = List.of(
            Weights.COST_ONLY,
            new Weights(10, 1),
            new Weights(5, 1),
            new Weights(2, 1),
            Weights.EQUAL,
            new Weights(1, 2),
            new Weights(1, 5),
            new Weights(1, 10),
            Weights.AVAILABILITY_ONLY);

    private record Settings(
            int replications,
            @Nullable Double warmUp,
            @Nullable Double horizon) {}

    private final Workshop shop;
    private final @Nullable Region ranges;
    private final Weights weights;
    private final Settings settings;

    private SpareStudy(Field study) {
        shop = Workshop.read(study);
        ranges = study.get("ranges").optional(Region::read);
        weights = study.get("weights").or(Weights.EQUAL, Weights::read);
        settings = new Settings(
                study.get("replications").or(DEFAULT_REPLICATIONS, count -> count.integer(2, 100)),
                study.get("warmUp").optional(Field::nonNegative),
                study.get("horizon").optional(Field::positive));
    }

    public static SpareStudy read(JsonNode document) {
        return Field.read(document, SpareStudy::new);
    }

    /** Reads "T,S,Q"; {@code place} names it in a fault. */
    public static Policy policy(String text, String place) {
        String whole = "\\s*,\\s*(\\d{1,6})(?:\\.0*)?";
        Matcher parts = Pattern.compile("(\\d+\\.?\\d*(?:[eE][-+]?\\d+)?|\\.\\d+)" + whole + whole)
                .matcher(text.strip());
        if (parts.matches()) {
            Policy policy = new Policy(
                    Double.parseDouble(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
            if (policy.interval() > 0 && Double.isFinite(policy.interval()) && policy.orderQuantity() > 0) {
                return policy;
            }
        }
        throw new InvalidInputException(
                place,
                "must be T,S,Q with T above 0, S a whole number of 0 or more and Q a whole number of 1 or more, such as 109.3,1,4, not "
                        + Names.quote(text));
    }

    /** Refuses at once a study that {@link #run} would refuse. */
    public void checkRunnable() {
        lengthFor(region());
    }

    /** One policy alone, which need not lie in the study's ranges. */
    public Evaluation evaluate(Policy policy, long seed) {
        return confirmation(lengthFor(new Region(policy, policy)), seed).evaluate(policy);
    }

    /** The whole study. {@code progress} is told the fraction done. */
    public SpareReport run(long seed, DoubleConsumer progress) {
        Region region = region();
        RunLength length = lengthFor(region);
        Experiment experiment = new Experiment(shop, length, settings.replications(), new SplittableRandom(seed));
        List<Policy> points = region.factorialDesign();
        List<Evaluation> design = new ArrayList<>();
        for (Policy point : points) {
            design.add(experiment.evaluate(point));
            progress.accept(0.15 * design.size() / points.size());
        }
        SurfaceFit fit = new SurfaceFit(region);
        Surface cost = fit.fit(responses(experiment, points, Replication.Result::cost));
        Surface availability = fit.fit(responses(experiment, points, Replication.Result::availability));
        SurfaceSearch surfaces = new SurfaceSearch(region, cost, availability);

        // The two extremes come first, since they set the scale of the desirability.
        PolicySearch search = new PolicySearch(region, experiment);
        search.explore(surfaces.best(Weights.COST_ONLY), policy -> -policy.cost());
        search.explore(surfaces.best(Weights.AVAILABILITY_ONLY), Evaluation::availability);
        Desirability scale = Desirability.across(experiment.evaluations(), Evaluation::cost, Evaluation::availability);
        Map<Weights, SurfaceOptimum> optima = new LinkedHashMap<>();
        List<Weights> table = weightings();
        for (Weights pair : table) {
            SurfaceOptimum optimum = surfaces.best(pair);
            optima.put(pair, optimum);
            search.explore(optimum, merit(scale, pair));
            progress.accept(0.3 + 0.45 * optima.size() / table.size());
        }

        Experiment confirmation = confirmation(length, seed);
        Function<Weights, Evaluation> confirmed = pair -> confirmation.evaluate(search.best(merit(scale, pair)));
        List<SpareReport.Compromise> sensitivity = new ArrayList<>();
        optima.forEach((pair, optimum) -> {
            sensitivity.add(new SpareReport.Compromise(pair, optimum, confirmed.apply(pair)));
            progress.accept(0.75 + 0.25 * sensitivity.size() / table.size());
        });
        Evaluation recommended = confirmed.apply(weights);
        List<Evaluation> simulated = experiment.evaluations();
        return new SpareReport(
                recommended,
                confirmed.apply(Weights.COST_ONLY),
                confirmed.apply(Weights.AVAILABILITY_ONLY),
                weights,
                sensitivity,
                cost,
                availability,
                design,
                undominated(simulated),
                new SpareReport.Method(
                        seed,
                        settings.replications(),
                        confirmingReplications(),
                        length.warmUp(),
                        length.horizon(),
                        simulated.size(),
                        Interval.CONFIDENCE),
                warnings(region, recommended, Math.min(cost.rSquared(), availability.rSquared())));
    }

    private Region region() {
        if (ranges == null) {
            throw new InvalidInputException(
                    "ranges",
                    "is missing; it must give the least and the most of interval, reorderPoint and orderQuantity");
        }
        return ranges;
    }

    private RunLength lengthFor(Region region) {
        return RunLength.suiting(shop, region, settings.warmUp(), settings.horizon());
    }

    private int confirmingReplications() {
        return Math.max(CONFIRMING_REPLICATIONS, settings.replications());
    }

    private Experiment confirmation(RunLength length, long seed) {
        return new Experiment(shop, length, confirmingReplications(), new SplittableRandom(seed).split());
    }

    private List<Weights> weightings() {
        return Stream.concat(SENSITIVITY.stream(), Stream.of(weights))
                .distinct()
                .sorted(Comparator.comparingDouble(pair -> pair.availability() / (pair.cost() + pair.availability())))
                .toList();
    }

    private static ToDoubleFunction<Evaluation> merit(Desirability scale, Weights pair) {
        if (pair.availability() == 0) {
            return policy -> -policy.cost();
        }
        return pair.cost() == 0
                ? Evaluation::availability
                : policy -> scale.of(policy.cost(), policy.availability(), pair.cost(), pair.availability());
    }

    private static double[][] responses(
            Experiment experiment, List<Policy> points, ToDoubleFunction<Replication.Result> response) {
        return points.stream()
                .map(point ->
                        experiment.runs(point).stream().mapToDouble(response).toArray())
                .toArray(double[][]::new);
    }

    private static List<Evaluation> undominated(List<Evaluation> policies) {
        List<Evaluation> front = new ArrayList<>();
        policies.stream()
                .sorted(Comparator.comparingDouble(Evaluation::cost)
                        .thenComparingDouble(policy -> -policy.availability()))
                .forEachOrdered(policy -> {
                    if (front.isEmpty()
                            || policy.availability()
                                    > front.get(front.size() - 1).availability()) {
                        front.add(policy);
                    }
                });
        return front;
    }

    private static List<String> warnings(Region region, Evaluation recommended, double rSquared) {
        List<String> names = List.of("interval", "reorderPoint", "orderQuantity");
        double[] lowestPossible = {0, 0, 1};
        double[] chosen = Region.factors(recommended.policy());
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < Region.FACTORS; i++) {
            boolean atEdge =
                    chosen[i] == region.most(i) || (chosen[i] == region.least(i) && chosen[i] > lowestPossible[i]);
            if (atEdge && region.least(i) < region.most(i)) {
                warnings.add("The recommended " + names.get(i)
                        + " is at the edge of its range; a wider range may hold a better policy.");
            }
        }
        if (rSquared < POOR_FIT) {
            warnings.add(
                    "A second-order surface fits these ranges loosely; trust the simulated policies over the surfaces.");
        }
        return warnings;
    }
}
