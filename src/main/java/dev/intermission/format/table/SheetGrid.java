package dev.intermission.format.table;

import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. */
record SheetGrid(Sheet sheet) implements Grid {
    private static final int MOST_UNPACKED_BYTES = 100 << 20;
    private static final int MOST_SHEETS = 200;
    private static final int MOST_DAYS = 2_000_000;

    /** A spreadsheet shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern FORMAT_LITERALS =
            Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern DATE_CODES = Pattern.compile("(?i)[ymdhs]");

    static boolean isWorkbook(byte[] bytes) {
        return bytes.length >= 8 && (ReadableWorkbook.isOOXMLZipHeader(bytes) || ReadableWorkbook.isOLE2Header(bytes));
    }

    /** The visible sheets. The workbook is in memory, so it holds nothing that needs closing. */
    static List<Grid> sheets(byte[] bytes) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InvalidInputException(
                    "", "this is an old .xls workbook, or one with a password; save it as .xlsx with none, or as CSV");
        }
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            checkUnpackedSize(zip);
            // A workbook that a program wrote may have no styles, and asking for its formats would then fail.
            boolean styled = Collections.list(zip.getEntries()).stream()
                    .anyMatch(entry -> entry.getName().matches("(?i)(.*/)?styles\\d*\\.xml"));
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))
                    .getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .limit(MOST_SHEETS)
                    .<Grid>map(SheetGrid::new)
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    @Override
    public String name() {
        return String.valueOf(sheet.getName());
    }

    @Override
    public char separator() {
        return 0;
    }

    @Override
    public void visit(Predicate<Line> visitor) {
        try (Stream<Row> rows = sheet.openStream()) {
            long number = 0;
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                number = Math.max(number + 1, row.getRowNum()); // A row need not give its number.
                if (!visitor.test(
                        new Line(number, row.stream().map(SheetGrid::value).toList()))) {
                    return;
                }
            }
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    private static Value value(@Nullable Cell cell) {
        if (cell == null) {
            return Value.BLANK;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Value(Value.Kind.ERROR, "the error " + Names.quote(String.valueOf(cell.getRawValue())));
        }
        if (cell.getValue() == null) {
            return cell.getFormula() == null
                    ? Value.BLANK
                    : new Value(Value.Kind.ERROR, "a formula whose result was not saved");
        }
        if (cell.getValue() instanceof BigDecimal number) {
            // Workbooks count days from 1900 or from 1904, which only the library knows.
            if (isDate(cell) && number.doubleValue() > 1 && number.doubleValue() < MOST_DAYS) {
                return new Value(Value.Kind.DATE, dayAndTime(cell.asDate()));
            }

            return new Value(
                    isDate(cell) ? Value.Kind.DATE : Value.Kind.NUMBER,
                    Names.plain(number.round(SHOWN).doubleValue()));
        }
        return Value.of(cell.getValue().toString());
    }

    /** A day with no time of its own is its noon, as in text. */
    private static String dayAndTime(LocalDateTime time) {
        LocalDateTime whole = time.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return (whole.toLocalTime().equals(LocalTime.MIDNIGHT) ? whole.withHour(12) : whole).toString();
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        boolean builtIn = id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47));
        return builtIn
                || (format != null
                        && DATE_CODES
                                .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                                .find());
    }

    /** Counts the bytes themselves, since the sizes that an archive declares may be false. */
    private static void checkUnpackedSize(ZipFile zip) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                    total += read;
                    if (total > MOST_UNPACKED_BYTES) {
                        throw new InvalidInputException(
                                "",
                                "the workbook unpacks to more than " + (MOST_UNPACKED_BYTES >> 20)
                                        + " MB; save the sheet as CSV");
                    }
                }
            }
        }
    }

    /** The library reports a damaged file by whatever exception it runs into. */
    private static InvalidInputException unreadable(Exception cause) {
        return cause instanceof InvalidInputException invalid
                ? invalid
                : new InvalidInputException(
                        "", "this is not a readable xlsx workbook; save it again as .xlsx or as CSV");
    }
}
