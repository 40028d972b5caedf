package dev.intermission.format;

import static dev.intermission.format.Figures.money;
import static dev.intermission.format.Figures.number;
import static dev.intermission.format.Figures.rounded;

import dev.intermission.model.Limit;
import dev.intermission.model.Member;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Tolerance;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's figures in a planner's words. */
public final class PlanWords {
    private PlanWords() {}

    /** How near the best the plan is proved to be. */
    public static String proof(Plan plan) {
        if (plan.status() == Plan.Status.OPTIMAL) {
            return plan.objective() == Objective.MIN_TOTAL_COST
                    ? "This plan is optimal: given the estimate of later costs, it is proved that none is better."
                    : "This plan is optimal: it is proved that none is better.";
        }
        String serviceable = !plan.keepServiceable() || plan.serviceableWeight() == plan.serviceableWeightBound()
                ? ""
                : "It keeps a weight of " + number(plan.serviceableWeight())
                        + " serviceable, and no plan keeps more than " + number(plan.serviceableWeightBound()) + ". ";
        String readiness = plan.readyWeight() == plan.readyWeightBound()
                ? ""
                : "It readies a weight of " + number(plan.readyWeight()) + ", and no plan readies more than "
                        + number(plan.readyWeightBound()) + ". ";
        String rivals = "No plan that readies as much ";
        String distance = switch (plan.objective()) {
            case MAX_RELIABILITY -> "completes more than " + rounded(plan.bound(), 6) + " missions on average";
            case MIN_COST -> "costs less than " + money(plan.bound());
            case MIN_TOTAL_COST -> "has a total under " + money(plan.bound());
        };
        return serviceable + readiness + rivals + distance + ", so this one is within " + rounded(100 * plan.gap(), 2)
                + "% of the best.";
    }

    /** Why an asset cannot go out, and then what would free it. */
    public static String whyUnserviceable(Plan.Outcome asset) {
        return reasonsUnserviceable(asset)
                + remedy(asset).map(remedy -> " To free it: " + remedy + ".").orElse("");
    }

    /** A shortfall that explains a missed target may not say that the asset is down as well, so that comes first. */
    public static String reasonsUnserviceable(Plan.Outcome asset) {
        boolean unsaid = !Tolerance.works(asset.reliability())
                && obstacles(asset).noneMatch(obstacle -> obstacle.kind() == Shortfall.Kind.FAILED);
        return Stream.concat(
                        unsaid ? Stream.of("Its structure does not work.") : Stream.empty(),
                        obstacles(asset).map(Shortfall.Obstacle::detail))
                .collect(Collectors.joining(" "));
    }

    /** What would remove an asset's obstacles, if anything can be bought or added. */
    public static Optional<String> remedy(Plan.Outcome asset) {
        return obstacles(asset)
                .map(Shortfall.Obstacle::remedy)
                .filter(Objects::nonNull)
                .distinct()
                .reduce((one, other) -> one + " and " + other);
    }

    private static Stream<Shortfall.Obstacle> obstacles(Plan.Outcome asset) {
        return Stream.ofNullable(asset.shortfall()).flatMap(shortfall -> shortfall.obstacles().stream());
    }

    /** What the pinned and forbidden work costs, beside the best plan found with no such choice. */
    public static Optional<String> priceOfPins(Plan plan) {
        Plan.Figures free = plan.unpinned();
        if (free == null) {
            return Optional.empty();
        }
        List<String> effects = Stream.of(
                        change(
                                plan.serviceableWeight() - free.serviceableWeight(),
                                "keeps %s %s weight serviceable",
                                Figures::number),
                        change(plan.readyWeight() - free.readyWeight(), "readies %s %s weight", Figures::number),
                        Optional.of(free.tasks() - plan.tasks().size())
                                .filter(fewer -> fewer > 0)
                                .map(fewer -> "has " + fewer + (fewer == 1 ? " task" : " tasks") + " fewer"),
                        change(plan.cost() - free.cost(), "costs %s %s", Figures::money),
                        switch (plan.objective()) {
                            case MIN_COST -> Optional.<String>empty();
                            case MIN_TOTAL_COST ->
                                change(plan.value() - free.value(), "has an expected total of %s %s", Figures::money);
                            case MAX_RELIABILITY ->
                                change(
                                        plan.value() - free.value(),
                                        "completes %s %s of a mission on average",
                                        amount -> rounded(amount, 3));
                        })
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(
                effects.isEmpty()
                        ? "What is pinned or forbidden costs nothing."
                        : "With what is pinned or forbidden, the plan " + String.join(", and ", effects) + ".");
    }

    private static Optional<String> change(double rise, String sentence, DoubleFunction<String> figure) {
        return Math.abs(rise) < 1e-6
                ? Optional.empty()
                : Optional.of(sentence.formatted(figure.apply(Math.abs(rise)), rise > 0 ? "more" : "less"));
    }

    /** Such as "fitter 2, welder 1". */
    public static String people(List<Member> people) {
        return people.stream().map(Member::label).collect(Collectors.joining(", "));
    }

    /** Such as "pit 2"; empty where the task needs no bay. */
    public static String bay(@Nullable String kind, @Nullable Integer number) {
        return kind == null ? "" : kind + " " + number;
    }

    /** Such as "brake-pad" or "4 × brake-pad"; empty where the task takes no part. */
    public static String parts(@Nullable String part, int quantity) {
        return part == null ? "" : quantity == 1 ? part : quantity + " × " + part;
    }

    /** The limit's name, such as "stock of brake-pad". */
    public static String name(Limit limit) {
        return switch (limit.kind()) {
            case HOURS -> "hours of the break";
            case CREW -> "people in " + limit.id();
            case STOCK -> "stock of " + limit.id();
            case BUDGET -> "budget";
            case BAY -> "bays of " + limit.id();
            case SHIFT -> "end of the shift of " + limit.id();
        };
    }

    /** What one more of a limit would buy, such as "one more hour saves about 120". */
    public static String limit(Limit limit, Objective objective) {
        String unit = switch (limit.kind()) {
            case HOURS, SHIFT -> "hour";
            case BAY -> "bay";
            case CREW -> "person";
            case STOCK -> "part";
            case BUDGET -> "unit";
        };
        if (limit.marginalReadyWeight() > 0) {
            return "one more " + unit + " readies about " + rounded(limit.marginalReadyWeight(), 2) + " more weight";
        }
        if (limit.marginalValue() == 0) {
            return "one more " + unit + " buys nothing";
        }
        String gain = rounded(limit.marginalValue(), 2);
        return "one more " + unit
                + (objective.isCost() ? " saves about " + gain : " adds about " + gain + " expected missions");
    }

    public static String aim(Objective objective) {
        return switch (objective) {
            case MAX_RELIABILITY -> "Most reliability";
            case MIN_COST -> "Least cost";
            case MIN_TOTAL_COST -> "Least total cost";
        };
    }

    /** The case for a piece of work, such as "costs 410; saves 260 of risk now and 390 later". */
    public static String worth(double cost, Plan.Savings savings) {
        return "costs " + brief(cost) + "; " + saves(savings);
    }

    public static String saves(Plan.Savings savings) {
        String now = brief(Math.abs(savings.now())) + " of risk now";
        String later = brief(Math.abs(savings.later())) + " later";
        return savings.now() < 0
                ? "adds " + now + (savings.later() < 0 ? " and " : " and saves ") + later
                : "saves " + now + (savings.later() < 0 ? " and adds " : " and ") + later;
    }

    /** An estimate has no use for small change. */
    private static String brief(double amount) {
        return amount < 10 ? number(amount) : String.format(Locale.ROOT, "%,.0f", amount);
    }
}
