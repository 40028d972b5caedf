package dev.intermission.reports;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.model.Member;
import dev.intermission.model.Service;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Stored;
import dev.intermission.work.tasks.Task;
import dev.intermission.work.tasks.TaskView;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that was found on one asset and done to it, for an inspector. */
@Singleton
public final class ServiceRecords {
    public enum EntryKind {
        SERVICE,
        REPAIR,
        FAILURE,
        DEFECT,
        GROUNDING_DEFECT
    }

    /** What an entry rests on. */
    public enum Evidence {
        /** A report of the work, the failure or the defect. */
        REPORTED,
        /** Its break counts planned work as done, and nobody has said that it was. */
        ASSUMED,
        /** A service book or a sheet, from before the asset's work was recorded here. */
        SERVICE_BOOK
    }

    /**
     * One line of the record.
     *
     * @param at absent where a service book gives only the meter
     * @param meter the asset's own, as last read by then
     * @param late whether a service was past a limit; absent where that is not known
     * @param note a defect's description, or what was said of the work
     */
    public record RecordEntry(
            @Nullable Instant at,
            EntryKind kind,
            @Nullable String component,
            @Nullable String action,
            @Nullable Double meter,
            @Nullable Boolean late,
            List<Member> people,
            @Nullable String part,
            @Nullable String note,
            @Nullable String taskId,
            Evidence evidence) {}

    /** An asset as it stands, and its entries from the newest back. */
    public record AssetRecord(AssetView asset, Page<RecordEntry> entries) {}

    private final Database database;
    private final Assets assets;
    private final Register register;
    private final Timespans timespans;

    ServiceRecords(Database database, Assets assets, Register register, Timespans timespans) {
        this.database = database;
        this.assets = assets;
        this.register = register;
        this.timespans = timespans;
    }

    /** The whole record, unless the query gives days. */
    public AssetRecord of(String assetId, ReportQuery query, Page.Range range) {
        AssetView asset = assets.get(assetId);
        Timespan today = timespans.ahead(query.at(asset.depot()));
        Instant start = query.from() == null
                ? Instant.MIN
                : query.from().atStartOfDay(today.zone()).toInstant();
        Instant end = query.to() == null
                ? Instant.MAX
                : query.to().plusDays(1).atStartOfDay(today.zone()).toInstant();
        Stream<RecordEntry> logged = database.sql("""
                select logbook.*, document from logbook
                left join task on event_id like 'task:%' and task.id = substr(event_id, 6)
                where logbook.asset_id = :id and kind not in ('up', 'down', 'aborted') order by at desc, logbook.id desc""").bind("id", assetId).list(ServiceRecords::read).stream();
        Stream<RecordEntry> booked = requireNonNull(
                        register.assets(List.of(assetId)).get(assetId))
                .services()
                .stream()
                .filter(done -> done.doneAt() == null
                        || done.doneAt().isBefore(today.now().plus(Duration.ofDays(1))))
                .map(done -> new RecordEntry(
                        done.doneAt(),
                        EntryKind.SERVICE,
                        done.id(),
                        Service.ACTION,
                        done.doneAtMeter(),
                        null,
                        List.of(),
                        null,
                        null,
                        null,
                        Evidence.SERVICE_BOOK));
        return new AssetRecord(
                asset,
                range.slice(Stream.concat(logged, booked)
                        .filter(entry -> entry.at() == null
                                ? query.from() == null
                                : !entry.at().isBefore(start) && entry.at().isBefore(end))
                        .filter(entry ->
                                query.search() == null || query.finds(entry.component(), entry.note(), entry.part()))
                        .sorted(Comparator.comparing(RecordEntry::at, Comparator.nullsLast(Comparator.reverseOrder())))
                        .toList()));
    }

    private static RecordEntry read(ResultSet row) throws SQLException {
        String document = row.getString("document");
        TaskView task = document == null ? null : TaskView.of(Stored.read(document, Task.class));
        String kind = row.getString("kind");
        Evidence evidence = task != null && task.completedAt() == null
                ? Evidence.ASSUMED
                : row.getString("event_id").startsWith("unplanned:book ") ? Evidence.SERVICE_BOOK : Evidence.REPORTED;
        return new RecordEntry(
                Database.instant(row, "at"),
                Stream.of(EntryKind.values())
                        .filter(each -> Names.of(each).equals(kind))
                        .findFirst()
                        .orElseThrow(),
                row.getString("component"),
                row.getString("action"),
                row.getObject("meter", Double.class),
                row.getObject("late", Boolean.class),
                task == null ? List.of() : task.people(),
                task == null ? null : task.part(),
                task == null ? row.getString("note") : task.note() != null ? task.note() : task.jobNote(),
                task == null ? null : task.taskId(),
                evidence);
    }
}
