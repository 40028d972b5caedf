package dev.intermission.reports;

import dev.intermission.store.Page;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A report's rows, and their sum.
 *
 * @param to the last day that it covers
 * @param currency the code of the site's, once it has chosen one
 * @param overall of all the rows, on whatever page
 */
public record Report<R>(
        LocalDate from, LocalDate to, @Nullable String currency, R overall, Page<R> rows) {
    /** One page of a report that has all its rows. */
    public Report<R> page(Page.Range range) {
        return new Report<>(from, to, currency, overall, range.slice(rows.items()));
    }
}
