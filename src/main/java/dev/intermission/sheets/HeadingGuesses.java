package dev.intermission.sheets;

import static java.util.Map.entry;

import dev.intermission.format.table.Survey;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Guesses which column each of a file's own headings holds, from its words and from what is under it. */
public final class HeadingGuesses {
    /** Words that mean the same in a heading. The first of each stands for the rest. */
    private static final Map<String, String> SYNONYMS = Stream.of(
                    "number no nr num nbr # id code ref",
                    "asset vehicle veh bus van truck lorry coach car tram machine equipment fleet plant",
                    "meter odometer odo mileage km kms kilometres kilometers miles mi reading clock",
                    "service svc serv serviced pm maintenance",
                    "inspection insp inspected mot test tüv certificate",
                    "last previous prev latest",
                    "due next expiry expires expiration valid",
                    "every interval frequency",
                    "quantity qty",
                    "hours hrs duration",
                    "price cost",
                    "type model class category",
                    "depot garage site location base yard branch",
                    "crew mechanic technician fitter employee staff person")
            .map(group -> List.of(group.split(" ")))
            .flatMap(group -> group.stream().map(word -> entry(word, group.get(0))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> IDLE = Set.of("at", "of", "the", "on", "in", "per", "and", "current", "s");

    /** A heading with one of these means something else than one without it. */
    private static final Set<String> DECISIVE = Set.of(
            "service",
            "inspection",
            "last",
            "due",
            "every",
            "since",
            "to",
            "purchase",
            "year",
            "fuel",
            "engine",
            "chassis",
            "phone",
            "serial",
            "total",
            "daily",
            "day",
            "annual");

    /** What else people call a column, likeliest first. One that is named with its kind of sheet is only for that kind. */
    private static final Map<String, String> PHRASES = Map.ofEntries(
            entry("id", "asset number, unit number, number, asset, unit, registration, reg, plate"),
            entry("parts.id", "part number, item number, sku, number, part, item"),
            entry("crew.id", "crew name, name, crew, crew number"),
            entry("bays.id", "bay, bay type, type, name"),
            entry("asset", "asset number, unit number, number, unit, registration, reg"),
            entry("type", "make type, asset type, make"),
            entry("name", "asset name, nickname"),
            entry("depot", "home depot"),
            entry("meter", "meter total, hours meter, engine hours"),
            entry("statesAt", "meter date, last meter date, read, date"),
            entry("readAt", "meter date, date, time"),
            entry("missionDuration", "daily meter, meter day, daily distance, daily use"),
            entry("lastServiceAt", "last service date, last service, service date, service"),
            entry("lastServiceMeter", "last service meter, last service hours, last service, service meter"),
            entry("serviceEveryUse", "service every meter, service every"),
            entry("serviceEveryTime", "service every months, service every"),
            entry("lastInspectionAt", "last inspection date, last inspection, inspection date, inspection"),
            entry("inspectionDueAt", "inspection due date, inspection due, inspection date, inspection"),
            entry("inspectionEveryTime", "inspection every months, inspection every"),
            entry("doneAt", "last service date, service date, date, done, completed"),
            entry("doneAtMeter", "last service meter, service meter, meter"),
            entry("service", "service type, work, job, task"),
            entry("everyUse", "every meter, service every meter, every"),
            entry("everyTime", "every months, service every months, every"),
            entry("hours", "labour hours, labor hours, time"),
            entry("price", "unit price, price each"),
            entry("stock", "quantity hand, hand, quantity, available"),
            entry("reorderPoint", "reorder level, min, minimum, min stock"),
            entry("orderQuantity", "reorder quantity, lot"),
            entry("hourlyRate", "rate, wage, price hour"),
            entry("skills", "skill, trade, qualifications"),
            entry("count", "quantity, headcount"),
            entry("crew", "crew name, name"),
            entry("from", "start, start date, first day"),
            entry("until", "to, end, end date, last day"),
            entry("status", "state, condition"));

    private record Guess(String heading, String column, double score) {}

    private HeadingGuesses() {}

    /** By heading, in the file's order, its column; empty where none is likely. What a heading is read as already stands. */
    public static Map<String, String> of(ImportKind kind, Survey survey, LocalDate today) {
        Map<String, String> columns = new LinkedHashMap<>();
        List<Guess> guesses = new ArrayList<>();
        Map<String, List<Set<String>>> phrases = kind.columns().stream()
                .collect(Collectors.toMap(SheetField::name, field -> phrases(kind, field), (one, same) -> one));
        for (Survey.Heading heading : survey.headings()) {
            columns.put(heading.text(), "");
            Set<String> words = words(heading.text());
            for (SheetField field : kind.columns()) {
                double score = field.name().equals(heading.column())
                        ? Double.MAX_VALUE
                        : score(phrases.getOrDefault(field.name(), List.of()), words);
                if (score > 0
                        && (score == Double.MAX_VALUE
                                ? !isUnitNumber(field, heading)
                                : fits(field, heading.samples(), words, today))) {
                    guesses.add(new Guess(heading.text(), field.name(), score));
                }
            }
        }
        guesses.sort(Comparator.comparingDouble(guess -> -guess.score()));
        for (Guess guess : guesses) {
            if (!columns.containsValue(guess.column())) {
                columns.replace(guess.heading(), "", guess.column());
            }
        }
        return columns;
    }

    /** Many fleets call an asset a unit. */
    private static boolean isUnitNumber(SheetField field, Survey.Heading heading) {
        return field.equals(Fields.UNIT)
                && heading.samples().stream().anyMatch(sample -> sample.chars().anyMatch(Character::isDigit));
    }

    /** The words of each name that a column goes by, the likeliest first. */
    private static List<Set<String>> phrases(ImportKind kind, SheetField field) {
        String others = PHRASES.getOrDefault(
                kind.slug() + "." + field.name(), PHRASES.getOrDefault(field.name(), field.name()));
        return Stream.of((others + ", " + field.name()).split(", "))
                .map(HeadingGuesses::words)
                .toList();
    }

    /** More for each word that a phrase accounts for, and less for each that it does not. */
    private static double score(List<Set<String>> phrases, Set<String> heading) {
        double best = 0;
        for (int i = 0; i < phrases.size(); i++) {
            Set<String> phrase = phrases.get(i);
            List<String> besides =
                    heading.stream().filter(word -> !phrase.contains(word)).toList();
            if (heading.containsAll(phrase)
                    && besides.stream().noneMatch(DECISIVE::contains)
                    && !(phrase.equals(Set.of("number")) && !besides.isEmpty())) {
                best = Math.max(best, phrase.size() - 0.6 * besides.size() - 0.01 * i);
            }
        }
        return best;
    }

    private static boolean fits(SheetField field, List<String> samples, Set<String> words, LocalDate today) {
        if (field.name().matches("lastInspectionAt|inspectionDueAt")
                && !words.contains("last")
                && !words.contains("due")) {
            boolean ahead = samples.stream()
                    .map(Survey::daysIn)
                    .anyMatch(days -> !days.isEmpty() && days.stream().allMatch(today::isBefore));
            if (ahead != field.name().equals("inspectionDueAt")) {
                return false;
            }
        }
        Predicate<String> isDate = sample -> !Survey.daysIn(sample).isEmpty();
        Predicate<String> fits = switch (field.content()) {
            case DATE -> isDate;
            case USE -> sample -> Survey.isNumber(sample) && !words.contains("months");
            case NUMBER, MONEY, FRACTION, WHOLE -> Survey::isNumber;
            case PERIOD -> sample -> words.contains("months") || !Survey.isNumber(sample);
            default -> isDate.negate();
        };
        return 2 * samples.stream().filter(fits).count() >= samples.size();
    }

    private static Set<String> words(String heading) {
        return Stream.of(spaced(heading).split("[^\\p{L}#]+"))
                .filter(word -> !word.isEmpty() && !IDLE.contains(word))
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    private static String spaced(String heading) {
        return heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?=#)|_", " ").toLowerCase(Locale.ROOT);
    }

    /** The unit that a meter's heading names. "Mileage" names none, since it is said of kilometres too. */
    static Optional<String> unitOf(String heading) {
        return Stream.of("km|kms|kilomet(re|er)s", "miles|mi", "hours|hrs|h", "cycles")
                .filter(names -> Pattern.compile("\\b(" + names + ")\\b")
                        .matcher(spaced(heading))
                        .find())
                .map(names -> names.replaceFirst("\\|.*", ""))
                .findFirst();
    }
}
