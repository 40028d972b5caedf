package dev.intermission.benchmark;

import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.store.Database;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The baseline: a Panache transaction for each event, which checks for a repeat, keeps the report and updates a row for
 * each component. It is fed from memory and computes no reliability, both of which favour it.
 */
final class PerEventIngest {
    @Entity
    @Table(name = "baseline_report")
    static class ReportRow extends PanacheEntityBase {
        @Id
        String id;

        Instant completedAt;
        String body;
    }

    @Entity
    @Table(name = "baseline_component")
    static class ComponentRow extends PanacheEntityBase {
        @Id
        String id;

        String assetId;
        String status;
        double age;
    }

    private final Database database;

    PerEventIngest(Database database) {
        this.database = database;
        database.sql("""
                create table baseline_report (id text primary key, completed_at timestamptz, body text);
                create table baseline_component (id text primary key, asset_id text, status text, age float8)
                    with (fillfactor = 50);
                create index on baseline_component (asset_id)""").update();
        database.sql("""
                insert into baseline_component
                select 'asset-' || a || '/component-' || c, 'asset-' || a, 'working', 0
                from generate_series(0, :assets - 1) a, generate_series(0, :components - 1) c order by a""")
                .bind("assets", SyntheticStream.ASSETS)
                .bind("components", SyntheticStream.COMPONENTS)
                .update();
    }

    void take(byte[] event) {
        MissionReport report = Field.readIgnoringUnknown(
                Documents.parseJson(event), field -> MissionReport.read(field, Instant.now()));
        database.run(() -> {
            ReportRow row = new ReportRow();
            row.id = report.assetId() + "/" + report.missionId();
            if (ReportRow.findById(row.id) != null) {
                return;
            }
            row.completedAt = report.completedAt();
            row.body = new String(event, StandardCharsets.UTF_8);
            row.persist();
            Map<String, ComponentRow> components = ComponentRow.<ComponentRow>list("assetId", report.assetId()).stream()
                    .collect(Collectors.toMap(component -> component.id, component -> component));
            for (MissionReport.Reading reading : report.components()) {
                ComponentRow component = components.get(report.assetId() + "/" + reading.id());
                component.status = Names.of(reading.status());
                component.age = reading.age();
            }
        });
    }
}
