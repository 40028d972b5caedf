package dev.intermission.web.console;

import dev.intermission.format.Figures;
import dev.intermission.format.LifetimeWords;
import dev.intermission.format.Names;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How numbers and names read on a page. Templates use these as if they were the value's own: {@code cost.money}. */
@TemplateExtension
final class Words {
    private Words() {}

    static String percent(Number fraction) {
        return Figures.percent(fraction.doubleValue());
    }

    static String money(Number amount) {
        return Figures.money(amount.doubleValue());
    }

    /** To four significant digits, though a whole number keeps all of its own. */
    static String figure(Number number) {
        String digits = Figures.significant(number.doubleValue(), 4);
        return digits.contains("e")
                ? digits
                : new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT))
                        .format(new BigDecimal(digits));
    }

    /** Like {@code 1,200 assets}. */
    static String counted(Number count, String noun) {
        return figure(count) + " " + noun + (count.doubleValue() == 1 ? "" : "s");
    }

    /** Like {@code awaitingApproval}: for a class name or a query. */
    static String key(Enum<?> constant) {
        return Names.of(constant);
    }

    /** Like {@code Awaiting approval}. */
    static String label(Enum<?> constant) {
        return capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    static String aim(Objective objective) {
        return PlanWords.aim(objective);
    }

    /** Like {@code Saves 260 of risk now and 390 later}. */
    static String described(Plan.Savings savings) {
        return capitalised(PlanWords.saves(savings));
    }

    static String described(Lifetime lifetime) {
        return LifetimeWords.of(lifetime);
    }

    /** One of the service's messages, which start in lower case and have no full stop, as a sentence. */
    static String sentence(String message) {
        return capitalised(message) + (message.endsWith(".") || message.endsWith("?") ? "" : ".");
    }

    static String shortened(String text, int most) {
        return Names.shortened(text, most);
    }

    static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
