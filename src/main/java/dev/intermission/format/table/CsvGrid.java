package dev.intermission.format.table;

import dev.intermission.format.TextDecoder;
import dev.intermission.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text split at one separator. */
record CsvGrid(String text, char separator) implements Grid {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?\\R");
    private static final int MOST_SEPARATORS_IN_A_LINE = 20_000;

    /** The text under each separator that it may use. */
    static List<Grid> readings(byte[] bytes) {
        String text = TextDecoder.decode(bytes);
        Matcher declared = DECLARED.matcher(text);
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        return separators
                .chars()
                .<Grid>mapToObj(separator -> new CsvGrid(text, (char) separator))
                .toList();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    public void visit(Predicate<Line> visitor) {
        checkWidth();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                if (!visitor.test(new Line(++row, record.stream().map(Value::of).toList()))) {
                    return;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InvalidInputException("row " + (row + 1), "a quotation mark opens here and is never closed");
        }
    }

    /** The parser holds a whole row at once, so one endless row could fill the heap. */
    private void checkWidth() {
        int inLine = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            inLine = c == '\n' || c == '\r' ? 0 : inLine + (c == separator ? 1 : 0);
            if (inLine > MOST_SEPARATORS_IN_A_LINE) {
                throw new InvalidInputException("", "a row has more than " + MOST_SEPARATORS_IN_A_LINE + " columns");
            }
        }
    }
}
