package dev.intermission.breaks;

import dev.intermission.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "schedule")
class ScheduleRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<ScheduleRow, String> {}

    @Id
    String id;

    String definition;

    /** The start of the latest break made from it. */
    Instant lastAt;

    /** When the next break is to be made; null if there will be none. */
    @Nullable
    Instant dueAt;

    Schedule schedule() {
        return Stored.parse(definition, field -> Schedule.read(field, id));
    }
}
