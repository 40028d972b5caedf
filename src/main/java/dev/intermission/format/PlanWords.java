package dev.intermission.format;

import dev.intermission.model.Limit;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A plan's figures in a planner's words. */
public final class PlanWords {
    private PlanWords() {}

    /** How near the best the plan is proved to be. */
    public static String proof(Plan plan) {
        if (plan.status() == Plan.Status.OPTIMAL) {
            return "This plan is optimal: it is proved that none is better.";
        }
        String readiness = plan.readyWeight() == plan.readyWeightBound()
                ? ""
                : "It readies a weight of " + number(plan.readyWeight()) + ", and no plan readies more than "
                        + number(plan.readyWeightBound()) + ". ";
        String rivals = "No plan that readies as much ";
        String distance = plan.objective() == Objective.MIN_COST
                ? "costs less than " + money(plan.bound())
                : "completes more than " + significant(plan.bound(), 6) + " missions on average";
        return readiness + rivals + distance + ", so this one is within " + significant(100 * plan.gap(), 2)
                + "% of the best.";
    }

    /** The limit's name, such as "stock of brake-pad". */
    public static String name(Limit limit) {
        return switch (limit.kind()) {
            case HOURS -> "hours of the break";
            case CREW -> "people in " + limit.id();
            case STOCK -> "stock of " + limit.id();
            case BUDGET -> "budget";
        };
    }

    /** What one more of a limit would buy, such as "one more hour saves about 120". */
    public static String limit(Limit limit, Objective objective) {
        String unit = switch (limit.kind()) {
            case HOURS -> "hour";
            case CREW -> "person";
            case STOCK -> "part";
            case BUDGET -> "unit";
        };
        if (limit.marginalReadyWeight() > 0) {
            return "one more " + unit + " readies about " + significant(limit.marginalReadyWeight(), 2)
                    + " more weight";
        }
        if (limit.marginalValue() == 0) {
            return "one more " + unit + " buys nothing";
        }
        String gain = significant(limit.marginalValue(), 2);
        return "one more " + unit
                + (objective == Objective.MIN_COST
                        ? " saves about " + gain
                        : " adds about " + gain + " expected missions");
    }

    /** Two decimals, or as many more as it takes for a reliability short of 1 not to show as 100%. */
    public static String percent(double fraction) {
        int decimals = 2;
        while (decimals < 8 && fraction < 1 && 1 - fraction < Math.pow(10, -decimals - 2)) {
            decimals++;
        }
        return String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * fraction);
    }

    public static String money(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    /** At most two decimals. */
    public static String number(double value) {
        return Names.plain(Math.rint(100 * value) / 100);
    }

    public static String significant(double value, int digits) {
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }
}
