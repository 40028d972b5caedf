package dev.intermission.format.table;

import dev.intermission.format.Names;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One sheet of an xlsx workbook. */
record SheetGrid(XlsxFile book, String name, String part) implements Grid {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_DAYS = 2_000_000;
    private static final int SECONDS_IN_A_DAY = 86_400;

    /** A spreadsheet shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public void visit(Predicate<Line> visitor) {
        AtomicLong last = new AtomicLong();
        book.visit(part, element -> {
            if (!element.getLocalName().equals("row")) {
                return true;
            }
            // A row need not give its number.
            long number = last.accumulateAndGet(index(element, "r"), (before, given) -> Math.max(before + 1, given));
            return visitor.test(new Line(number, cells(element)));
        });
    }

    private List<Value> cells(XMLStreamReader xml) throws XMLStreamException {
        List<Value> values = new ArrayList<>();
        int column = -1;
        while (XlsxFile.nextWithin(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String address = XlsxFile.attribute(xml, "r");
                column = Objects.checkIndex(address.isEmpty() ? column + 1 : column(address), MOST_COLUMNS);
                Value value = value(xml);
                if (!value.isBlank()) {
                    values.addAll(Collections.nCopies(Math.max(0, column + 1 - values.size()), Value.BLANK));
                    values.set(column, value);
                }
            }
        }
        return values;
    }

    private static int column(String address) {
        return address.chars()
                        .filter(Character::isLetter)
                        .reduce(0, (sum, letter) -> 26 * sum + Character.toUpperCase(letter) - 'A' + 1)
                - 1;
    }

    private static int index(XMLStreamReader element, String attribute) {
        String text = XlsxFile.attribute(element, attribute);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }

    private Value value(XMLStreamReader xml) throws XMLStreamException {
        String type = XlsxFile.attribute(xml, "t");
        CellFormat format = book.format(index(xml, "s"));
        String saved = null;
        boolean formula = false;
        while (XlsxFile.nextWithin(xml, "c")) {
            switch (xml.getLocalName()) {
                case "v" -> saved = XlsxFile.unescaped(xml.getElementText());
                case "is" -> saved = XlsxFile.richText(xml);
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (saved == null || saved.isBlank()) {
            boolean emptyText = saved != null && (type.equals("str") || type.equals("inlineStr"));
            return formula && !emptyText
                    ? new Value(Value.Kind.ERROR, "a formula whose result was not saved")
                    : Value.BLANK;
        }
        return switch (type) {
            case "s" -> Value.of(book.sharedString(Integer.parseInt(saved.strip())));
            case "b" -> Value.of(String.valueOf(saved.equals("1") || saved.equals("true")));
            case "e" -> Value.error(saved);
            case "d" ->
                new Value(
                        Value.Kind.DATE,
                        saved.strip()
                                .replaceFirst("T00:00(:00(\\.0+)?)?Z?$", "")
                                .replaceFirst("^T", ""));
            case "", "n" -> number(saved, format);
            default -> Value.of(saved);
        };
    }

    private Value number(String saved, CellFormat format) {
        double number = DecimalMark.POINT.read(saved.strip());
        if (!Double.isFinite(number)) {
            return Value.error(saved);
        }
        if (format.isDate()) {
            return new Value(Value.Kind.DATE, number >= 0 && number < MOST_DAYS ? dayAndTime(number) : saved);
        }
        BigDecimal rounded = BigDecimal.valueOf(number).round(SHOWN);
        return new Value(Value.Kind.NUMBER, Names.plain(rounded.doubleValue()), format);
    }

    /** Up to a day is a time of day alone, and a whole number is a day alone. */
    private String dayAndTime(double days) {
        if (days <= 1) {
            return LocalTime.MIDNIGHT.plusMinutes(Math.round(days * 24 * 60)).toString();
        }
        LocalDate first = book.countsDaysFrom1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime time = first.atStartOfDay().plusSeconds(Math.round(days * SECONDS_IN_A_DAY));
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }
}
