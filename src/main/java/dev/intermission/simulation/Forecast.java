package dev.intermission.simulation;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.simulation.ForecastReport.ComingBreak;
import dev.intermission.simulation.ForecastReport.SkillHours;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Flies the planner's own policy from today's state, many times over, and says what each coming break will take.
 *
 * <p>The first break has today's stock. Later ones may take any part, since the question is what to have in by then; their
 * needs are set against the stock and the orders afterwards.
 */
public final class Forecast {
    private final Campaign campaign;
    private final ForecastSettings settings;
    private final Map<String, Integer> onOrder;

    /**
     * Refuses at once what {@link #run} could not do. The problem must have passed {@code ProblemRules}.
     *
     * @param onOrder how many of each part will arrive after the first break and before the second
     */
    public Forecast(Problem problem, Map<String, Integer> onOrder, ForecastSettings settings) {
        List<String> parts = problem.parts().stream().map(Part::id).toList();
        onOrder.forEach((part, quantity) -> {
            if (!parts.contains(part)) {
                throw new InvalidInputException("onOrder", Names.unknown("part", part, parts));
            }
            if (quantity < 0) {
                throw new InvalidInputException(
                        "onOrder", "must be 0 or more, not " + quantity + " of " + Names.quote(part));
            }
        });
        this.campaign = new Campaign(problem, settings.missions(), settings.replications(), 1);
        this.settings = settings;
        this.onOrder = Map.copyOf(onOrder);
    }

    /** {@code listener} is told the fraction done. */
    public ForecastReport run(DoubleConsumer listener) {
        PlannerPolicy planner = new PlannerPolicy(settings.gap(), settings.timeLimitSeconds());
        Runnable afterRound = new Progress(listener).stage(1, (long) settings.missions() * settings.replications());
        Policy policy = new PartsToOrder(planner);
        List<List<Round>> runs = IntStream.range(0, settings.replications())
                .mapToObj(run -> campaign.fly(policy, new Luck(settings.seed()).of(run), afterRound))
                .toList();

        List<Optional<String>> skills = runs.stream()
                .flatMap(List::stream)
                .flatMap(round -> round.hours().keySet().stream())
                .distinct()
                .sorted(Comparator.comparing(skill -> skill.orElse("")))
                .toList();
        List<Storeroom> stores = storerooms(runs);
        List<ComingBreak> breaks = new ArrayList<>();
        for (int i = 0; i < settings.missions(); i++) {
            int index = i;
            Function<ToDoubleFunction<Round>, Range> range =
                    figure -> Range.of(runs.stream().mapToDouble(run -> figure.applyAsDouble(run.get(index))));
            breaks.add(new ComingBreak(
                    index + 1,
                    range.apply(Round::spend),
                    hours(skills, range),
                    stores.stream().map(store -> store.at(index)).toList(),
                    runs.get(0).get(index).scheduled(),
                    range.apply(Round::available),
                    range.apply(Round::lost)));
        }
        Function<ToDoubleFunction<Round>, Range> sum =
                figure -> Range.of(runs.stream().mapToDouble(run -> Round.sum(run, figure)));
        ForecastReport.Overall overall = new ForecastReport.Overall(
                sum.apply(Round::spend),
                hours(skills, sum),
                stores.stream().map(Storeroom::overall).toList(),
                sum.apply(Round::lost),
                campaign.problem.fleet().pricesFailure() ? sum.apply(Round::costIncurred) : null);
        return new ForecastReport(settings, Range.COVERAGE, breaks, overall, planner.warnings(campaign.problem));
    }

    private static List<SkillHours> hours(
            List<Optional<String>> skills, Function<ToDoubleFunction<Round>, Range> range) {
        return skills.stream()
                .map(skill -> new SkillHours(
                        skill.orElse(null), range.apply(round -> round.hours().getOrDefault(skill, 0.0))))
                .toList();
    }

    private List<Storeroom> storerooms(List<List<Round>> runs) {
        List<Storeroom> stores = new ArrayList<>();
        for (Part part : campaign.problem.parts()) {
            if (runs.stream()
                    .flatMap(List::stream)
                    .anyMatch(round -> round.parts().containsKey(part.id()))) {
                List<double[]> needed = runs.stream()
                        .map(run -> run.stream()
                                .mapToDouble(round -> round.parts().getOrDefault(part.id(), 0))
                                .toArray())
                        .toList();
                stores.add(new Storeroom(part, onOrder.getOrDefault(part.id(), 0), needed));
            }
        }
        return stores;
    }

    /** Plans today's break once for all runs, and later ones with no limit on stock. */
    private static final class PartsToOrder implements Policy {
        private final Policy planner;
        private @Nullable Work today;

        PartsToOrder(Policy planner) {
            this.planner = planner;
        }

        @Override
        public Work decide(Problem problem, List<SimulatedAsset> fleet) {
            if (fleet.get(0).hasFlown()) {
                List<Part> unlimited = problem.parts().stream()
                        .map(part -> part.withStock(null))
                        .toList();
                return planner.decide(problem.withParts(unlimited), fleet);
            }
            if (today == null) {
                today = planner.decide(problem, fleet);
            }
            return today;
        }
    }
}
