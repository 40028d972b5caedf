package dev.intermission.reports;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * What a row is of. Only the fields of its grouping are present, and none in the sum of all rows.
 *
 * @param month like 2026-03
 * @param component or a service. Under that grouping it is absent for what is on no one component.
 */
public record Subject(
        @Nullable String month,
        @Nullable String assetId,
        @Nullable String assetName,
        @Nullable String type,
        @Nullable String component) {
    static final Subject ALL = new Subject(null, null, null, null, null);

    static final Comparator<Subject> BY_NAME = Comparator.comparing(Subject::toString);

    static Subject ofMonth(String month) {
        return new Subject(month, null, null, null, null);
    }

    /** The first five columns of a query that has {@code asset} and {@code component}; group by them all. */
    static String columns(ReportQuery.Grouping by, String month) {
        return switch (by) {
            case MONTH -> month + ", null, null, null, null";
            case ASSET -> "null, asset.id, asset.name, asset.type_id, null";
            case COMPONENT -> "null, null, null, asset.type_id, component";
            case TYPE -> "null, null, null, asset.type_id, null";
        };
    }

    static Subject read(ResultSet row) throws SQLException {
        return new Subject(row.getString(1), row.getString(2), row.getString(3), row.getString(4), row.getString(5));
    }
}
