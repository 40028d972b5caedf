package dev.intermission.fleet;

import dev.intermission.model.Crew;
import dev.intermission.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "crew")
class CrewRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<CrewRow, String> {}

    @Id
    String id;

    String definition;

    Crew crew() {
        return Stored.read(definition, Crew.class);
    }
}
