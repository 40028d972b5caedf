package dev.intermission.imports;

import static java.util.Objects.requireNonNull;

import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the last sheet of states said of each component, by which a row that is sent again is known. */
@Singleton
final class ImportedStates {
    record Row(
            String asset,
            String component,
            String status,
            @Nullable Double age,
            @Nullable String remainingLife) {
        static Row of(String asset, MissionReport.Reading reading) {
            return new Row(
                    asset,
                    reading.id(),
                    Names.of(requireNonNull(reading.status())),
                    reading.age(),
                    reading.remainingLife() == null ? null : Json.write(reading.remainingLife()));
        }
    }

    private static final Columns<Row> COLUMNS = new Columns<Row>()
            .text("asset_id", Row::asset)
            .text("component", Row::component)
            .text("status", Row::status)
            .real("age", Row::age)
            .text("remaining_life", Row::remainingLife);

    private final Database database;

    ImportedStates(Database database) {
        this.database = database;
    }

    Set<Row> of(Collection<String> assetIds) {
        return Set.copyOf(database.sql(
                        "select asset_id as asset, component, status, age, remaining_life from imported_state where asset_id = any(:ids)")
                .bind("ids", assetIds)
                .list(Row.class));
    }

    void put(Collection<Row> rows) {
        database.sql("""
                insert into imported_state (<columns>) select * from <rows>
                on conflict (asset_id, component) do update set status = excluded.status, age = excluded.age,
                    remaining_life = excluded.remaining_life""").update(COLUMNS, rows);
    }
}
