package dev.intermission.sheets;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.ServiceReader;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.ServiceRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The two sheets that go by meters and dates: readings, and the service book. */
public final class MeterSheets {
    /** What an asset's meters read. With no time, they are read now. */
    public record Reading(
            String asset,
            @Nullable Instant at,
            @Nullable Double meter,
            Map<String, Double> otherMeters,
            boolean meterReplaced) {}

    private MeterSheets() {}

    /** In the sheet's order. */
    public static List<Reading> readings(Table table, Set<String> inService, Instant now) {
        List<Reading> readings = new ArrayList<>();
        Map<List<Object>, Long> firstRows = new HashMap<>();
        for (Table.Row row : table.rows()) {
            Cell asset = row.get(Fields.STATE_ASSET.column());
            Cell meter = row.get(Fields.METER.column());
            Cell replaced = row.get(Fields.METER_REPLACED.column());
            ListedAssets.isKnown(asset, inService);
            Reading reading = new Reading(
                    asset.text(),
                    past(row.get(Fields.READ_AT.column()), now),
                    meter.isBlank() ? null : meter.number(),
                    meters(row, Fields.OTHER_METERS),
                    !replaced.isBlank() && Fields.METER_REPLACED.read(replaced).asBoolean());
            if (meter.isBlank() && (reading.otherMeters().isEmpty() || reading.meterReplaced())) {
                meter.reject("is empty; it must be the meter's reading");
            }
            Long earlier =
                    firstRows.putIfAbsent(List.of(reading.asset(), Optional.ofNullable(reading.at())), row.number());
            if (earlier != null) {
                asset.reject(Names.quote(asset.text()) + " is also in row " + earlier
                        + "; give each reading a time of its own");
            }
            readings.add(reading);
        }
        table.throwIfFaulty();
        return readings;
    }

    /**
     * By asset, the last time that each service was done.
     *
     * @param services those of each asset that is in service
     */
    public static Map<String, List<ServiceRecord>> book(Table table, Map<String, Set<String>> services, Instant now) {
        Comparator<ServiceRecord> byAge = Comparator.comparing(
                        ServiceRecord::doneAt, Comparator.nullsFirst(Comparator.<Instant>naturalOrder()))
                .thenComparing(ServiceRecord::doneAtMeter, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));
        Map<String, Map<String, ServiceRecord>> latest = new LinkedHashMap<>();
        for (Table.Row row : table.rows()) {
            Cell asset = row.get(Fields.STATE_ASSET.column());
            Cell service = row.get(Fields.DONE_SERVICE.column());
            Cell date = row.get(Fields.DONE_AT.column());
            Cell meter = row.get(Fields.DONE_AT_METER.column());
            ListedAssets.has(asset, "service", service, services);
            ServiceRecord done = new ServiceRecord(
                    service.text(),
                    past(date, now),
                    meter.isBlank() ? null : meter.number(),
                    meters(row, Fields.DONE_AT_METERS));
            if (date.isBlank() && meter.isBlank() && done.doneAtMeters().isEmpty()) {
                date.reject("is empty, and so is doneAtMeter; a row gives at least one of them");
            }
            latest.computeIfAbsent(asset.text(), id -> new LinkedHashMap<>())
                    .merge(done.id(), done, BinaryOperator.maxBy(byAge));
        }
        table.throwIfFaulty();
        Map<String, List<ServiceRecord>> book = new LinkedHashMap<>();
        latest.forEach((asset, records) -> book.put(asset, List.copyOf(records.values())));
        return book;
    }

    static @Nullable Instant past(Cell cell, Instant now) {
        if (cell.isBlank()) {
            return null;
        }
        Instant date = cell.date();
        if (date.isAfter(now.plus(Duration.ofDays(1)))) {
            cell.reject("is in the future");
        } else if (date.isBefore(Instant.parse("1900-01-01T00:00:00Z"))) {
            cell.reject("is before 1900");
        }
        return date;
    }

    private static Map<String, Double> meters(Table.Row row, SheetField field) {
        Cell cell = row.get(field.column());
        try {
            return cell.isBlank()
                    ? Map.of()
                    : Field.read(field.read(cell), meters -> ServiceReader.meters(meters, Field::nonNegative));
        } catch (InvalidInputException e) {
            cell.reject(e.violations().get(0).message());
            return Map.of();
        }
    }
}
