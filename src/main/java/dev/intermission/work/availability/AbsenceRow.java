package dev.intermission.work.availability;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "absence")
class AbsenceRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<AbsenceRow, String> {}

    @Id
    String id;

    String crewId;

    @Nullable
    Integer member;

    Instant startsAt;
    Instant endsAt;

    @Nullable
    String reason;

    void set(Absence absence) {
        id = absence.id();
        crewId = absence.crew();
        member = absence.member();
        startsAt = absence.from();
        endsAt = absence.until();
        reason = absence.reason();
    }

    Absence absence() {
        return new Absence(id, crewId, member, startsAt, endsAt, reason);
    }
}
