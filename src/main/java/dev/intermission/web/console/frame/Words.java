package dev.intermission.web.console.frame;

import dev.intermission.breaks.BreakView;
import dev.intermission.fleet.Defect;
import dev.intermission.format.Figures;
import dev.intermission.format.LifetimeWords;
import dev.intermission.format.Names;
import dev.intermission.format.PlanWords;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Member;
import dev.intermission.model.Objective;
import dev.intermission.model.Plan;
import dev.intermission.model.Service;
import dev.intermission.store.Site;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How numbers and names read on a page. Templates use these as if they were the value's own: {@code cost.money}. */
@TemplateExtension
public final class Words {
    private Words() {}

    public static String percent(Number fraction) {
        return Figures.percent(fraction.doubleValue());
    }

    /** Like {@code £1,200.00}, in the site's currency. */
    public static String money(Number amount) {
        String sign = currency(Locality.current().site());
        String gap = !sign.isEmpty() && Character.isLetter(sign.charAt(sign.length() - 1)) ? "\u00a0" : "";
        String digits = Figures.money(Math.abs(amount.doubleValue()));
        return (amount.doubleValue() <= -0.005 ? "−" : "") + sign + gap + digits;
    }

    /** Like {@code £} or {@code CHF}; empty until the site has chosen. */
    public static String currency(Site site) {
        return site.currency() == null ? "" : site.currency().getSymbol(Locale.ENGLISH);
    }

    public static double abs(Number number) {
        return Math.abs(number.doubleValue());
    }

    /** Like {@code 1,200 km}. Use that has no unit is a bare number. */
    public static String inUnit(Number amount, @Nullable String unit) {
        return figure(amount) + (unit == null ? "" : "\u00a0" + unit);
    }

    /** Text of the service's own, with the site's words for asset, mission and break. */
    public static String worded(String text) {
        return Vocabulary.reword(text, Locality.current().site());
    }

    /** One of the service's messages as a reader needs it: in the site's words, by its clock, and with people by name. */
    public static String plain(String message) {
        return Messages.plain(message, Locality.current());
    }

    /** The same for one that is about assets, which it then calls by their names. */
    public static String told(String message) {
        return sentence(plain(Messages.withAssetNames(message, Locality.current())));
    }

    /** A schedule's break has its start in its id, in UTC. This gives one like {@code Nights, Thu 24 Dec 21:00}. */
    public static String breakName(String id) {
        return Messages.breakName(id, Locality.current().zone());
    }

    /** The same by the break's own clock. */
    public static String title(BreakView subject) {
        return Messages.breakName(subject.id(), Locality.current().zoneOf(subject));
    }

    /** Like {@code pump: replace}. A service goes by its own name. */
    public static String job(String component, String action) {
        return switch (action) {
            case Service.ACTION -> component;
            case Defect.ACTION ->
                component.startsWith(Defect.PREFIX)
                        ? "Mend defect: " + component.substring(Defect.PREFIX.length())
                        : component + ": mend the defect";
            default -> component + ": " + action;
        };
    }

    /** Like {@code 1 year and 6 months}. */
    public static String spoken(Period period) {
        boolean weeks = period.getDays() % 7 == 0;
        return listed(Stream.of(
                        counted(period.getYears(), "year"),
                        counted(period.getMonths(), "month"),
                        weeks ? counted(period.getDays() / 7, "week") : counted(period.getDays(), "day"))
                .filter(part -> !part.startsWith("0 "))
                .toList());
    }

    /** Like {@code a, b and c}. */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static List<Option> options(List<String> values) {
        return values.stream().map(value -> new Option(value, value)).toList();
    }

    /** Like {@code 3 buses}, for a noun that the site may have its own word for. */
    public static String countOf(Number count, String noun) {
        return worded(counted(count, noun));
    }

    /** What people call the asset of this id. */
    public static String assetName(String id) {
        return Locality.current().assetName(id);
    }

    /** Like {@code Mechanic A}, or {@code fitter 2} for one of several who are alike. */
    public static String called(Member person) {
        return Locality.current().name(person);
    }

    public static String team(List<Member> people) {
        return people.stream().map(Words::called).collect(Collectors.joining(", "));
    }

    /** To four significant digits, though a whole number keeps all of its own. */
    public static String figure(Number number) {
        String digits = Figures.significant(number.doubleValue(), 4);
        return digits.contains("e")
                ? digits
                : new DecimalFormat("#,##0.#########", DecimalFormatSymbols.getInstance(Locale.ROOT))
                        .format(new BigDecimal(digits));
    }

    /** Like {@code 1,200 assets}. */
    public static String counted(Number count, String noun) {
        return figure(count) + " " + noun + (count.doubleValue() == 1 ? "" : "s");
    }

    /** Like {@code awaitingApproval}: for a class name or a query. */
    public static String key(Enum<?> constant) {
        return Names.of(constant);
    }

    /** Like {@code Awaiting approval}. */
    public static String label(Enum<?> constant) {
        return capitalised(constant.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    public static String aim(Objective objective) {
        return PlanWords.aim(objective);
    }

    /** Like {@code Saves £260.00 of risk now and £390.00 later}. */
    public static String described(Plan.Savings savings) {
        boolean alike = (savings.now() < 0) == (savings.later() < 0);
        return (savings.now() < 0 ? "Adds " : "Saves ") + money(Math.abs(savings.now())) + " of risk now and "
                + (alike ? "" : savings.later() < 0 ? "adds " : "saves ") + money(Math.abs(savings.later())) + " later";
    }

    public static String described(Lifetime lifetime) {
        return LifetimeWords.of(lifetime);
    }

    /** One of the service's messages, which start in lower case and have no full stop, as a sentence. */
    public static String sentence(String message) {
        return capitalised(message) + (message.endsWith(".") || message.endsWith("?") ? "" : ".");
    }

    public static String shortened(String text, int most) {
        return Names.shortened(text, most);
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
