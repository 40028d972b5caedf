package dev.intermission.imports;

import dev.intermission.fleet.DepotZones;
import dev.intermission.format.Names;
import dev.intermission.format.table.DateOrder;
import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Survey;
import dev.intermission.format.table.Table;
import dev.intermission.sheets.HeadingGuesses;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import io.quarkus.runtime.util.HashUtil;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Settles what a file's headings mean: as the user says, else as the last file with those headings was imported, else by a guess. */
@Singleton
public final class Mappings {
    private static final int SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 40;

    /** Values for missing columns are no part of it: another file may be of another depot, and an interval may have been changed since. */
    record Choice(
            Map<String, String> columns,
            @Nullable DateOrder dates,
            @Nullable DecimalMark decimal) {}

    /** The hints with all that was left open filled in. */
    record Settled(Survey survey, Table.Hints hints, boolean remembered) {}

    private final Database database;
    private final MappingRow.Repository rows;
    private final DepotZones zones;
    private final Clock clock;

    Mappings(Database database, MappingRow.Repository rows, DepotZones zones, Clock clock) {
        this.database = database;
        this.rows = rows;
        this.zones = zones;
        this.clock = clock;
    }

    /** How the file would be read, with a guess for each heading that nothing settles. */
    public SheetLayout layout(ImportKind kind, byte[] file, Table.Hints hints) {
        Settled settled = settle(kind, file, hints, true);
        Survey survey = kind.survey(file, settled.hints());
        return new SheetLayout(
                survey.headings().stream()
                        .map(heading -> new SheetLayout.Heading(
                                heading.text(),
                                heading.column(),
                                heading.samples().stream()
                                        .distinct()
                                        .limit(SAMPLES)
                                        .map(sample -> Names.shortened(sample, LONGEST_SAMPLE))
                                        .toList()))
                        .toList(),
                settled.remembered(),
                survey.sheet(),
                survey.sheets(),
                settled.hints().dates(),
                settled.hints().decimal());
    }

    Settled settle(ImportKind kind, byte[] file, Table.Hints given, boolean guess) {
        Survey survey = kind.survey(file, given);
        Optional<Choice> last = database.transaction(
                () -> rows.findByIdOptional(key(kind, survey)).map(row -> Stored.read(row.choice, Choice.class)));
        ZoneId zone = zones.ofDepots().apply(Optional.empty());
        Choice choice = last.orElseGet(() -> new Choice(
                guess ? HeadingGuesses.of(kind, survey, LocalDate.now(clock.withZone(zone))) : Map.of(), null, null));
        return new Settled(
                survey,
                new Table.Hints(
                        given.sheet(),
                        given.decimal() != null ? given.decimal() : choice.decimal(),
                        given.dates() != null ? given.dates() : choice.dates(),
                        given.mapping().orElse(choice.columns()),
                        zone),
                last.isPresent());
    }

    /** A file in our own headings leaves nothing to remember, so that a program which sends one gets the same each time. Call it under the lock. */
    void remember(ImportKind kind, Settled settled) {
        Table.Hints hints = settled.hints();
        if (!hints.mapping().columns().isEmpty() || hints.dates() != null) {
            MappingRow.Key key = key(kind, settled.survey());
            MappingRow row = rows.findByIdOptional(key).orElseGet(MappingRow::new);
            row.key = key;
            row.choice = Stored.write(new Choice(hints.mapping().columns(), hints.dates(), hints.decimal()));
            rows.persist(row);
        }
    }

    private static MappingRow.Key key(ImportKind kind, Survey survey) {
        return new MappingRow.Key(kind.slug(), HashUtil.sha256(survey.signature()));
    }
}
