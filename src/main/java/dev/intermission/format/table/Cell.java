package dev.intermission.format.table;

import dev.intermission.format.Names;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One cell of a table. Its first fault is recorded with its row and column. */
public final class Cell {
    private static final Pattern UNIT = Pattern.compile("^\\p{Sc} ?| ?[\\p{Sc}%]$");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,15}");

    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?i)(\\d{1,2}):([0-5]\\d)(?::00(?:\\.0+)?)?(?: ?([ap])\\.?m\\.?)?");

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

    private final Table table;
    private final long row;
    private final Column column;
    private final Value value;
    private boolean rejected;

    Cell(Table table, long row, Column column, Value value) {
        this.table = table;
        this.row = row;
        this.column = column;
        this.value = value;
    }

    public boolean isBlank() {
        return value.isBlank();
    }

    public boolean isRejected() {
        return rejected;
    }

    public String place() {
        return table.place(row, column);
    }

    public void reject(String message) {
        if (!rejected) {
            table.reject(place(), message);
        }
        rejected = true;
    }

    String shown() {
        return value.shown();
    }

    /** Text that is not blank. A number is as its sheet shows it, such as 0042. */
    public String text() {
        if (isBlank() || value.kind() == Value.Kind.DATE || value.kind() == Value.Kind.ERROR) {
            expected("text");
        }
        return value.shown();
    }

    /** A plain number of 0 or more. */
    public double number() {
        return nonNegative(plain(value.text()), "a number of 0 or more");
    }

    /** As {@link #number}, with or without a currency sign. */
    public double money() {
        return value.text().endsWith("%") ? number() : nonNegative(withoutUnit(value.text()), "an amount of 0 or more");
    }

    /** A number from 0 to 1, or a percentage with its sign. */
    public double fraction() {
        String wanted = "a number from 0 to 1, or a percentage such as 95%";
        double fraction = value.text().endsWith("%")
                ? BigDecimal.valueOf(nonNegative(withoutUnit(value.text()), wanted))
                        .movePointLeft(2)
                        .doubleValue()
                : nonNegative(plain(value.text()), wanted);
        if (fraction > 1) {
            expected(wanted);
        }
        return fraction;
    }

    public long whole() {
        String wanted = "a whole number of 0 or more";
        double number = nonNegative(plain(value.text()), wanted);
        if (number != Math.rint(number)) {
            expected(wanted);
        }
        return (long) number;
    }

    /** Such as 05:30 or 7:15 pm. */
    public LocalTime timeOfDay() {
        Optional<LocalTime> time = timeOfDay(value.text());
        if (time.isEmpty()) {
            expected("a time of day such as 05:30");
        }
        return time.orElse(LocalTime.MIDNIGHT);
    }

    public static Optional<LocalTime> timeOfDay(String text) {
        Matcher parts = TIME_OF_DAY.matcher(plain(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(parts.group(1));
        int minute = Integer.parseInt(parts.group(2));
        String half = parts.group(3);
        if (half == null) {
            return hour * 60 + minute > 24 * 60 ? Optional.empty() : Optional.of(LocalTime.of(hour % 24, minute));
        }
        return hour < 1 || hour > 12
                ? Optional.empty()
                : Optional.of(LocalTime.of(hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0), minute));
    }

    /** A day with a time, or a day alone, which stands for its noon. */
    public Instant date() {
        return written().instant(table.zone());
    }

    /** As {@link #date}, but a day alone stands for its start. */
    public Instant start() {
        return written().edge(table.zone(), 0);
    }

    /** As {@link #date}, but a day alone stands for its end. */
    public Instant end() {
        return written().edge(table.zone(), 1);
    }

    private WrittenDate written() {
        Map<DateOrder, WrittenDate> readings = WrittenDate.readings(plain(value.text()));
        List<WrittenDate> distinct = readings.values().stream().distinct().toList();
        DateOrder given = table.givenDateOrder();
        if (distinct.isEmpty()) {
            expected("a date such as 2026-03-31");
            return new WrittenDate(LocalDate.EPOCH, null, null);
        }
        if (given != null && !readings.containsKey(given)) {
            reject(Names.quote(value.text()) + " is no date with the dates option " + Names.of(given));
        } else if (distinct.size() > 1) {
            Optional<WrittenDate> settled = table.dateOrder(column).map(readings::get);
            if (settled.isPresent()) {
                return settled.get();
            }
            rejected = true;
            table.askOnce(
                    "dates",
                    place(),
                    "%s is ambiguous, since either number could be the month: is it %s or %s? Set the dates option to dayFirst or monthFirst"
                            .formatted(
                                    Names.quote(value.text()),
                                    DAY.format(distinct.get(0).day()),
                                    DAY.format(distinct.get(1).day())));
        }
        return distinct.get(0);
    }

    /** Such as "6 months", or a bare number under a heading that has the unit. */
    public Period period() {
        String text = plain(value.text());
        Optional<Period> period = CalendarWords.period(text)
                .or(() -> table.calendarUnit(column).flatMap(unit -> CalendarWords.period(text + " " + unit)))
                .filter(read -> value.kind() != Value.Kind.DATE);
        if (period.isEmpty()) {
            expected("whole days, weeks, months or years, such as \"6 months\"");
        }
        return period.orElse(Period.ofDays(1));
    }

    /** The meaning of a keyword, in any letter case. 1.0 is the keyword 1. The map must not be empty. */
    public <T> T choice(Map<String, T> meanings) {
        T exact = meanings.get(value.text());
        if (exact != null) {
            return exact;
        }
        String word = keyword(value.text());
        for (Map.Entry<String, T> meaning : meanings.entrySet()) {
            if (keyword(meaning.getKey()).equals(word)) {
                return meaning.getValue();
            }
        }
        String hint = isBlank() ? "" : Names.suggestion(value.text(), meanings.keySet());
        reject(mismatch("one of " + String.join(", ", meanings.keySet())) + hint);
        return meanings.values().iterator().next();
    }

    /** The form under which two spellings of a keyword are equal. */
    public static String keyword(String text) {
        return plain(text).strip().toLowerCase(Locale.ROOT).replaceFirst("(?<=\\d)[.,]0+$", "");
    }

    private double nonNegative(String text, String wanted) {
        double number = switch (value.kind()) {
            case NUMBER -> Double.parseDouble(value.text());
            case TEXT -> parse(text);
            case DATE, ERROR -> Double.NaN;
        };
        if (!(number >= 0)) {
            expected(wanted);
        } else if (number > 1e15) {
            expected("at most 1e15");
        }
        return rejected ? 1 : number + 0.0; // Adding zero turns -0.0 into 0.0.
    }

    private double parse(String text) {
        if (DIGITS.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        double withPoint = DecimalMark.POINT.read(text);
        double withComma = DecimalMark.COMMA.read(text);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        Optional<DecimalMark> mark = table.markFor(text);
        if (mark.isEmpty()) {
            rejected = true;
            table.askOnce(
                    "decimal",
                    place(),
                    Names.quote(value.text()) + " is ambiguous: it could be " + Names.plain(withPoint) + " or "
                            + Names.plain(withComma)
                            + "; save numbers with no thousands separator, or set the decimal option to point or comma");
        }
        return mark.orElse(DecimalMark.POINT).read(text);
    }

    static String withoutUnit(String text) {
        return UNIT.matcher(plain(text)).replaceFirst("");
    }

    /** Full-width digits and no-break spaces become plain ones. A superscript is left, and so refused: 10³ is not 103. */
    static String plain(String text) {
        return text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)
                ? text
                : Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private void expected(String wanted) {
        reject(mismatch(wanted));
    }

    private String mismatch(String wanted) {
        if (isBlank()) {
            return "is empty; it must be " + wanted;
        }
        return "must be " + wanted + ", not "
                + switch (value.kind()) {
                    case TEXT, NUMBER -> Names.quote(value.text());
                    case DATE -> "a date or a time; format the cell as text or as a number, and type its value again";
                    case ERROR -> value.text();
                };
    }
}
