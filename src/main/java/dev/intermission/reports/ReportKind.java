package dev.intermission.reports;

import dev.intermission.format.Names;
import dev.intermission.store.UnknownException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The reports that are a table of the fleet. */
public enum ReportKind {
    DUE,
    SPEND,
    AVAILABILITY,
    WORST,
    PARTS_TO_BUY,
    SERVICES_ON_TIME;

    /** Its name in a route, such as {@code parts-to-buy}. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static ReportKind of(String slug) {
        List<String> slugs = Stream.of(values()).map(ReportKind::slug).toList();
        if (!slugs.contains(slug)) {
            throw new UnknownException(Names.unknown("report", slug, slugs));
        }
        return values()[slugs.indexOf(slug)];
    }

    /** What its rows can be of, the usual first. One that looks ahead has none. */
    public List<ReportQuery.Grouping> groupings() {
        return switch (this) {
            case DUE, PARTS_TO_BUY -> List.of();
            case SPEND -> Spend.GROUPINGS;
            case AVAILABILITY -> Uptime.GROUPINGS;
            case WORST -> Worst.GROUPINGS;
            case SERVICES_ON_TIME -> Punctuality.GROUPINGS;
        };
    }
}
