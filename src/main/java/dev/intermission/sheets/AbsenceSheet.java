package dev.intermission.sheets;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A sheet of who is away, and when. */
public final class AbsenceSheet {
    /** One row. With no member, it is everyone in the crew entry. */
    public record Away(
            String crew,
            @Nullable Integer member,
            Instant from,
            Instant until,
            @Nullable String reason) {}

    private AbsenceSheet() {}

    /** The crew is given as how many people each entry has. */
    public static List<Away> read(Table table, Map<String, Integer> crew) {
        List<Away> rows = new ArrayList<>();
        Map<List<Object>, Long> firstRows = new HashMap<>();
        for (Table.Row row : table.rows()) {
            Cell who = row.get(Fields.ABSENT_CREW.column());
            Cell member = row.get(Fields.ABSENT_MEMBER.column());
            Cell from = row.get(Fields.ABSENT_FROM.column());
            Cell until = row.get(Fields.ABSENT_UNTIL.column());
            Cell reason = row.get(Fields.ABSENT_REASON.column());
            Integer count = crew.get(who.text());
            if (count == null) {
                who.reject(Names.unknown("crew entry", who.text(), crew.keySet()));
            } else if (!member.isBlank() && (member.whole() < 1 || member.whole() > count)) {
                member.reject(Names.quote(who.text()) + " has no member " + member.whole());
            }
            Away away = new Away(
                    who.text(),
                    member.isBlank() ? null : (int) member.whole(),
                    from.start(),
                    (until.isBlank() ? from : until).end(),
                    reason.isBlank() ? null : reason.text());
            if (!away.until().isAfter(away.from()) && !from.isRejected()) {
                until.reject("must be after the start of the absence");
            }
            if (Objects.toString(away.reason(), "").length() > Field.LONGEST_TEXT) {
                reason.reject("has at most " + Field.LONGEST_TEXT + " characters");
            }
            Long earlier = firstRows.putIfAbsent(
                    List.of(away.crew(), Optional.ofNullable(away.member()), away.from()), row.number());
            if (earlier != null) {
                from.reject("this absence is also in row " + earlier);
            }
            rows.add(away);
        }
        table.throwIfFaulty();
        return rows;
    }
}
