package dev.intermission.imports;

import dev.intermission.fleet.Register;
import dev.intermission.format.table.Table;
import dev.intermission.model.Crew;
import dev.intermission.sheets.AbsenceSheet;
import dev.intermission.store.Page;
import dev.intermission.work.availability.Absence;
import dev.intermission.work.availability.Absences;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes a sheet of absences. One is known again by who is away and from when, so a later sheet can change its end. */
@Singleton
final class AbsenceImport {
    /** What may differ between two rows for one absence. */
    record Terms(String until, @Nullable String reason) {
        static Terms of(Absence absence) {
            return new Terms(absence.until().toString(), absence.reason());
        }
    }

    private final Register register;
    private final Absences absences;

    AbsenceImport(Register register, Absences absences) {
        this.register = register;
        this.absences = absences;
    }

    List<ImportResult.Change> take(Table table, ImportDraft draft) {
        Map<String, Absence> known = absences.list(null, Page.Range.ALL).items().stream()
                .collect(Collectors.toMap(
                        absence -> name(absence.crew(), absence.member(), absence.from()),
                        absence -> absence,
                        (one, other) -> one));
        List<ImportResult.Change> changes = new ArrayList<>();
        for (AbsenceSheet.Away row :
                AbsenceSheet.read(table, register.crew().stream().collect(Collectors.toMap(Crew::id, Crew::count)))) {
            String name = name(row.crew(), row.member(), row.from());
            Absence before = known.get(name);
            Absence after = new Absence(
                    before == null ? UUID.randomUUID().toString() : before.id(),
                    row.crew(),
                    row.member(),
                    row.from(),
                    row.until(),
                    row.reason());
            if (!after.equals(before)) {
                draft.absences().add(after);
            }
            changes.add(Differences.of(name, before == null ? null : Terms.of(before), Terms.of(after)));
        }
        return changes;
    }

    private static String name(String crew, @Nullable Integer member, Instant from) {
        return crew + (member == null ? "" : " #" + member) + " from " + from;
    }
}
