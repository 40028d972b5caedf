package dev.intermission.web.console.reports;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.Names;
import dev.intermission.reports.ReportTable;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.EnumSet;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of a report's values in the site's words, units and currency. */
record Shown(String text, @Nullable String link, boolean number) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM uuuu", Locale.ENGLISH);

    static Shown of(ReportTable.Content content, ReportTable.Cell cell) {
        Object value = cell.value();
        if (value == null) {
            return new Shown("", null, isNumber(content));
        }
        String text = switch (content) {
            case TEXT, PART -> value.toString();
            case ASSET -> requireNonNullElse(cell.detail(), value.toString());
            case MONTH -> MONTH.format(YearMonth.parse(value.toString()));
            case DAY -> day((LocalDate) value);
            case COUNT -> Words.figure((Number) value);
            case MONEY -> Words.money((Number) value);
            case HOURS -> Words.inUnit(Math.rint(10 * ((Number) value).doubleValue()) / 10, "h");
            case SHARE -> Words.percent((Number) value);
            case USE -> Words.inUnit((Number) value, cell.detail());
        };
        boolean linked = content == ReportTable.Content.ASSET || content == ReportTable.Content.PART;
        return new Shown(text, linked ? Links.to(Names.of(content), value.toString()) : null, isNumber(content));
    }

    static String day(LocalDate day) {
        return DAY.format(day);
    }

    static boolean isNumber(ReportTable.Content content) {
        return EnumSet.range(ReportTable.Content.COUNT, ReportTable.Content.USE).contains(content);
    }
}
