package dev.intermission.sheets;

import dev.intermission.format.Names;
import dev.intermission.format.table.Column;
import dev.intermission.format.table.CsvWriter;
import dev.intermission.format.table.Survey;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a sheet can list, in an order in which each refers only to those before it. */
public enum ImportKind {
    /** The assets with their meters, types and last services, all on one sheet. */
    FLEET,
    BAYS,
    PARTS,
    ASSET_TYPES,
    SERVICES,
    CREW,
    ASSETS,
    SERVICE_BOOK,
    COMPONENT_STATES,
    METER_READINGS,
    ABSENCES;

    /** Its name in a route or a command, such as {@code asset-types}. */
    public String slug() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static ImportKind of(String slug) {
        List<String> slugs = Arrays.stream(values()).map(ImportKind::slug).toList();
        if (!slugs.contains(slug)) {
            throw new InvalidInputException(
                    "kind",
                    "must be one of " + String.join(", ", slugs) + ", not " + Names.quote(slug)
                            + Names.suggestion(slug, slugs));
        }
        return values()[slugs.indexOf(slug)];
    }

    public List<SheetField> columns() {
        return switch (this) {
            case FLEET -> FleetList.COLUMNS;
            case ABSENCES -> Fields.ABSENCE;
            case PARTS -> Fields.PART;
            case BAYS -> Fields.BAY;
            case ASSET_TYPES -> Fields.ASSET_TYPE;
            case CREW -> Fields.CREW;
            case ASSETS -> Fields.ASSET;
            case COMPONENT_STATES -> Fields.STATE;
            case SERVICES -> Fields.SERVICES;
            case SERVICE_BOOK -> Fields.SERVICE_BOOK;
            case METER_READINGS -> Fields.READING;
        };
    }

    /** CSV with every column and a few rows to overwrite. The templates together make a small fleet. */
    public byte[] template() {
        CsvWriter csv =
                new CsvWriter().row(columns().stream().map(SheetField::name).toArray());
        examples().lines().forEach(line -> csv.row((Object[]) line.split(",", -1)));
        return csv.bytes();
    }

    public Survey survey(byte[] file, Table.Hints hints) {
        return Survey.of(file, slug(), wanted(), hints);
    }

    private List<Column> wanted() {
        return columns().stream().map(SheetField::column).toList();
    }

    public Table table(byte[] file, Table.Hints hints) {
        Table table = Table.read(file, slug(), wanted(), hints);
        columns().forEach(field -> field.questionItsUnit(table));
        table.throwIfFaulty();
        return table;
    }

    /** The entries that a table of this kind names. */
    public Set<String> ids(Table table) {
        return table.texts(columns().get(0).column());
    }

    private String examples() {
        return switch (this) {
            case PARTS -> """
                    pump,420,4,1,3,,,
                    motor,1800,2,,,0.5,1500,700
                    """;
            case BAYS -> "hoist,1";
            case FLEET -> "station-3,booster,,,6200,,,hours,2026-01-15,5800,4000,1 year,2,,,2026-03-02,,1 year,1";
            case ABSENCES -> "apprentice,2026-08-03,2026-08-07,,leave";
            case ASSET_TYPES -> """
                    pump-station,50,3000,3,hours,,,motor,weibull,2.5,9000,,,,,,,200,,repair,failed,1,3,,150,electrical,
                    pump-station,,,,,,,motor,,,,,,,,,,,,replace,any,0,4,,,electrical,motor
                    pump-station,,,,,pumps,1,pump-a,weibull,2,4000,,,,,,,,,replace,any,0,2,apprentice=3,,,pump
                    pump-station,,,,,pumps,1,pump-b,weibull,2,4000,,,,,,,,,replace,any,0,2,apprentice=3,,,pump
                    """;
            case CREW -> """
                    fitter,2,no,,electrical; mechanical,45,,,
                    apprentice,1,no,apprentice,,20,,6,
                    """;
            case ASSETS -> """
                    station-1,pump-station,500,0.95,1,
                    station-2,pump-station,500,0.95,1,
                    """;
            case SERVICES -> "pump-station,,inspection,4000,6 months,,,1";
            case SERVICE_BOOK -> "station-1,inspection,2026-01-15,5800";
            case METER_READINGS -> "station-1,,6200";
            case COMPONENT_STATES -> """
                    station-1,motor,working,6200
                    station-1,pump-a,failed,3100
                    station-1,pump-b,working,2800
                    """;
        };
    }
}
