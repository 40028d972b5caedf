package dev.intermission.fleet;

import dev.intermission.model.Bay;
import dev.intermission.store.Stored;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "bay")
class BayRow {
    @ApplicationScoped
    static class Repository implements PanacheRepositoryBase<BayRow, String> {}

    @Id
    String key;

    @ColumnTransformer(write = "cast(? as json)")
    String definition;

    Bay bay() {
        return Stored.read(definition, Bay.class);
    }
}
